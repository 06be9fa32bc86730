import { ndarray } from '@lin/core';
import { convolve, createFilter, fft } from '@lin/fft';
import { expect, test } from 'vitest';
import { randomValues, range, relativeError } from './oracle.ts';

/** What `scipy.signal.lfilter(taps, 1, x)` is defined as, at these places. */
const byDefinition = (taps, x, places = [...x.keys()]) =>
  places.map((k) => {
    let sum = 0;
    for (let j = 0; j < taps.length && j <= k; j++) sum += taps[j] * x[k - j];
    return sum;
  });

/** Runs x through the filter in place, in blocks of these lengths in turn. */
function inBlocks(filter, x, lengths) {
  const y = x.slice();
  for (let start = 0, turn = 0; start < y.length; turn++) {
    const block = y.subarray(start, start + lengths[turn % lengths.length]);
    filter.process(block, block);
    start += block.length;
  }
  return y;
}

test.each([
  [1, 128],
  [2, 1],
  [100, 128],
  [256, 100],
  [257, 128],
  [385, 1],
  [2048, 128],
  [3000, 2],
  [20000, 128],
])('%d taps in blocks of %d give the convolution, however the stream is cut', (length, blockSize) => {
  const [taps, x] = [randomValues(length), randomValues(2 * length + 700, 2)];
  const y = inBlocks(createFilter(taps, { blockSize }), x, [blockSize]);
  const places = range(0, x.length - 1).filter((k) => length < 1000 || k % 37 === 0);
  const found = places.map((k) => y[k]);
  expect(relativeError(found, byDefinition(taps, x, places))).toBeLessThan(1e-16 * (4 + Math.sqrt(length)));
  expect(relativeError(y, convolve(x, taps).data.subarray(0, x.length))).toBeLessThan(2e-15);
  if (length > 3000) return;
  expect(inBlocks(createFilter(taps, { blockSize }), x, [3, 0, 500, 127, 1, 129])).toEqual(y);
});

test('takes any real vector, and gives the precision of taps and block, or of out', () => {
  const filter = createFilter(Float32Array.of(0.5, 0.5));
  expect(filter.process([2, 4]).data).toEqual(Float64Array.of(1, 3));
  expect(filter.process(Float32Array.of(6)).data).toEqual(Float32Array.of(5));
  expect(filter.process(Int16Array.of(8), new Float32Array(1))).toEqual(Float32Array.of(7));
  const frames = ndarray(Float64Array.of(10, 0, 12, 0), { shape: [2, 2] });
  filter.process(frames.column(0), frames.column(1));
  expect([...frames.data]).toEqual([10, 9, 12, 11]);
});

test('filters keep their own taps and state, while the heap grows and serves others', () => {
  const [taps, x] = [randomValues(600), randomValues(1280, 2)];
  const expected = byDefinition(taps, x);
  const filters = [createFilter(taps), createFilter(taps)];
  taps.fill(0);
  const results = [[], []];
  for (let start = 0; start < x.length; start += 128) {
    for (const [k, filter] of filters.entries())
      results[k].push(...filter.process(x.subarray(start, start + 128)));
    fft(new Float64Array(start === 640 ? 2 ** 18 : 64).fill(1));
  }
  for (const y of results) expect(relativeError(y, expected)).toBeLessThan(2e-15);
});

test.each([17, 700, 2500])('with %d taps, a NaN reaches only the sums that it is a term of', (length) => {
  const [taps, x] = [randomValues(length), randomValues(length + 3000, 2)];
  const clean = inBlocks(createFilter(taps), x.with(300, 0), [128]);
  const y = inBlocks(createFilter(taps), x.with(300, Number.NaN), [100]);
  expect(y).toEqual(clean.fill(Number.NaN, 300, 300 + length));
});

test('a result that is in range does not overflow on the way', () => {
  const y = createFilter(new Float64Array(1000).fill(1e145)).process(new Float64Array(2000).fill(1e160));
  expect(y.get(1999) / 1e308).toBeCloseTo(1, 13);
});

test('a block that is refused leaves the state as it was', () => {
  const filter = createFilter([1, 1]);
  filter.process([1]);
  expect(() => filter.process([5], new Float32Array(2))).toThrow(/float32 array of shape \[1\]/);
  expect(() => filter.process([5], [0])).toThrow(/Expected out/);
  expect(() => filter.process([[5, 5]])).toThrow(/one channel/);
  expect(() => filter.process([{ re: 5, im: 1 }])).toThrow(/real vector/);
  expect(filter.process([2]).get(0)).toBe(3);
});

test.each([
  [() => createFilter([]), /number of taps/],
  [() => createFilter([[1, 2]]), /real vector/],
  [() => createFilter([1, Number.NaN]), /taps\[1\] to be finite/],
  [() => createFilter([1], { blockSize: 0 }), /blockSize to be an integer/],
  [() => createFilter([1], { blockSize: 2 ** 40 }), /GiB|bytes/],
])('bad arguments are refused, case %#', (call, message) => {
  expect(call).toThrow(message);
});
