/**
 * Convolution of a stream with no delay, after Gardner. The first taps are summed directly, as each sample arrives. Later
 * ones go by transforms, in partitions that are as long as their delay allows:
 *
 *   taps   | 0 … 127 | 128 … 1023 | 1024 … 8191 | 8192 …
 *   sums   | direct  | 7 × 128    | 7 × 1024    | partitions of 8192
 *
 * Time is counted in steps from the start of the stream, so no result depends on how the caller cuts it into blocks.
 */
import { heapViews, STAGE_ADDRESS } from '@lin/runtime/internal';
import { filterKernels } from '../generated/filter.ts';
import { Partitions } from './partitions.ts';

/** The samples in a step, and the taps in the shortest partition. */
const STEP = 128;
/** Up to this many taps, direct sums are quicker than any transform. */
const MOST_DIRECT_TAPS = 256;
/** Each size of partition is this many times the last. */
const GROWTH = 8;
/** The transforms of a partition fall within one block, so it is at most this many blocks long. */
const MOST_BLOCKS_PER_PARTITION = 64;

const BYTES = Float64Array.BYTES_PER_ELEMENT;

function partitioned(taps: Float64Array, blockSize: number): Partitions[] {
  const stretches: Partitions[] = [];
  for (let size = STEP, end = 0; end < taps.length; size = end) {
    const longer = GROWTH * size;
    const grows = longer <= MOST_BLOCKS_PER_PARTITION * blockSize && 2 * longer <= taps.length;
    end = grows ? longer : taps.length;
    stretches.push(new Partitions(taps.subarray(size, end), size));
  }
  return stretches;
}

export class Stream {
  private readonly length: number;
  private readonly directTaps: number;
  private readonly stretches: Partitions[];
  /**
   * All that the kernel reads, so that one copy takes it to the heap's stage:
   *
   *   | the direct taps, reversed | as many past samples | `step` | `sums` |
   */
  private readonly state: Float64Array;
  private readonly step: Float64Array;
  /** What the partitions add to this step's results. */
  private readonly sums: Float64Array;
  private filled = 0;
  /** A copy of the step for the transforms, which would spread a sample that is not finite over whole partitions. */
  private readonly finiteStep = new Float64Array(STEP);
  /** How many more results have such a sample as a term. */
  private spoilt = 0;

  constructor(taps: Float64Array, blockSize: number) {
    const direct = taps.length <= MOST_DIRECT_TAPS ? taps.length : STEP;
    this.length = taps.length;
    this.directTaps = direct;
    this.stretches = direct < taps.length ? partitioned(taps, blockSize) : [];
    this.state = new Float64Array(2 * direct + 2 * STEP);
    this.state.set(taps.slice(0, direct).reverse());
    this.step = this.state.subarray(2 * direct, 2 * direct + STEP);
    this.sums = this.state.subarray(2 * direct + STEP);
    // The first block must not wait for the compiler.
    filterKernels('float64');
  }

  /** Replaces the first `count` samples by their results. */
  run(samples: Float64Array, count: number): void {
    for (let start = 0; start < count; ) {
      const taken = Math.min(count - start, STEP - this.filled);
      this.runWithinStep(samples, start, taken);
      start += taken;
      this.filled += taken;
      if (this.filled === STEP) this.finishStep();
    }
  }

  private runWithinStep(samples: Float64Array, start: number, count: number): void {
    const { step, filled, directTaps } = this;
    for (let k = 0; k < count; k++) step[filled + k] = samples[start + k];
    const heap = heapViews().float64;
    heap.set(this.state, STAGE_ADDRESS / BYTES);
    const oldest = STAGE_ADDRESS + (directTaps + filled + 1) * BYTES;
    const results = STAGE_ADDRESS + (2 * directTaps + STEP + filled) * BYTES;
    filterKernels('float64').addCorrelation(count, directTaps, STAGE_ADDRESS, oldest, results);
    for (let k = 0, from = results / BYTES; k < count; k++) samples[start + k] = heap[from + k];
    if (this.stretches.length > 0) this.setAsideNonFinite(samples, start, count);
  }

  private setAsideNonFinite(results: Float64Array, start: number, count: number): void {
    const { step, finiteStep, filled } = this;
    for (let k = 0; k < count; k++) {
      const isUsable = Number.isFinite(step[filled + k]);
      finiteStep[filled + k] = isUsable ? step[filled + k] : 0;
      if (!isUsable) this.spoilt = this.length;
      if (this.spoilt === 0) continue;
      results[start + k] = Number.NaN;
      this.spoilt--;
    }
  }

  private finishStep(): void {
    const { stretches, sums, directTaps } = this;
    this.state.copyWithin(directTaps, directTaps + STEP, 2 * directTaps + STEP);
    this.filled = 0;
    if (stretches.length > 0) sums.fill(0);
    for (let k = 0; k < stretches.length; k++) stretches[k].advance(this.finiteStep, sums);
  }
}
