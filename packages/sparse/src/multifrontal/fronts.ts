/**
 * The fronts of the multifrontal method. A supernode's front is the sum of its own
 * entries of A and the updates that its children left. Eliminating its first rows and columns leaves its own update.
 *
 * An update stays where it was computed. Fronts at even depths stack up from one end of a region and those at odd
 * depths from the other, so the children of a new front are always on top of the other stack.
 */

import { factsOf } from '@lin/core/internal';
import { allocateIntegers, Block, type Compressed, type Integers, loadIntegers } from '@lin/kernels/internal';
import { allocate } from '@lin/runtime/internal';
import { frontsKernels } from '../generated/fronts.ts';
import { NONE } from '../ordering/graph.ts';
import type { AssemblyTree } from '../symbolic/assembly-tree.ts';

/** A dense square part of the matrix, and which of its rows and columns those are. */
export interface Front {
  readonly entries: Block;
  readonly rowIndices: Integers;
  readonly columnIndices: Integers;
}

export interface Update extends Front {
  readonly parent: number;
  /** How many of its first rows and columns should have been eliminated, and found no pivot. */
  readonly delayed: number;
  /** Of the whole front that it lies in. */
  readonly bytes: number;
}

export class Fronts {
  private readonly updates: Update[] = [];
  private readonly isAtOddDepth: Uint8Array;
  private readonly assembly: {
    hasSymmetry: boolean;
    mirror: number;
    rowPlaces: Integers;
    columnPlaces: Integers;
  };
  private readonly triples: Integers;
  private readonly places: Integers;
  /** The free part of the region. */
  private low: number;
  private high: number;

  /** Takes scratch of the enclosing scope, with a region of this many elements. */
  constructor(
    private readonly tree: AssemblyTree,
    private readonly a: Compressed,
    elements: number,
  ) {
    const { parents } = tree;
    this.isAtOddDepth = new Uint8Array(parents.length);
    for (let s = parents.length - 1; s >= 0; s--)
      if (parents[s] !== NONE) this.isAtOddDepth[s] = 1 - this.isAtOddDepth[parents[s]];
    const hasSymmetry = a.symmetry !== 'none';
    const rowPlaces = allocateIntegers(a.order);
    this.assembly = {
      hasSymmetry,
      mirror: a.symmetry === 'hermitian' ? -1 : 1,
      rowPlaces,
      columnPlaces: hasSymmetry ? rowPlaces : allocateIntegers(a.order),
    };
    this.triples = loadIntegers(tree.triples);
    this.places = allocateIntegers(a.order);
    this.low = allocate(elements * factsOf(a.dtype).bytes);
    this.high = this.low + elements * factsOf(a.dtype).bytes;
  }

  /** The updates of the children of supernode s, which is the next in order. */
  takeUpdates(s: number): Update[] {
    const { updates } = this;
    let first = updates.length;
    while (first > 0 && updates[first - 1].parent === s) first--;
    return updates.splice(first);
  }

  fits(size: number): boolean {
    return size * size * factsOf(this.a.dtype).bytes <= this.high - this.low;
  }

  assemble(s: number, size: number, rowIndices: Integers, columnIndices: Integers, updates: Update[]): Front {
    const {
      a,
      assembly,
      tree: { tripleStarts },
    } = this;
    const { startFront, extendAdd } = frontsKernels(a.dtype);
    const isOdd = this.isAtOddDepth[s] === 1;
    const address = isOdd ? this.high - size * size * factsOf(a.dtype).bytes : this.low;
    const front = { entries: new Block(a.dtype, address, size, size, 1, size), rowIndices, columnIndices };
    startFront(
      assembly,
      front,
      a.values,
      this.triples.slice(3 * tripleStarts[s]),
      tripleStarts[s + 1] - tripleStarts[s],
    );
    for (const update of updates) {
      extendAdd(assembly, front.entries, update, this.places);
      if (isOdd) this.low -= update.bytes;
      else this.high += update.bytes;
    }
    return front;
  }

  /** Keeps what follows the first `eliminated` rows and columns for the parent. */
  passOn(s: number, { entries, rowIndices, columnIndices }: Front, eliminated: number, delayed = 0): void {
    const parent = this.tree.parents[s];
    if (parent === NONE) return;
    const bytes = entries.rows * entries.rows * factsOf(entries.dtype).bytes;
    if (this.isAtOddDepth[s]) this.high -= bytes;
    else this.low += bytes;
    const size = entries.rows - eliminated;
    this.updates.push({
      entries: entries.part(eliminated, eliminated, size, size),
      rowIndices: rowIndices.slice(eliminated),
      columnIndices: columnIndices.slice(eliminated),
      parent,
      delayed,
      bytes,
    });
  }
}
