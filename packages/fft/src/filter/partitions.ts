/**
 * A stretch of a long filter, by uniformly partitioned overlap-save. With partitions of `size` taps, it holds the taps
 * from `size` on. So its part of the next `size` results needs only samples that have arrived, and adds no delay.
 *
 *   result block t + 1 = the second half of irfft(Σ responses[p] · spectrum of the blocks t − p − 1 and t − p)
 */
import type { NDArray } from '@lin/core';
import { allocateArray } from '@lin/core/internal';
import { irfft, rfft } from '../api/fourier.ts';
import { createPlan, type Plan } from '../api/plan.ts';

/** sum += a · b, for interleaved complex numbers. */
function addProduct(sum: Float64Array, a: Float64Array, b: Float64Array): void {
  for (let k = 0; k < sum.length; k += 2) {
    sum[k] += a[k] * b[k] - a[k + 1] * b[k + 1];
    sum[k + 1] += a[k] * b[k + 1] + a[k + 1] * b[k];
  }
}

type Spectrum = NDArray<'complex128', 1>;

export class Partitions {
  /** The spectrum of each partition, over the length of the transform. */
  private readonly responses: Float64Array[];
  /** The spectra of past blocks, in a ring. That of the block which is arriving will go to `newest`. */
  private readonly spectra: Float64Array[];
  private newest = 0;
  /** The last block, and `filled` samples of the one that is arriving. */
  private readonly samples: Float64Array;
  private filled = 0;
  /** Of the products for the next block of results. The partitions from `remaining` on are in it. */
  private readonly sum: Spectrum;
  private remaining: number;
  private readonly forward: Plan<Float64Array, Spectrum>;
  private readonly inverse: Plan<Spectrum, NDArray<'float64', 1>>;

  /** @param taps Those of the stretch, the first of which has a delay of `size`. */
  constructor(
    taps: Float64Array,
    private readonly size: number,
  ) {
    const n = 2 * size;
    this.responses = Array.from(
      { length: Math.ceil(taps.length / size) },
      (_, p) => rfft(taps.subarray(p * size, (p + 1) * size), { n, norm: 'forward' }).data,
    );
    this.spectra = this.responses.map(({ length }) => new Float64Array(length));
    this.remaining = this.responses.length;
    this.samples = new Float64Array(n);
    this.sum = allocateArray('complex128', [size + 1]);
    this.forward = createPlan(rfft, this.samples);
    this.inverse = createPlan(irfft, this.sum, { norm: 'forward' });
  }

  /** Takes a step of samples, whose length divides `size`, and adds its part of the next step's results to `sums`. */
  advance(step: Float64Array, sums: Float64Array): void {
    const { size, samples } = this;
    samples.set(step, size + this.filled);
    this.filled += step.length;
    const isComplete = this.filled === size;
    if (isComplete) this.spectra[this.newest].set(this.forward.execute(samples).data);
    // The products with older spectra are spread over the steps, so that no step takes long.
    this.addProducts(Math.ceil((this.responses.length * (size - this.filled)) / size));
    if (isComplete) this.finishBlock();
    const results = this.inverse.output.data;
    for (let k = 0, from = size + this.filled; k < sums.length; k++) sums[k] += results[from + k];
  }

  /** Works down to this partition. Only partition 0 needs the block that is arriving. */
  private addProducts(first: number): void {
    const { responses, spectra } = this;
    for (let p = this.remaining - 1; p >= first; p--)
      addProduct(this.sum.data, responses[p], spectra[(this.newest + spectra.length - p) % spectra.length]);
    this.remaining = first;
  }

  private finishBlock(): void {
    this.inverse.execute(this.sum);
    this.sum.data.fill(0);
    this.remaining = this.responses.length;
    this.newest = (this.newest + 1) % this.spectra.length;
    this.samples.copyWithin(0, this.size);
    this.filled = 0;
  }
}
