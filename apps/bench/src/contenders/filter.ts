/** FIR filters on an endless stream of single-precision blocks, as an AudioWorklet has them. Costs are per block. */
import * as lin from '@lin/fft';
import { checkExport } from '../availability.ts';
import { filled } from '../problems/random.ts';
import { type Timed, timed } from '../timing.ts';

export const BLOCK = 128;
/** The stream repeats after this many samples. A timed run covers them all, and so every kind of step of a long filter. */
const PERIOD = 2 ** 13;

type Process = (block: Float32Array, out: Float32Array) => unknown;

const streaming = (label: string, length: number, create: (taps: Float64Array) => Process): Timed =>
  timed(label, () => {
    const taps = filled(new Float64Array(length), 2) as Float64Array;
    const [x, y] = [filled(new Float32Array(PERIOD), 1) as Float32Array, new Float32Array(PERIOD)];
    const [blocks, outs] = [x, y].map((data) =>
      Array.from({ length: PERIOD / BLOCK }, (_, k) => data.subarray(k * BLOCK, (k + 1) * BLOCK)),
    );
    const process = create(taps);
    const run = () => {
      for (let k = 0; k < blocks.length; k++) process(blocks[k], outs[k]);
    };
    // Once the silence before the stream has left the filter, the results repeat too.
    for (let passed = 0; passed < length; passed += PERIOD) run();
    y.fill(0);
    function check(): void {
      for (const k of [0, 1000, PERIOD - 1]) {
        const expected = taps.reduce((sum, tap, j) => sum + tap * x[(k - j) & (PERIOD - 1)], 0);
        if (!(Math.abs(y[k] - expected) <= 1e-7 * Math.abs(expected)))
          throw new Error(`Result ${k} is ${y[k]}, not ${expected}.`);
      }
    }
    return { run, check, calls: blocks.length };
  });

export const linFilter = (length: number): Timed =>
  streaming('lin', length, (taps) => {
    checkExport(lin, 'createFilter');
    const filter = lin.createFilter(taps, { blockSize: BLOCK });
    return (block, out) => filter.process(block, out);
  });

/** It keeps the last samples before the block, so that the inner loop has no test. */
export const plainFilter = (length: number): Timed =>
  streaming('a plain loop', length, (taps) => {
    const samples = new Float64Array(length + BLOCK);
    return (block, out) => {
      samples.set(block, length);
      for (let k = 0; k < BLOCK; k++) {
        let sum = 0;
        for (let j = 0; j < length; j++) sum += taps[j] * samples[length + k - j];
        out[k] = sum;
      }
      samples.copyWithin(0, BLOCK);
    };
  });
