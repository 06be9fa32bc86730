/**
 * The one test that entries share memory. Two entries meet if Σ strideₖ·indexₖ reaches a certain distance with each
 * index in its range, so the test searches for such indices, longest stride first. It is exact for any strides that
 * slicing and transposing give. If others take too long, it says that they overlap.
 */

import { type DataOf, factsOf } from '../dtype.ts';
import { type DirectArray, dataOf, isSameList } from './geometry.ts';
import { isContiguous } from './shape.ts';
import type { View } from './span.ts';

/** Any multiple of `stride`, from 0 to `most` times. */
interface Term {
  readonly stride: number;
  readonly most: number;
}

const MOST_TRIALS = 2 ** 20;
/** The smallest real, in which distances between views of different dtypes are whole. */
const UNIT_BYTES = 4;

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
const reachOf = (terms: readonly Term[]) => terms.reduce((sum, { stride, most }) => sum + stride * most, 0);

function canSumTo(given: readonly Term[], distance: number): boolean {
  const merged = new Map<number, number>();
  for (const { stride, most } of given)
    if (stride * most > 0) merged.set(stride, most + (merged.get(stride) ?? 0));
  const terms = [...merged].map(([stride, most]) => ({ stride, most })).sort((a, b) => b.stride - a.stride);
  const reaches = terms.map((_, k) => reachOf(terms.slice(k + 1)));
  const divisors = terms.map((_, k) => terms.slice(k).reduce((common, { stride }) => gcd(common, stride), 0));
  let trials = 0;
  function search(k: number, rest: number): boolean {
    if (k === terms.length) return rest === 0;
    if (rest % divisors[k] !== 0) return false;
    const { stride, most } = terms[k];
    const last = Math.min(most, Math.floor(rest / stride));
    for (let count = Math.max(0, Math.ceil((rest - reaches[k]) / stride)); count <= last; count++) {
      if (++trials > MOST_TRIALS || search(k + 1, rest - count * stride)) return true;
    }
    return false;
  }
  return search(0, distance);
}

type Strided = Pick<View, 'dtype' | 'shape' | 'strides'>;

/** A view's places, in units from its first entry: the lowest, and the terms that lead to the others. */
function placesOf({ dtype, shape, strides }: Strided): { lowest: number; terms: Term[] } {
  const size = factsOf(dtype).bytes / UNIT_BYTES;
  const lowest = shape.reduce((at, length, axis) => at + Math.min(0, (length - 1) * strides[axis]), 0);
  const terms = shape.map((length, axis) => ({ stride: Math.abs(strides[axis]) * size, most: length - 1 }));
  return { lowest: lowest * size, terms: [...terms, { stride: 1, most: size - 1 }] };
}

/** The test for two geometries, whose answer then depends on their distance alone. A repeat makes no garbage. */
export class OverlapTest {
  private readonly terms: readonly Term[];
  private readonly reach: number;
  /** From the lowest place of the first view up to the highest of the second, if their first entries coincide. */
  private readonly span: number;
  private latest = Number.NaN;
  private answer = false;

  constructor(a: Strided, b: Strided) {
    const [up, down] = [placesOf(a), placesOf(b)];
    this.terms = [...up.terms, ...down.terms];
    this.reach = a.shape.includes(0) || b.shape.includes(0) ? -1 : reachOf(this.terms);
    this.span = down.lowest + reachOf(down.terms) - up.lowest;
  }

  /** Whether the views overlap when the first entry of the second lies this many bytes after that of the first. */
  at(bytes: number): boolean {
    const distance = this.span + bytes / UNIT_BYTES;
    if (distance < 0 || distance > this.reach) return false;
    if (distance !== this.latest) this.answer = canSumTo(this.terms, distance);
    this.latest = distance;
    return this.answer;
  }

  /** For two arrays with those geometries. */
  between(a: DirectArray, b: DirectArray): boolean {
    return dataOf(a).buffer === dataOf(b).buffer && this.at(startOf(b) - startOf(a));
  }
}

/** Where the first entry lies in its buffer, in bytes. */
const startOf = (array: View | DataOf): number =>
  ArrayBuffer.isView(array)
    ? array.byteOffset
    : array.data.byteOffset + array.offset * factsOf(array.dtype).bytes;

/** Whether writing an entry of one view could change an entry of the other. */
export const overlap = (a: View, b: View): boolean =>
  a.data.buffer === b.data.buffer && new OverlapTest(a, b).at(startOf(b) - startOf(a));

/** Whether two entries of a view have one place. Those that first differ along an axis lie in two parts of it. */
export function overlapsItself(view: View): boolean {
  if (isContiguous(view) || view.shape.includes(0)) return false;
  return view.shape.some((length, axis) => {
    const [inner, strides] = [view.shape.slice(axis + 1), view.strides.slice(axis)];
    const first = { ...view, shape: [1, ...inner], strides };
    return overlap(first, { ...first, shape: [length - 1, ...inner], offset: view.offset + strides[0] });
  });
}

/** Whether two views are the same entries in the same order, so that one may be read while the other is written. */
export const isSameView = (a: View, b: View): boolean =>
  a.data === b.data &&
  a.dtype === b.dtype &&
  a.offset === b.offset &&
  isSameList(a.strides, b.strides) &&
  isSameList(a.shape, b.shape);
