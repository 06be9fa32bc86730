import { filledWithNone, NONE } from '../graph.ts';

/** Nodes by their gains, in a binary heap with the largest on top. A gain can only rise while its node is queued. */
export class GainQueue {
  size = 0;
  private readonly nodes: Int32Array;
  private readonly gains: Int32Array;
  private readonly places: Int32Array;

  constructor(capacity: number) {
    this.nodes = new Int32Array(capacity);
    this.gains = new Int32Array(capacity);
    this.places = filledWithNone(capacity);
  }

  insert(node: number, gain: number): void {
    this.siftUp(this.size++, node, gain);
  }

  /** Does nothing to a node that is not queued. */
  raise(node: number, amount: number): void {
    const place = this.places[node];
    if (place !== NONE) this.siftUp(place, node, this.gains[place] + amount);
  }

  takeBest(): number {
    const { nodes, gains } = this;
    const best = nodes[0];
    const last = --this.size;
    // The gap sinks to a leaf, and the last node rises from there.
    let gap = 0;
    for (let child = 1; child < last; gap = child, child = 2 * gap + 1) {
      if (child + 1 < last && gains[child + 1] > gains[child]) child++;
      this.put(gap, nodes[child], gains[child]);
    }
    this.siftUp(gap, nodes[last], gains[last]);
    this.places[best] = NONE;
    return best;
  }

  clear(): void {
    while (this.size > 0) this.places[this.nodes[--this.size]] = NONE;
  }

  /** Among equals the latest goes on top, so that moves carry on where the last one was made. */
  private siftUp(from: number, node: number, gain: number): void {
    const { nodes, gains } = this;
    let place = from;
    for (
      let parent = (place - 1) >> 1;
      place > 0 && gains[parent] <= gain;
      place = parent, parent = (place - 1) >> 1
    )
      this.put(place, nodes[parent], gains[parent]);
    this.put(place, node, gain);
  }

  private put(place: number, node: number, gain: number): void {
    this.nodes[place] = node;
    this.gains[place] = gain;
    this.places[node] = place;
  }
}
