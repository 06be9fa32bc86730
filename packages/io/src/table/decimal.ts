/** Finds the decimal mark, which is one for the whole file. */
import { FormatError, quote } from '../errors.ts';
import { type DecimalMark, parseCell } from '../text/cells.ts';
import type { Delimiter, OptionName } from './options.ts';
import type { Row } from './rows.ts';
import { type Cell, earliest, type Tally } from './tally.ts';

const firstOf = (tallies: Tally[], what: keyof Tally['first']) =>
  earliest(tallies.map(({ first }) => first[what]));

/** The mark of the first number that only one mark explains. */
export function settledMark(tallies: Tally[]): DecimalMark | undefined {
  const [point, comma] = [firstOf(tallies, '.'), firstOf(tallies, ',')];
  const first = earliest([point, comma]);
  return first && (first === point ? '.' : ',');
}

/** The caller's mark. It gets a note if it makes thousands of what would be a fraction without it. */
export function preferredMark(tallies: Tally[], mark: DecimalMark, notes: string[]): DecimalMark {
  const cell = firstOf(tallies, mark === ',' ? 'open .' : 'open ,');
  if (cell) {
    notes.push(
      `Line ${cell.line}: Read ${quote(cell.text)} as thousands, since the decimal mark elsewhere is "${mark}".`,
    );
  }
  return mark;
}

/** A program that pads 1.2 to 1.200 would pad the 950 in the same column too. */
const paddedBesideInteger = ({ first }: Tally) => first.integer && first['open 0'];

/**
 * Semicolons are the custom where the comma is the decimal mark. So between them, either mark gets a note. Spreadsheets
 * of any country copy with tabs, and there a point gets one if its column speaks for thousands.
 */
export function customaryMark(
  tallies: Tally[],
  delimiter: Delimiter,
  notes: string[],
  nameOf: OptionName,
): DecimalMark {
  const [point, comma] = [firstOf(tallies, 'open .'), firstOf(tallies, 'open ,')];
  const copied = delimiter === '\t' && !comma ? earliest(tallies.map(paddedBesideInteger)) : undefined;
  const cell = delimiter === ';' ? (comma ?? point) : copied;
  if (!cell || (point && comma)) return '.';
  notes.push(
    `Line ${cell.line}: Read ${quote(cell.text)} as a decimal fraction. If it counts thousands, set ${nameOf('decimal')} to "${comma ? '.' : ','}".`,
  );
  return comma ? ',' : '.';
}

/** A cell of this column that custom does not settle, in a file with nothing better to go by. */
export function openCell(tally: Tally, delimiter: Delimiter, custom: DecimalMark): Cell | undefined {
  const padded = delimiter === ';' ? paddedBesideInteger(tally) : undefined;
  return padded ?? (custom === '.' ? tally.first['open ,'] : undefined);
}

export function markUnknown({ text, line }: Cell, nameOf: OptionName): FormatError {
  const [name, own, other] = text.includes(',') ? ['comma', ',', '.'] : ['point', '.', ','];
  return new FormatError(
    `The ${name} in ${quote(text)} may mark decimals or thousands. Set ${nameOf('decimal')} to "${own}" for decimals, or to "${other}" for thousands.`,
    line,
  );
}

/** Lines such as "1,5" are two columns to CSV, but also how one column with decimal commas is saved. */
export const mayBeOneColumn = (rows: Row[]): boolean =>
  rows.every(({ cells, source }) => cells.length <= 2 && parseCell(source.trim(), ',') !== undefined);

/** @param above The row above the data. One cell there may be the name of one column. */
export function doubtTwoColumns(
  rows: Row[],
  above: Row | undefined,
  notes: string[],
  nameOf: OptionName,
): void {
  if (!rows.every(({ cells }) => cells.length === 2)) return;
  const advice = `Set ${nameOf('decimal')} to "," for one column, or to "." for two.`;
  const isNamed = above?.cells.length === 1 && above.line === rows[0].line - 1 && rows.length > 2;
  const suspect = isNamed ? rows[0] : rows.find(({ cells }) => /^0\d/.test(cells[1]));
  if (suspect)
    throw new FormatError(
      `${quote(suspect.source.trim())} may be one number or two. ${advice}`,
      suspect.line,
    );
  notes.push(
    `Line ${rows[0].line}: Read ${quote(rows[0].source.trim())} as two numbers, not as one with a decimal comma. ${advice}`,
  );
}
