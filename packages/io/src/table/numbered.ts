/** Names of rows and columns that are themselves numbers, as pandas, R and tables by year have them. */
import { FormatError, quote } from '../errors.ts';
import { isNumber } from '../text/cells.ts';
import { isMostly, kindOf } from './kinds.ts';
import type { OptionName } from './options.ts';
import type { Row } from './rows.ts';

const countsFrom = (first: number, cells: string[]) => cells.every((cell, k) => cell === String(first + k));
const countsUp = (cells: string[]) => countsFrom(0, cells) || countsFrom(1, cells);
const areIntegers = (cells: string[]) => cells.every((cell) => /^-?\d+$/.test(cell));
const stepsOf = (cells: string[]) => cells.slice(1).map((cell, k) => Number(cell) - Number(cells[k]));
const areSorted = (cells: string[]) =>
  [1, -1].some((sign) => stepsOf(cells).every((step) => sign * step > 0));
const firstCellsOf = (rows: Row[]) => rows.map(({ cells }) => cells[0]);
const numbersOf = ({ cells }: Row) => cells.filter((cell) => kindOf(cell) === 'number');
const isYear = (cell: string) => /^(?:19|20)\d\d$/.test(cell);
const isNearYears = (cell: string) => Math.abs(Number(cell) - 2000) <= 200;

/** R quotes names, and never a number. */
function isQuotedAbovePlain(row: Row, below: Row[]): boolean {
  const quotedNumbers = ({ source }: Row) => source.match(/"[\d.eE+-]+"/g)?.length ?? 0;
  const hasRowName = ({ source }: Row) =>
    Number(/^\s*"[\d.eE+-]+"/.test(source) && row.width < below[0].width);
  return (
    quotedNumbers(row) === numbersOf(row).length &&
    quotedNumbers(row) > 0 &&
    below.every((other) => quotedNumbers(other) === hasRowName(other) && !/"[\d.,-]+"\s*$/.test(other.source))
  );
}

/**
 * Whether a row whose numbers would fit their columns is a header all the same.
 * @throws FormatError if it may be either.
 */
export function isHeaderOfNumbers(row: Row, below: Row[], nameOf: OptionName): boolean {
  if (below.length === 0) return false;
  if (isQuotedAbovePlain(row, below)) return true;
  const [numbers, index] = [numbersOf(row), firstCellsOf(below)];
  const hasEmptyCorner =
    row.cells[0] === '' && index.every(Boolean) && row.cells.slice(1, row.width).every(Boolean);
  const areYears =
    numbers.length > 1 &&
    numbers.every(isYear) &&
    areSorted(numbers) &&
    !below.some((other) => numbersOf(other).length > 0 && numbersOf(other).every(isNearYears));
  if (hasEmptyCorner) {
    const hasLabels = isMostly(index, (cell) => !isNumber(cell));
    if ((hasLabels || countsUp(index)) && areSorted(numbers)) return true;
    // Rows that were filtered or sorted keep their old numbers.
    if (countsFrom(0, numbers) && (areIntegers(index) || areSorted(index))) return true;
    if (!hasLabels && !areIntegers(index)) return false;
    if (!hasLabels && !areYears && !countsUp(index)) return false;
  } else if (!areYears) return false;
  else if (kindOf(row.cells[0]) === 'word' && stepsOf(numbers).every((step) => Math.abs(step) <= 10))
    return true;
  throw new FormatError(
    `${quote(row.text)} may be a header or data. Set ${nameOf('skipRows')} to ${row.line} for a header, or to ${row.line - 1} for data.`,
    row.line,
  );
}

const hasQuotedName = ({ source }: Row) =>
  /^\s*"[^",]*"/.test(source) && /^[^"\d]*(?:"[^"]*"[^"\d]*)+\d/.test(source.slice(0, 1000));

/** The first row alone does not show it, since it may end in a remark. */
const lacksOneCell = (header: Row | undefined, body: Row[]): header is Row =>
  header !== undefined &&
  header.cells[0] !== '' &&
  header.width === body[0].width - 1 &&
  isMostly(body, ({ width }) => width > header.width);

/** A header of one cell too few, above a column that counts: R's, unless it is a title with as many words. */
const mayBeRowNames = (header: Row | undefined, body: Row[]): header is Row =>
  lacksOneCell(header, body) && body.length > 1 && countsUp(firstCellsOf(body));

/** Whether the first column names the rows. pandas gives it an empty name, and R's `write.table` none. */
export function hasRowNames(header: Row | undefined, body: Row[]): boolean {
  const width = Math.max(...body.map((row) => row.width));
  if (
    header?.cells[0] === '' &&
    header.cells[1] !== '' &&
    header.width >= width &&
    header.width <= body[0].cells.length
  )
    return true;
  if (body.every(hasQuotedName))
    return header ? lacksOneCell(header, body) : body.length > 1 && areIntegers(firstCellsOf(body));
  if (!mayBeRowNames(header, body))
    return lacksOneCell(header, body) && firstCellsOf(body).every((cell) => kindOf(cell) === 'word');
  const names = header.cells.filter(Boolean);
  if (names.every((name) => /^(?:x|[VX]\d+)$/.test(name))) return true;
  const isProse =
    /^\p{Lu}\p{Ll}+:?(?: [\p{Ll}\d]+)+$/u.test(names.join(' ')) || names.some((name) => name.includes(' '));
  const areWords = names.every((name) => kindOf(name) === 'word');
  return names.length > 1 && areWords && !isProse && body.length !== body[0].width;
}

/** A note on a first column that was kept, but may be names. */
export function doubtsAboutRowNames(header: Row | undefined, body: Row[], nameOf: OptionName): string[] {
  if (!mayBeRowNames(header, body)) return [];
  return [
    `Read column 1 as numbers. If it has the row names that R writes, set ${nameOf('labelColumns')} to 1.`,
  ];
}

/** A name, then years or rising whole numbers of a kind that no other row has, as in "dose, 10, 20, 50". */
function mayNameColumns(first: Row, others: Row[]): boolean {
  if (kindOf(first.cells[0]) !== 'word') return false;
  const numbers = numbersOf(first);
  if (first.width === 2) return numbers.some(isYear) && !others.some((row) => numbersOf(row).some(isYear));
  const areSuccessiveYears = (cells: string[]) =>
    cells.length > 1 && cells.every(isYear) && stepsOf(cells).every((step) => Math.abs(step) === 1);
  if (areSuccessiveYears(numbers)) return !others.some((row) => areSuccessiveYears(numbersOf(row)));
  return (
    numbers.length > 2 &&
    others.length > 1 &&
    areIntegers(numbers) &&
    areSorted(numbers) &&
    !others.some((row) => numbersOf(row).some((cell) => areIntegers([cell])))
  );
}

/** A note on a first row that was kept, but may be a header: pandas calls unnamed columns 0, 1, …. */
export function doubtsAboutHeader(
  [first, ...others]: Row[],
  delimiter: string,
  nameOf: OptionName,
): string[] {
  if (others.length === 0) return [];
  const isPandas = delimiter !== ' ' && countsFrom(0, first.cells);
  if (!isPandas && !mayNameColumns(first, others)) return [];
  return [
    `Line ${first.line}: Read ${quote(first.text)} as data. If it is ${isPandas ? 'the header that pandas writes' : 'a header'}, ` +
      `set ${nameOf('skipRows')} to ${first.line}.`,
  ];
}
