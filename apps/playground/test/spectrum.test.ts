import { expect, test } from 'vitest';
import { amplitudesOf, peaksOf, spectrumProgram } from '../src/spectrum/amplitudes.ts';
import { readSignal, SIGNAL_EXAMPLES } from '../src/spectrum/signal.ts';
import { outputOf } from './support.ts';

test.each(['boxcar', 'hann', 'blackman'])('amplitudes are those of the tones, with the window %s', (name) => {
  const samples = Float64Array.from(
    { length: 32 },
    (_, k) => 2 + 3 * Math.sin((10 * Math.PI * k) / 32) + (-1) ** k,
  );
  const amplitudes = amplitudesOf(samples, name);
  expect([0, 5, 16].map((k) => amplitudes[k])).toEqual([2, 3, 1].map((value) => expect.closeTo(value, 12)));
  expect(peaksOf(amplitudes, 1)).toEqual([5]);
});

test('takes the spectrum of each example, and of a file', async () => {
  const text = 'id;x\n1;1,5\n2;2\n3;-4\n';
  const file = await readSignal(new File([text], 'x.csv'), { skipRows: 1, decimal: ',' });
  for (const { code, samples } of [...SIGNAL_EXAMPLES, file])
    expect(outputOf(spectrumProgram(code, 'hann', 8), { 'x.csv': text })).toEqual(
      amplitudesOf(samples, 'hann'),
    );
});
