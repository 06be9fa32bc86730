/** Convolution as a product of spectra. Both arrays are row-major, and of one dtype and rank. */
import type { NDArray } from '@lin/core';
import { allocateArray, copyArray, factsOf } from '@lin/core/internal';
import { type Box, box } from '../api/box.ts';
import { fftn, ifftn, irfftn, rfftn } from '../api/fourier.ts';
import { nextFastLength } from '../api/frequencies.ts';

/** Circular convolution with a fixed kernel, which is padded to the shape `s`. */
class CircularFilter {
  private readonly response: NDArray;
  private spectrum: NDArray | undefined;

  /** @param conjugates Conjugating the kernel's spectrum gives the correlation. */
  constructor(
    kernel: NDArray,
    private readonly s: readonly number[],
    conjugates = false,
  ) {
    this.response = this.forward(kernel);
    const { data } = this.response;
    if (conjugates) for (let k = 1; k < data.length; k += 2) data[k] = -data[k];
  }

  /** The signal is padded to the shape `s`, which `out` has. */
  apply(signal: NDArray, out: NDArray): NDArray {
    const { s } = this;
    this.spectrum = this.forward(signal, this.spectrum);
    const [p, q] = [this.spectrum.data, this.response.data];
    for (let k = 0; k < p.length; k += 2) {
      const re = p[k];
      const im = p[k + 1];
      p[k] = re * q[k] - im * q[k + 1];
      p[k + 1] = im * q[k] + re * q[k + 1];
    }
    return (factsOf(out.dtype).isComplex ? ifftn : irfftn)(this.spectrum, { s, out });
  }

  private forward(x: NDArray, out?: NDArray): NDArray {
    return (factsOf(x.dtype).isComplex ? fftn : rfftn)(x, { s: this.s, out });
  }
}

export const circularConvolution = (
  a: NDArray,
  b: NDArray,
  shape: readonly number[],
  conjugates: boolean,
): NDArray => new CircularFilter(b, shape, conjugates).apply(a, allocateArray(a.dtype, shape));

/** By rank, the side from which a block repays the calls around its transforms. */
const LEAST_BLOCK_SIDES = [4096, 128, 32, 8];

/**
 * The length of the transforms along one axis. Of each block, `taps` − 1 entries are thrown away, so it is several times
 * the kernel; but it does not grow with the signal, unless one block can take all of that.
 */
function blockLength(length: number, taps: number, rank: number): number {
  const wanted = Math.max(LEAST_BLOCK_SIDES[Math.min(rank, LEAST_BLOCK_SIDES.length) - 1], 4 * taps);
  let block = 1;
  while (block < wanted) block *= 2;
  return length + taps - 1 <= 2 * block ? nextFastLength(length + taps - 1) : block;
}

/** Along one axis: `count` results from `first` on, which need the signal's entries from `low` up to `high`. */
interface Segment {
  readonly first: number;
  readonly count: number;
  readonly low: number;
  readonly high: number;
}

/** The segments that meet the results from `start` up to `end`. Where they are cut does not depend on that range. */
function segmentsOf(length: number, taps: number, block: number, start: number, end: number): Segment[] {
  const hop = block >= length + taps - 1 ? block : block - taps + 1;
  const segments: Segment[] = [];
  for (let cut = start - (start % hop); cut < end; cut += hop) {
    const first = Math.max(cut, start);
    const count = Math.min(cut + hop, end) - first;
    segments.push({ first, count, low: Math.max(0, cut - taps + 1), high: Math.min(length, cut + hop) });
  }
  return segments;
}

/**
 * The wanted part of the full linear convolution, by overlap-save: each block of the signal is convolved circularly, and
 * the entries that did not wrap around are kept. The time is linear in the signal's size.
 */
export function blockConvolution(
  signal: NDArray,
  kernel: NDArray,
  { shape, start }: Box,
  result: NDArray = allocateArray(signal.dtype, shape),
): NDArray {
  const lengths = signal.shape.map((length, axis) => blockLength(length, kernel.shape[axis], signal.rank));
  const segments = lengths.map((block, axis) =>
    segmentsOf(signal.shape[axis], kernel.shape[axis], block, start[axis], start[axis] + shape[axis]),
  );
  const filter = new CircularFilter(kernel, lengths);
  const filtered = allocateArray(signal.dtype, lengths);
  const visit = (chosen: readonly Segment[]): void => {
    if (chosen.length < segments.length) {
      for (const segment of segments[chosen.length]) visit([...chosen, segment]);
      return;
    }
    const each = (measure: (segment: Segment, axis: number) => number) => chosen.map(measure);
    const needed = box(
      signal,
      each(({ low, high }) => high - low),
      each(({ low }) => low),
    );
    const counts = each(({ count }) => count);
    filter.apply(needed, filtered);
    copyArray(
      box(
        result,
        counts,
        each(({ first }, axis) => first - start[axis]),
      ),
      box(
        filtered,
        counts,
        each(({ first, low }) => first - low),
      ),
    );
  };
  visit([]);
  return result;
}
