import { allocate, heapViews, intsAt } from '@lin/runtime/internal';

/** A view of 32-bit integers in the heap, such as pivots or row indices. Indices count from 0. */
export class Integers {
  constructor(
    readonly address: number,
    readonly length: number,
  ) {}

  get(k: number): number {
    return heapViews().int32[this.address / 4 + k];
  }

  set(k: number, value: number): void {
    heapViews().int32[this.address / 4 + k] = value;
  }

  slice(start: number, end = this.length): Integers {
    return new Integers(this.address + 4 * start, end - start);
  }

  /** Valid until the next allocation. */
  view(): Int32Array {
    return intsAt(this.address, this.length);
  }
}

/** Scratch with arbitrary contents. */
export const allocateIntegers = (length: number): Integers => new Integers(allocate(4 * length), length);

/** A copy in scratch. */
export function loadIntegers(values: Int32Array): Integers {
  const copy = allocateIntegers(values.length);
  copy.view().set(values);
  return copy;
}

/** Scratch with every entry `value`. */
export function filledIntegers(length: number, value: number): Integers {
  const integers = allocateIntegers(length);
  integers.view().fill(value);
  return integers;
}

/** Given that step k exchanged rows k and pivots[k]: row k of P·A is row `result[k]` of A. */
export function permutationOf(pivots: Int32Array, rows: number): Int32Array {
  const order = Int32Array.from({ length: rows }, (_, k) => k);
  for (const [k, other] of pivots.entries()) [order[k], order[other]] = [order[other], order[k]];
  return order;
}
