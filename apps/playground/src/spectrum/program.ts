/** The program that prints the peaks on screen. It uses only what users can import. */
import type { WindowName } from '@lin/fft';
import { programOf } from '../ui/code.ts';

/** The lines of a program that make `samples`, and the functions of lin that they call. */
export interface Code {
  readonly imports: readonly string[];
  readonly lines: readonly string[];
}

export interface Choices {
  readonly window: WindowName;
  readonly rate: number | undefined;
  /** For Welch's method. */
  readonly frameSize: number | undefined;
  readonly peaks: number;
}

const IN_ONE_TRANSFORM = `// An offset would leak into the first bins.
const offset = samples.reduce((sum, sample, k) => sum + sample * weights[k], 0) / area;
const spectrum = rfft(samples.map((sample, k) => (sample - offset) * weights[k]));
const amplitudes = magnitude(spectrum).data.map((size) => (2 * size) / area);`;

const AVERAGED = `const { density } = welch(samples, { rate, window: weights });
const bandwidth = (rate * weights.reduce((sum, weight) => sum + weight ** 2, 0)) / area ** 2;
const amplitudes = density.data.map((power) => Math.sqrt(2 * power * bandwidth));`;

const peakLines = ({ window, rate, frameSize, peaks }: Choices) => `
// The window's response to a tone, by its distance in thousandths of a bin.
const short = createWindow('${window}', Math.min(n, 64));
const lobes = magnitude(rfft(short, { n: 1000 * short.size })).data;
const response = (bins) => (lobes[Math.round(1000 * Math.abs(bins))] ?? 0) / lobes[0];
const dot = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0);

// The tone that best explains bin k and its neighbours. For a clean tone near either
// end of the spectrum, the page does better: it also fits the tone's mirror image.
function toneAt(k) {
  if (k < 2 || k + 1 === amplitudes.length) return { bin: k, amplitude: amplitudes[k] / (2 * k < n ? 1 : 2) };
  const near = amplitudes.subarray(k - 1, k + 2).map((value) => value / amplitudes[k]);
  const fits = Array.from({ length: 2001 }, (_, step) => {
    const bin = k - 1 + step / 1000;
    const model = [k - 1, k, k + 1].map((j) => response(j - bin));
    const scale = dot(model, near) / dot(model, model);
    return { bin, amplitude: scale * amplitudes[k], explained: scale * dot(model, near) };
  });
  return fits.reduce((best, fit) => (fit.explained > best.explained ? fit : best));
}

const floor = 1e-3 * amplitudes.reduce((most, value) => Math.max(most, value));
const isMaximum = (k) =>
  k > ${frameSize ? 1 : 0} && amplitudes[k] > Math.max(floor, amplitudes[k - 1]) && amplitudes[k] >= (amplitudes[k + 1] ?? 0);
const maxima = [...amplitudes.keys()].filter(isMaximum).sort((a, b) => amplitudes[b] - amplitudes[a]);
const tones = [];
for (const k of maxima.slice(0, ${4 * peaks})) {
  const leakage = tones.reduce((sum, { bin, amplitude }) => sum + amplitude * response(k - bin), 0);
  if (amplitudes[k] > 2 * leakage) tones.push(toneAt(k));
}
for (const { bin, amplitude } of tones.sort((a, b) => b.amplitude - a.amplitude).slice(0, ${peaks}))
  console.log(\`\${+((bin * rate) / n).toPrecision(6)} ${rate ? 'Hz' : 'cycles/sample'}, amplitude \${+amplitude.toPrecision(3)}\`);`;

export function spectrumProgram({ imports, lines }: Code, choices: Choices): string {
  const { window, rate, frameSize } = choices;
  return programOf(
    [...imports, 'createWindow', 'magnitude', 'rfft', ...(frameSize ? ['welch'] : [])],
    [
      ...lines,
      `const rate = ${rate ?? 1};`,
      `const n = ${frameSize ?? 'samples.length'};`,
      `const weights = createWindow('${window}', n).data;`,
      'const area = weights.reduce((sum, weight) => sum + weight);',
      frameSize ? AVERAGED : IN_ONE_TRANSFORM,
      peakLines(choices),
    ],
  );
}
