/**
 * A small set of nodes whose removal leaves two sides of like weight with no edge between them. It is found on a coarse
 * copy of the graph, and improved on each finer one (Hendrickson and Rothberg, SIAM J. Sci. Comput. 20, 1998).
 */

import { coarsen, type Random, type WeightedGraph } from './coarsen.ts';
import { GainQueue } from './gain-queue.ts';

/** The part that a node is in is side 0, side 1 or this. */
export const SEPARATOR = 2;

const TUNING = {
  /** The most that one side may have of the whole weight. */
  largestShare: 0.6,
  /** A graph of this many nodes is not coarsened, and its separator is the best that grows from some seeds. */
  coarsest: 60,
  seeds: 4,
  /** A graph of this many nodes is coarsened in several ways, once it has shrunk by this ratio. */
  retries: { least: 2000, ratio: 30, count: 5 },
  /** A pass gives up after this many moves without a better separator. */
  patience: 300,
};

class Partition {
  /** The weight of each part. */
  readonly totals = new Int32Array(3);

  constructor(
    readonly graph: WeightedGraph,
    readonly parts: Uint8Array,
  ) {
    for (let v = 0; v < parts.length; v++) this.totals[parts[v]] += graph.weights[v];
  }

  /** The weight of the separator, with a fraction that prefers the better balance among equals. */
  get cost(): number {
    const { totals } = this;
    return totals[SEPARATOR] + Math.abs(totals[0] - totals[1]) / (totals[0] + totals[1] + 1);
  }

  move(v: number, part: number): void {
    const { parts, totals } = this;
    const weight = this.graph.weights[v];
    totals[parts[v]] -= weight;
    totals[part] += weight;
    parts[v] = part;
  }
}

/** Finds separators of graphs with up to `capacity` nodes. */
export class SeparatorSearch {
  private readonly queue: GainQueue;
  /** The nodes that the current pass has moved, in order. Each moves at most twice: into the separator, and out. */
  private readonly moves: Int32Array;
  private moveCount = 0;
  private state = 1;

  constructor(capacity: number) {
    this.queue = new GainQueue(capacity);
    this.moves = new Int32Array(2 * capacity);
  }

  /** The part of each node, for a graph whose weights are all 1. */
  partsOf(graph: WeightedGraph): Uint8Array {
    const n = graph.weights.length;
    const { least, ratio } = TUNING.retries;
    return this.separate(graph, n, n < least ? 0 : Math.max(n / ratio, 2 * TUNING.coarsest)).parts;
  }

  /** A linear congruential generator, so that every run gives the same order. */
  private readonly random: Random = (bound) => {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) | 0;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * bound);
  };

  private separate(graph: WeightedGraph, total: number, retriesBelow: number): Partition {
    const n = graph.weights.length;
    if (n < retriesBelow) return bestOf(TUNING.retries.count, () => this.separate(graph, total, 0));
    if (n > TUNING.coarsest) {
      const { coarse, merged } = coarsen(graph, (1.5 * total) / TUNING.coarsest, this.random);
      // Few nodes of a star find a partner.
      if (coarse.weights.length < 0.9 * n) {
        const coarseParts = this.separate(coarse, total, retriesBelow).parts;
        const parts = new Uint8Array(n);
        for (let v = 0; v < n; v++) parts[v] = coarseParts[merged[v]];
        return this.refined(new Partition(graph, parts), total);
      }
    }
    return bestOf(TUNING.seeds, () => this.refined(this.grown(graph, total), total));
  }

  /** Side 0 grows from a random node until it matches side 1. Once it fills a component, it goes on in another. */
  private grown(graph: WeightedGraph, total: number): Partition {
    const n = graph.weights.length;
    const partition = new Partition(graph, new Uint8Array(n).fill(1));
    const { parts, totals } = partition;
    this.moveCount = 0;
    for (let seed = this.random(n); totals[0] < totals[1] && totals[0] < total / 2; ) {
      while (this.queue.size === 0 && parts[seed] !== 1) seed = (seed + 1) % n;
      if (this.queue.size === 0) this.enterSeparator(partition, seed, 1);
      this.moveBest(partition, 0);
    }
    this.queue.clear();
    return partition;
  }

  /** Passes towards the two sides in turn, until neither helps. */
  private refined(partition: Partition, total: number): Partition {
    const { parts, totals } = partition;
    let members: number[] = [];
    for (let v = 0; v < parts.length; v++) if (parts[v] === SEPARATOR) members.push(v);
    for (let side = totals[0] < totals[1] ? 0 : 1, idle = 0; idle < 2; side = 1 - side) {
      const before = totals[SEPARATOR];
      this.pass(partition, members, side, TUNING.largestShare * total);
      members = members.filter((v) => parts[v] === SEPARATOR);
      for (let k = 0; k < this.moveCount; k++)
        if (parts[this.moves[k]] === SEPARATOR) members.push(this.moves[k]);
      idle = totals[SEPARATOR] < before ? 0 : idle + 1;
    }
    return partition;
  }

  /**
   * Moves the separator's `members` to one side, the best first and also at a loss, and then goes back to the best state
   * that it saw (Fiduccia and Mattheyses, 1982).
   */
  private pass(partition: Partition, members: number[], side: number, heaviest: number): void {
    const { queue, moves } = this;
    const { parts, totals } = partition;
    for (const v of members) queue.insert(v, this.gainOf(partition, v, 1 - side));
    const patience = Math.min(TUNING.patience, 3 * members.length);
    let [least, kept] = [partition.cost, 0];
    this.moveCount = 0;
    for (let idle = 0; queue.size > 0 && idle < patience; idle++) {
      this.moveBest(partition, side);
      if (totals[side] > heaviest) break;
      if (partition.cost >= least) continue;
      least = partition.cost;
      kept = this.moveCount;
      idle = 0;
    }
    queue.clear();
    while (this.moveCount > kept) {
      const v = moves[--this.moveCount];
      partition.move(v, parts[v] === side ? SEPARATOR : 1 - side);
    }
  }

  /** A node that leaves the separator for one side pulls its neighbours on the other side into it. */
  private moveBest(partition: Partition, side: number): void {
    const {
      parts,
      graph: { columnStarts, rows },
    } = partition;
    const v = this.queue.takeBest();
    partition.move(v, side);
    this.moves[this.moveCount++] = v;
    for (let p = columnStarts[v], end = columnStarts[v + 1]; p < end; p++)
      if (parts[rows[p]] === 1 - side) this.enterSeparator(partition, rows[p], 1 - side);
  }

  /** Its neighbours in the separator no longer have to pull it in, which raises their gains. */
  private enterSeparator(partition: Partition, v: number, from: number): void {
    const {
      parts,
      graph: { columnStarts, rows, weights },
    } = partition;
    partition.move(v, SEPARATOR);
    this.moves[this.moveCount++] = v;
    for (let p = columnStarts[v], end = columnStarts[v + 1]; p < end; p++)
      if (parts[rows[p]] === SEPARATOR) this.queue.raise(rows[p], weights[v]);
    this.queue.insert(v, this.gainOf(partition, v, from));
  }

  /** How much lighter the separator gets if v leaves it, and pulls in its neighbours on the side `from`. */
  private gainOf(
    { parts, graph: { columnStarts, rows, weights } }: Partition,
    v: number,
    from: number,
  ): number {
    let gain = weights[v];
    for (let p = columnStarts[v], end = columnStarts[v + 1]; p < end; p++)
      if (parts[rows[p]] === from) gain -= weights[rows[p]];
    return gain;
  }
}

function bestOf(count: number, attempt: () => Partition): Partition {
  let best = attempt();
  for (let k = 1; k < count; k++) {
    const next = attempt();
    if (next.cost < best.cost) best = next;
  }
  return best;
}
