import type { Signal } from './signal.ts';

const RATE = 512;

const wave = (cycles: number) => Math.sin(2 * Math.PI * cycles);
/** From −1 to 1, and the same on every visit. */
const noise = (t: number) => (1e5 * Math.sin(1e4 * t * t)) % 1;

const HELPERS = {
  wave: 'const wave = (cycles) => Math.sin(2 * Math.PI * cycles);',
  noise: 'const noise = (t) => (1e5 * Math.sin(1e4 * t * t)) % 1;',
};

/** A function of time, which is also given as text: a bundler rewrites that of the function. */
const example = (name: string, at: (time: number) => number, formula: string, seconds = 1): Signal => ({
  name,
  rate: RATE,
  samples: Float64Array.from({ length: seconds * RATE }, (_, k) => at(k / RATE)),
  notes: [],
  code: {
    imports: [],
    lines: [
      ...Object.entries(HELPERS).flatMap(([helper, line]) => (formula.includes(helper) ? line : [])),
      `const signal = (t) => ${formula};`,
      `const samples = Float64Array.from({ length: ${seconds * RATE} }, (_, k) => signal(k / ${RATE}));`,
    ],
  },
});

export const BLANK_PAGE = example('Blank page', () => 0, '0');

export const SIGNAL_EXAMPLES: readonly Signal[] = [
  example(
    'Three tones',
    (t) => 0.6 * wave(8 * t) + 0.3 * wave(40 * t) + 0.15 * wave(110 * t),
    '0.6 * wave(8 * t) + 0.3 * wave(40 * t) + 0.15 * wave(110 * t)',
  ),
  example('Square wave', (t) => ((8 * t) % 1 < 0.5 ? 0.8 : -0.8), '((8 * t) % 1 < 0.5 ? 0.8 : -0.8)'),
  example('Chirp', (t) => 0.8 * wave(5 * t + 40 * t * t), '0.8 * wave(5 * t + 40 * t * t)'),
  example(
    'Struck bell',
    (t) => Math.exp(-5 * t) * (0.6 * wave(30 * t) + 0.4 * wave(83 * t)),
    'Math.exp(-5 * t) * (0.6 * wave(30 * t) + 0.4 * wave(83 * t))',
  ),
  example('Hum in noise', (t) => 0.2 * wave(50 * t) + noise(t), '0.2 * wave(50 * t) + noise(t)', 8),
  BLANK_PAGE,
];
