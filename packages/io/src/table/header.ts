/**
 * Finds where the data begin, by comparing the first rows with the types of their columns.
 *
 *   Stiffness, run 3         title
 *         x     y            header
 *         m     N            units
 *   a     4     1            data
 *   b     1     3
 */
import { FormatError, quote } from '../errors.ts';
import { isMostly, isValue, type Kind, kindOf, modeOf } from './kinds.ts';
import { isHeaderOfNumbers } from './numbered.ts';
import type { OptionName } from './options.ts';
import type { Row } from './rows.ts';
import { Tally, type Type } from './tally.ts';

/** MATLAB prints a common factor above a matrix. */
export const SCALE_FACTOR = /^\s*1\.0+e([+-]\d+) *\*\s*$/;
/** MATLAB and Octave print the name of a variable above its value. */
const ASSIGNMENT = /^\s*\w+ *=\s*$/;
/** Under a header, as in Markdown. */
const RULE = /^:?[-=]{3,}:?$/;
const UNIT =
  /^(?:[[(].*[\])]|[pnuµμmcdhkMG]?(?:m|s|g|l|L|V|A|W|Wh|N|Pa|Hz|J|K|F|Ω|mol|eV|bar)[²³23]?|°.?|deg.*|%|\p{Sc}|-|\S+\/\S+|h|min|sec|d|yr|rad|rpm|ppm|dB|psi|ft|in|lbs?|mph|USD|EUR|GBP|(?:unit|count|year|day|hour|minute|second|volt|metre|meter)s?)$/u;

/** A row is `unsure` if only a header below it would show that it is no data. */
type Verdict = 'above' | 'data' | 'unsure';

/** What the rows below one row are like. */
interface Below {
  /** Those of the first rows that have a value. */
  rows: Row[];
  types: Type[];
}

const isName = (kind: Kind) => kind === 'word' || kind === 'i';

/** The columns in which a row has a value of their type, and those in which it has something that could be a name. */
function compare(kinds: Kind[], types: Type[]): { fitting: number[]; named: number[] } {
  const typed = [...kinds.keys()].filter((column) => (types[column] ?? 'text') !== 'text');
  return {
    fitting: typed.filter((column) => kinds[column] === types[column]),
    named: typed.filter(
      (column) => kinds[column] !== types[column] && (kinds[column] === 'word' || isValue(kinds[column])),
    ),
  };
}

function checkNotValue(row: Row, kinds: Kind[], { rows }: Below, nameOf: OptionName): void {
  const { line, text } = row;
  if (kinds.includes('i') && kinds.every((kind) => kind === 'i' || kind === 'missing')) {
    throw new FormatError(
      `${quote(text)} may be a column's name or the imaginary unit. Set ${nameOf('skipRows')} to ${line} for a name, or to ${line - 1} for a number.`,
      line,
    );
  }
  if (kinds[0] === 'word' && / -?\d+[.,]\d+$/.test(text) && isMostly(rows, ({ width }) => width === 1)) {
    throw new FormatError(
      `${quote(text)} may be a title or a value. If it is a value, remove the words. Only if it is a title, set ${nameOf('skipRows')} to ${line}.`,
      line,
    );
  }
}

function judge(row: Row, kinds: Kind[], below: Below, hasHeader: boolean, nameOf: OptionName): Verdict {
  if (row.hasBadQuotes) return 'data';
  if (SCALE_FACTOR.test(row.source) || row.cells.every((cell) => !cell || RULE.test(cell))) return 'above';
  // With no values to compare it with, the first row of words is the header.
  if (below.rows.length === 0 && !below.types.some((type) => type !== 'text'))
    return !hasHeader && kinds.includes('word') && !kinds.includes('number') ? 'above' : 'data';
  checkNotValue(row, kinds, below, nameOf);
  const { fitting, named } = compare(kinds, below.types);
  if (fitting.length === 0 && named.length > 0) return 'above';
  if (!kinds.some(isValue)) {
    const isTitle =
      !hasHeader && kinds.includes('word') && kinds.every((kind, k) => isName(kind) || !row.cells[k]);
    return isTitle ? 'above' : 'unsure';
  }
  // A title may hold a number, as "Run 3" does, but then it is not shaped like the rows below.
  if (kinds[0] === 'word' && isMostly(below.rows, ({ width }) => width !== row.width)) {
    if (named.length > 0 && !hasHeader) return 'above';
    if (row.width < modeOf(below.rows.map(({ width }) => width))) return 'unsure';
  }
  if (!hasHeader && isHeaderOfNumbers(row, below.rows, nameOf)) return 'above';
  return named.length > 0 ? 'unsure' : 'data';
}

/**
 * The number of rows above the data.
 * @param head The first rows.
 * @param tallies Of all later rows.
 */
export function countRowsAbove(head: Row[], tallies: Tally[], nameOf: OptionName): number {
  const kinds = head.map(({ cells }) => cells.map(kindOf));
  function rowsBelow(k: number): Below {
    const valued = [...head.keys()].filter((other) => other >= k && kinds[other].some(isValue));
    // Titles with a number in them must not decide the types.
    const later = valued.filter((other) => other > k);
    const usual = modeOf((later.length > 0 ? later : valued).map((other) => kinds[other].length));
    const like = valued.filter((other) => kinds[other].length === usual);
    const types = Array.from({ length: Math.max(usual, tallies.length) }, (_, column) => {
      const [tally, cells] = [
        tallies[column] ?? new Tally(),
        like.map((other) => kinds[other][column] ?? 'missing'),
      ];
      return tally.first.filled || cells.some((kind) => kind !== 'missing') ? tally.typeWith(cells) : 'text';
    });
    return { rows: later.map((other) => head[other]), types };
  }

  let [count, hasHeader] = [0, false];
  for (const [k, row] of head.entries()) {
    const below = rowsBelow(k);
    const verdict = judge(row, kinds[k], below, hasHeader, nameOf);
    // A first line that stands apart, or a labelled fact such as "Rows: 4", is a title if a header follows.
    const standsApart = k === 0 && head[1]?.line > row.line + 1;
    const mayBeTitle = !hasHeader && kinds[k][0] === 'word' && (standsApart || row.cells[0].endsWith(':'));
    if (verdict === 'data' && !mayBeTitle) break;
    if (verdict !== 'above') continue;
    count = k + 1;
    const filled = row.cells.filter(Boolean).length;
    const usual = modeOf(below.rows.map(({ cells }) => cells.filter(Boolean).length));
    hasHeader ||=
      below.rows.length === 0 ||
      (filled >= usual - 1 && filled > usual / 2 && row.cells.length <= below.types.length + 1);
  }
  if (count < head.length && !hasHeader) {
    const { fitting, named } = compare(kinds[count], rowsBelow(count).types);
    const { cells, line } = head[count];
    if (fitting.length > 0 && named.length > 0) {
      throw new FormatError(
        `This line has both values and text, ${quote(cells[named[0]])} in column ${named[0] + 1}. If it is data, correct that cell, ` +
          `or set ${nameOf('skipRows')} to ${line - 1} to keep it as text. Only if it is a header, set ${nameOf('skipRows')} to ${line}.`,
        line,
      );
    }
  }
  return count;
}

export interface Header {
  row: Row;
  /** One for each cell of a row of data. */
  names: string[];
}

/**
 * The last of these rows that names most columns, unless it holds units or remarks and the one above has names.
 * @param first The first row of data.
 * @param width The number of columns.
 * @param leastWidth The same, without the remarks that only some rows end in.
 */
export function headerAmong(
  rows: Row[],
  first: Row,
  width: number,
  leastWidth: number,
  hasRowNames: boolean,
): Header | undefined {
  const headers = rows.flatMap((row) => {
    let names = row.cells.slice(0, row.width);
    // As in "Data: y x".
    if (names.length === width + 1 && names[0].endsWith(':')) names = names.slice(1);
    if (names.length === width - 1 && hasRowNames) names = ['', ...names];
    const filled = names.filter(Boolean);
    const fits =
      names.length === width ||
      names.length === leastWidth ||
      names.length === first.cells.length ||
      (row.cells.length === first.cells.length && filled.length > width / 2);
    const isOrnament =
      filled.every((name) => RULE.test(name)) || SCALE_FACTOR.test(row.source) || ASSIGNMENT.test(row.source);
    return fits && !isOrnament ? [{ row, names }] : [];
  });
  const isUnits = ({ names }: Header) => isMostly(names.filter(Boolean), (name) => UNIT.test(name));
  const areDistinct = (names: string[]) => new Set(names).size === names.length;
  // As in a first row of results that reads "ND, ND" or "<5, ND".
  const isRemarks = ({ names }: Header) =>
    !areDistinct(names.filter(Boolean)) || names.some((name) => /^[<>] ?[\d.,]+$/.test(name));
  const [before, last] = [headers.at(-2), headers.at(-1)];
  return before && last && (isUnits(last) || isRemarks(last)) && areDistinct(before.names) ? before : last;
}
