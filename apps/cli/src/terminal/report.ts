/** Formats facts for people. */

/** A name, a value, and perhaps what the value means. */
export type Fact = [name: string, value: string, remark?: string];

export function formatFacts(facts: readonly Fact[]): string {
  const width = Math.max(...facts.map(([name]) => name.length));
  return facts
    .map(([name, value, remark]) => `${name.padEnd(width)}  ${value}${remark ? `  (${remark})` : ''}\n`)
    .join('');
}

/** The first column is set to the left, and the others to the right. */
export function formatTable(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, j) => rows.reduce((most, row) => Math.max(most, row[j].length), 0));
  const pad = (cell: string, j: number) => (j === 0 ? cell.padEnd(widths[j]) : cell.padStart(widths[j]));
  return rows.map((row) => `${row.map(pad).join('  ')}\n`).join('');
}

/** At most this many digits, and no zero that only fills a place. */
export function significant(x: number, digits: number): string {
  const rounded = Number(x.toPrecision(digits));
  return Math.abs(rounded) >= 10 ** digits ? rounded.toExponential() : String(rounded);
}

export const brief = (x: number): string => (x === 0 ? '0' : x.toExponential(1));

/** Rounded up, so that what is printed is still a bound. */
export function briefBound(x: number): string {
  const nearest = Number(brief(x));
  return brief(nearest < x ? nearest + 10 ** (Math.floor(Math.log10(x)) - 1) : x);
}

export const formatShape = (shape: readonly number[]): string => shape.join('×');

export const formatJSON = (value: object): string => `${JSON.stringify(value)}\n`;

/** Text from a file must not steer the terminal. */
export const printable = (text: string): string => text.replace(/\p{C}/gu, ' ');
