/** Counts the kinds of cell in each column, which give its type. */
import type { DecimalMark } from '../text/cells.ts';
import { parseDate } from './dates.ts';
import { type Kind, kindOf, PLAIN, PLAIN_DATE, parseNumber, plainPattern, signOf } from './kinds.ts';
import type { Row } from './rows.ts';

/** `number` includes complex numbers. */
export type Type = 'number' | 'date' | 'time' | 'boolean' | 'text';

/** What a cell tells of how its column is written. */
type Evidence =
  /** A number that only this decimal mark explains. */
  | DecimalMark
  /** A number such as 1.234 or 1,234, which either mark explains. */
  | `open ${DecimalMark}`
  /** One of those that ends in 0, as in 1.200. */
  | 'open 0'
  | 'integer'
  | 'percentage'
  | 'no percentage'
  | 'second currency'
  | 'day-first'
  | 'month-first'
  /** A date that the two orders read differently. */
  | 'open order';

export interface Cell {
  text: string;
  line: number;
}

export const earliest = (cells: (Cell | undefined)[]): Cell | undefined =>
  cells.reduce((first, cell) => (cell && (!first || cell.line < first.line) ? cell : first), undefined);

export class Tally {
  readonly counts: Record<Kind, number> = {
    missing: 0,
    placeholder: 0,
    number: 0,
    i: 0,
    date: 0,
    time: 0,
    boolean: 0,
    word: 0,
    garbled: 0,
  };
  /** The earliest example of each. Rows may be added in any order. */
  readonly first: Partial<Record<Kind | Evidence | 'filled', Cell>> = {};
  private currency: string | undefined;

  add(text: string, line: number): void {
    const isPlain = PLAIN.test(text);
    const kind = isPlain ? 'number' : kindOf(text);
    this.counts[kind]++;
    // One plain number with a decimal point has told all that later ones could.
    const { '.': point, 'no percentage': bare } = this.first;
    if (!text || (isPlain && point && bare && point.line < line)) return;
    this.witness('filled', text, line);
    this.witness(kind, text, line);
    if (kind === 'number') this.addNumber(text, line, isPlain);
    else if (kind === 'date' && !/^\d{4}/.test(text)) this.addDate(text, line);
  }

  /** The type of most cells, with these further ones. A column of missing values is one of numbers. */
  typeWith(kinds: readonly Kind[] = []): Type {
    const counts = { ...this.counts };
    for (const kind of kinds) counts[kind]++;
    const { number, i, date, time, boolean, word, garbled } = counts;
    const others = date + time + boolean + word + (word > 0 ? i : 0);
    if (number + garbled >= others && (number > 0 || garbled + others === 0)) return 'number';
    const half = (number + garbled + others) / 2;
    if (date >= half) return 'date';
    if (time >= half) return 'time';
    return boolean === 2 * half ? 'boolean' : 'text';
  }

  private witness(what: keyof Tally['first'], text: string, line: number): void {
    if (line < (this.first[what]?.line ?? Infinity)) this.first[what] = { text, line };
  }

  private addNumber(text: string, line: number, isPlain: boolean): void {
    const sign = isPlain ? undefined : signOf(text);
    if (sign === '%') this.witness('percentage', text, line);
    else if (text !== '0') this.witness('no percentage', text, line);
    if (sign && sign !== '%') {
      this.currency ??= sign;
      if (sign !== this.currency) this.witness('second currency', text, line);
    }
    if (!/[.,．，]/.test(text)) {
      this.witness('integer', text, line);
      return;
    }
    const [withPoint, withComma] = [parseNumber(text, '.'), parseNumber(text, ',')];
    if (withPoint === undefined || withComma === undefined)
      this.witness(withPoint === undefined ? ',' : '.', text, line);
    else if (typeof withPoint === 'number') {
      this.witness(text.includes(',') ? 'open ,' : 'open .', text, line);
      if (text.endsWith('0')) this.witness('open 0', text, line);
    }
  }

  private addDate(text: string, line: number): void {
    const [dayFirst, monthFirst] = [parseDate(text, 'day-first'), parseDate(text, 'month-first')];
    if (dayFirst === monthFirst) return;
    this.witness(
      monthFirst === undefined ? 'day-first' : dayFirst === undefined ? 'month-first' : 'open order',
      text,
      line,
    );
  }
}

/** A tally for each column. */
export class Tallies {
  readonly columns: Tally[] = [];
  /** For the decimal marks past the judged columns. */
  readonly rest = new Tally();
  private mark: DecimalMark | undefined;
  /** Matches a row of plain cells of these kinds, which is counted without being split. */
  private plainRow: RegExp | undefined;
  private kinds: Kind[] = [];
  private plainRows = 0;

  constructor(private readonly delimiter: string) {}

  /** Whether the row was one of plain cells that tells nothing new, and is now counted. */
  addIfPlain(row: Row): boolean {
    const isPlain = this.plainRow?.test(row.source) ?? false;
    if (isPlain) this.plainRows++;
    return isPlain;
  }

  add(row: Row): void {
    const { cells, line, rest } = row;
    const known = this.mark;
    for (const [column, cell] of cells.entries()) {
      if (column === this.columns.length) this.columns.push(new Tally());
      this.columns[column].add(cell, line);
      this.mark ??= markOf(this.columns[column]);
    }
    if (rest) this.addRest(rest(), line);
    else if (!this.plainRow || this.mark !== known) this.expectRowsLike(cells);
  }

  /** Brings the counts up to date. */
  flush(): void {
    for (const [column, kind] of this.kinds.entries()) this.columns[column].counts[kind] += this.plainRows;
    this.plainRows = 0;
  }

  private addRest(cells: Iterable<string>, line: number): void {
    if (this.mark) return;
    for (const cell of cells) {
      if (cell.includes('.') || cell.includes(',')) this.rest.add(cell, line);
      this.mark = markOf(this.rest);
      if (this.mark) return;
    }
  }

  private expectRowsLike(cells: string[]): void {
    if (this.mark === this.delimiter || (!this.mark && cells.some((cell) => /[.,]/.test(cell)))) return;
    const isPlain = (cell: string) =>
      /^[\d+-]/.test(cell) && !signOf(cell) && ['number', 'date'].includes(kindOf(cell));
    if (!cells.every(isPlain)) return;
    const kinds = cells.map(kindOf);
    const dates = kinds.lastIndexOf('date') + 1;
    // With its dates first, the pattern is short for any width.
    if (kinds.slice(0, dates).includes('number')) return;
    this.flush();
    this.kinds = kinds;
    const cellsOf = (pattern: string, count: number) =>
      `(?: *"?${pattern}"?(?:[${this.delimiter}](?!$)|$)){${count}}`;
    this.plainRow = new RegExp(
      `^${cellsOf(PLAIN_DATE, dates)}${cellsOf(plainPattern(this.mark), cells.length - dates)}$`,
    );
  }
}

function markOf({ first }: Tally): DecimalMark | undefined {
  if (first['.']) return '.';
  return first[','] && ',';
}
