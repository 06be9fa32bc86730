export interface FitExample {
  readonly name: string;
  readonly degree: number;
  /** As a visitor would paste it. */
  readonly text: string;
  readonly hasDates?: boolean;
}

/** The same scatter on every visit, between −1 and 1. */
const noise = (k: number) => Math.sin(1e3 * (k + 1) ** 2);

const table = (header: string, count: number, row: (k: number) => string) =>
  [header, ...Array.from({ length: count }, (_, k) => row(k))].join('\n');

export const FIT_EXAMPLES: readonly FitExample[] = [
  {
    name: 'Thrown ball',
    degree: 2,
    text: table(
      'time, height',
      15,
      (k) => `${(k / 5).toFixed(1)}, ${(1.8 + 2.8 * k - 0.196 * k * k + 0.5 * noise(k)).toFixed(2)}`,
    ),
  },
  {
    name: 'Timestamps',
    degree: 1,
    text: table(
      'ms, celsius',
      20,
      (k) => `${1.7e12 + 60_000 * k}, ${(18 + 0.2 * k + 0.3 * noise(k)).toFixed(2)}`,
    ),
  },
  {
    name: 'Dates with a gap',
    degree: 1,
    hasDates: true,
    text: table('date, price', 12, (k) => {
      const price = k === 4 ? 'NA' : `$${(64 - 2 * k + 3 * noise(k)).toFixed(2)}`;
      return `2025-${`${12 - k}`.padStart(2, '0')}-01, ${price}`;
    }),
  },
  {
    name: 'Noisy wave',
    degree: 7,
    text: table(
      'x, y',
      41,
      (k) => `${(k / 4 - 5).toFixed(2)}, ${(Math.sin(k / 4) + 0.2 * noise(k)).toFixed(3)}`,
    ),
  },
  { name: 'No points yet', degree: 3, text: '' },
];
