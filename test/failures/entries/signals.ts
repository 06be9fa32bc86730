/** Filters and spectra of signals. */
import { ndarray } from '@lin/core';
import { convolve, correlate, createFilter, stft, welch } from '@lin/fft';
import { entry, REAL, reader } from '../entries.ts';

reader('welch', (x) => welch(x, { size: 4, axis: 0 }));
reader('stft along the first axis', (x) => stft(x, { size: 4, axis: 0, window: [1, 2] }));

for (const [name, combine] of Object.entries({ convolve, correlate })) {
  for (const method of ['direct', 'fft']) {
    entry(`${name} with out, ${method}`, { output: 'out' }, (p, place) => {
      const [b, a, out] = [place.view('b', p.b), place.view('a', p.b), place.out(p.dtype, p.b.shape)];
      return () => combine(b, a, { mode: 'same', method, out });
    });
  }
}

const flat = ({ data }) => ndarray(data);

entry('createFilter', { dtypes: REAL }, (p, place) => {
  const taps = place.view('taps', flat(p.b));
  return () => createFilter(taps);
});

for (const [label, pass] of [
  ['views', (view) => view],
  ['typed arrays', (view) => view.data],
]) {
  // The table lays out only matrices in ways that overlap, which `bare` leaves out.
  entry(`a filter’s process, ${label}`, { dtypes: REAL, output: 'bare' }, (p, place) => {
    const filter = createFilter([1, 2, 3]);
    const [block, out] = [place.view('b', flat(p.b)), place.out(p.dtype, flat(p.b).shape)].map(pass);
    return () => filter.process(block, out);
  });
}
