/**
 * The first pass over delimited text. It finds the dialect, then the types of the columns, then the rows that are no
 * data, and refuses what the text leaves open. Only the first rows are kept in memory.
 */
import type { Complex } from '@lin/core';
import { counted, FormatError, quote } from '../errors.ts';
import type { DecimalMark } from '../text/cells.ts';
import { timesPowerOfTen } from '../text/real.ts';
import { linesOf, type Text } from '../text/text.ts';
import { DECLARATION, lineAbove, withoutComments } from './comments.ts';
import { customaryMark, doubtTwoColumns, mayBeOneColumn, preferredMark, settledMark } from './decimal.ts';
import { detectDelimiter } from './dialect.ts';
import { countRowsAbove, type Header, headerAmong, SCALE_FACTOR } from './header.ts';
import { kindOf, parseNumber } from './kinds.ts';
import { doubtsAboutHeader, doubtsAboutRowNames, hasRowNames } from './numbered.ts';
import { type Delimiter, nameInCode, type OptionName, type TextOptions } from './options.ts';
import { type Row, rowsOf } from './rows.ts';
import { type Candidates, findSummaries, withoutCandidates } from './summaries.ts';
import { Tallies, Tally, type Type } from './tally.ts';

/** The delimiter is judged by this many lines, and the data must begin within as many rows. */
const HEAD_LENGTH = 50;

export interface Field {
  /** Its place among the cells of a row, from 0. */
  index: number;
  /** Empty if it has none. */
  name: string;
  type: Type;
  /** Whether the caller or the header says that it names the rows. */
  isLabels: boolean;
  tally: Tally;
}

export interface Survey {
  delimiter: Delimiter;
  decimal: DecimalMark;
  /** Whether the caller or a number has settled the mark, and not custom. */
  isDecimalSettled: boolean;
  /** The columns, without those that have neither a name nor a value. */
  fields: Field[];
  header: Header | undefined;
  /** The first row of data. */
  first: Row;
  /** The rows of data, and the rows among them that have only delimiters. */
  height: number;
  emptyRows: number;
  /** The lines among the data that are blank. */
  blankLines: number;
  notes: string[];
  nameOf: OptionName;
  rows(): Generator<Row>;
  parseNumber(cell: string): number | Complex | undefined;
}

export interface Wishes {
  /** Whether the caller takes the header, which then needs no note. */
  names?: boolean;
  preferSquare?: boolean;
}

function firstLinesOf(pieces: Iterable<string>): string[] {
  const lines: string[] = [];
  for (const line of linesOf(pieces)) if (/[^\s,;]/.test(line) && lines.push(line) === HEAD_LENGTH) break;
  return lines;
}

function checkQuotes({ hasBadQuotes, line }: Row): void {
  if (hasBadQuotes) throw new FormatError('Expected a quoted cell to end with its closing quote.', line);
}

/** Goes through all rows. It keeps the first ones and those that may be summaries, and tallies the others. */
function scan(rows: Iterable<Row>, delimiter: Delimiter) {
  const [head, tallies] = [[] as Row[], new Tallies(delimiter)];
  const candidates: Candidates = { inner: [], footer: [], levels: new Set() };
  const totals = { rows: 0, empty: 0, lastLine: 0 };
  function* counting(): Generator<Row> {
    for (const row of rows) {
      checkQuotes(row);
      totals.rows++;
      totals.empty += row.emptyAbove;
      totals.lastLine = row.line;
      if (head.length < HEAD_LENGTH) head.push(row);
      yield row;
    }
  }
  const isInHead = ({ line }: Row) => line <= head[head.length - 1].line;
  for (const row of withoutCandidates(counting(), candidates, (row) => tallies.addIfPlain(row)))
    if (!isInHead(row)) tallies.add(row);
  tallies.flush();
  return { head, tallies, candidates, totals };
}

/** Rows that may be summaries are in no column's tally yet, but their numbers show the decimal mark all the same. */
function tallyOfNumbers(rows: Iterable<Row>): Tally {
  const tally = new Tally();
  for (const { cells, line } of rows)
    for (const cell of cells) if (kindOf(cell) === 'number') tally.add(cell, line);
  return tally;
}

function scaled(parse: Survey['parseNumber'], exponent: number): Survey['parseNumber'] {
  return (cell) => {
    const value = parse(cell);
    if (typeof value === 'object')
      return { re: timesPowerOfTen(value.re, exponent), im: timesPowerOfTen(value.im, exponent) };
    return value && timesPowerOfTen(value, exponent);
  };
}

function fieldsOf({ columns }: Tallies, header: Header | undefined, labels: number): Field[] {
  const fields = columns.map((tally, index): Field => {
    const [type, isLabels] = [tally.typeWith(), index < labels];
    return {
      index,
      name: header?.names[index] ?? '',
      type: isLabels && type === 'number' ? 'text' : type,
      isLabels,
      tally,
    };
  });
  return fields.filter(({ name, tally }) => name || tally.first.filled);
}

/** The options have been checked. */
export function survey(text: Text, options: TextOptions, wishes: Wishes): Survey {
  const { skipRows, labelColumns, preferDecimal, optionName: nameOf = nameInCode } = options;
  const pieces = (onComment?: () => void) => withoutComments(text, skipRows ?? 0, onComment);
  const declared = options.delimiter ?? (DECLARATION.exec(text.start)?.[1] as Delimiter | undefined);
  const delimiter = declared ?? detectDelimiter(firstLinesOf(pieces()), options.decimal);

  let comments = 0;
  const { head, tallies, candidates, totals } = scan(
    rowsOf(
      pieces(() => comments++),
      delimiter,
    ),
    delimiter,
  );
  if (head.length === 0) throw new FormatError('Expected rows of numbers, but the file has none.');
  const notes = comments > 0 ? [`Skipped ${counted(comments, 'comment line')}.`] : [];

  const heldBack = new Set([...candidates.inner, ...candidates.footer]);
  const judged = head.filter((row, k) => k === 0 || !candidates.footer.includes(row));
  const above = head.slice(0, skipRows === undefined ? countRowsAbove(judged, tallies.columns, nameOf) : 0);
  const first = head[above.length];
  if (!first)
    throw new FormatError(
      `Expected rows of numbers, but found only text, such as ${quote(head[0].text)}.`,
      head[0].line,
    );
  const body = head.slice(above.length).filter((row) => row === first || !heldBack.has(row));
  for (const row of body) if (row === first || !tallies.addIfPlain(row)) tallies.add(row);
  tallies.flush();
  const rowsFromFirst = function* (skipped = new Set<number>()): Generator<Row> {
    for (const row of rowsOf(pieces(), delimiter))
      if (row.line >= first.line && (skipped.size === 0 || !skipped.has(row.line))) yield row;
  };

  // A header may also be a comment, or the last of the lines that the caller skips.
  const preceding = above.length > 0 ? above : [...rowsOf([`${lineAbove(text, first.line)}\n`], delimiter)];
  const labels =
    labelColumns ??
    Number(
      hasRowNames(above.at(-1), body) ||
        (above.length > 1 &&
          hasRowNames(above.at(-2), body) &&
          above.at(-2)?.cells[0] === '' &&
          above.at(-1)?.cells[0] === ''),
    );
  const width = tallies.columns.findLastIndex((tally) => tally.first.filled) + 1;
  const headers =
    above.length > 0 ? above : preceding.filter(({ cells }) => cells.some((cell) => kindOf(cell) === 'word'));
  const leastWidth = Math.max(
    Math.min(...body.map((row) => row.width)),
    tallies.columns.findLastIndex((tally) => tally.first.filled && tally.typeWith() !== 'text') + 1,
  );
  const header = headerAmong(headers, first, width, leastWidth, labels > 0);
  const exponent = Number(SCALE_FACTOR.exec(preceding.at(-1)?.source ?? '')?.[1] ?? 0);
  for (const row of above) {
    if (exponent !== 0 && row === above.at(-1)) continue;
    if (row !== header?.row || !wishes.names)
      notes.push(`Line ${row.line}: Skipped ${quote(row.text)} as a title or header.`);
  }
  if (exponent !== 0) notes.push(`Multiplied every number by 1e${exponent}, as the line above them says.`);

  const isSquare = wishes.preferSquare && body.length === width - labels;
  if (
    delimiter === ',' &&
    !declared &&
    !options.decimal &&
    preceding.at(-1)?.cells.length !== 2 &&
    !labelColumns &&
    !isSquare &&
    mayBeOneColumn(body)
  ) {
    if (preferDecimal === ',') return survey(text, { ...options, decimal: ',' }, wishes);
    if (!preferDecimal) doubtTwoColumns(body, above.at(-1), notes, nameOf);
  }
  if (!isSquare && labelColumns === undefined && labels === 0)
    notes.push(...doubtsAboutRowNames(above.at(-1), body, nameOf));
  if (!isSquare && skipRows === undefined && above.length === 0)
    notes.push(...doubtsAboutHeader(body, delimiter, nameOf));

  const numeric = [
    ...tallies.columns.slice(labels).filter((tally) => tally.typeWith() === 'number'),
    tallies.rest,
    tallyOfNumbers(heldBack),
  ];
  const settled =
    options.decimal ??
    settledMark(numeric) ??
    (preferDecimal && preferredMark(numeric, preferDecimal, notes));
  const decimal = settled ?? customaryMark(numeric, delimiter, notes, nameOf);

  const isBelowFirst = ({ line }: Row) => line > first.line;
  const [inner, footer] = [candidates.inner.filter(isBelowFirst), candidates.footer.filter(isBelowFirst)];
  const summaries = findSummaries({ ...candidates, inner, footer }, rowsFromFirst, decimal, notes);
  for (const row of [...inner, ...footer]) if (!summaries.has(row)) tallies.add(row);
  const skipped = new Set([...summaries].map(({ line }) => line));

  const outside = [...above, first, ...summaries];
  const emptyRows = totals.empty - outside.reduce((sum, row) => sum + row.emptyAbove, 0);
  // A blank line under a header may be a missing value. Under a title it is only spacing.
  const lastLineAbove = (header && above.at(-1)?.line) ?? first.line - 1;
  const parse = (cell: string) => parseNumber(cell, decimal);
  return {
    delimiter,
    decimal,
    isDecimalSettled: settled !== undefined,
    fields: fieldsOf(tallies, header, labels),
    header,
    first,
    height: totals.rows - above.length - summaries.size,
    emptyRows,
    blankLines: totals.lastLine - lastLineAbove - (totals.rows - above.length) - emptyRows,
    notes,
    nameOf,
    rows: () => rowsFromFirst(skipped),
    parseNumber: exponent === 0 ? parse : scaled(parse, exponent),
  };
}
