/** Finds the delimiter: the one under which the rows have the same number of cells. */
import { type DecimalMark, isNumber } from '../text/cells.ts';
import { isMostly, isValue, kindOf, modeOf } from './kinds.ts';
import { DELIMITERS, type Delimiter } from './options.ts';
import { type Row, rowsOf, segmentsOf } from './rows.ts';

/** The delimiter is judged by about this many characters of each line. */
const JUDGED_LENGTH = 1024;

/** How the first lines look under one delimiter. */
interface Trial {
  delimiter: Delimiter;
  rows: Row[];
  /** The later half of the rows with a digit, which titles hardly reach. */
  data: Row[];
  /** How many rows have the usual number of cells. */
  agreeing: number;
}

const valuesIn = ({ cells }: Row) => cells.filter((cell) => isValue(kindOf(cell))).length;
const hasValue = ({ cells }: Row) => cells.some((cell) => isValue(kindOf(cell)) || /^nan$/i.test(cell));
/** Tabs before a lone cell only indent it. */
const isDivided = ({ cells, width, source }: Row) =>
  (source[0] === '\t' ? cells.filter(Boolean).length : width) > 1;

function trialOf(lines: string[], delimiter: Delimiter): Trial {
  const cropped = lines.map((line) => {
    const [start] = segmentsOf(line.slice(0, 2 * JUDGED_LENGTH), delimiter, JUDGED_LENGTH);
    return `${start}\n`;
  });
  const rows = [...rowsOf([cropped.join('')], delimiter)];
  // The sample may end within a quoted cell.
  if (rows.length > Math.max(10, lines.length / 2) && rows.at(-1)?.hasBadQuotes) rows.pop();
  const withDigits = rows.filter(({ source }) => /\d|nan|inf/i.test(source));
  const judged = withDigits.length > 0 ? withDigits : rows;
  const least = /^\W*\p{L}/u.test(judged.at(-2)?.source ?? '') ? 1 : 2;
  const data = judged.slice(-Math.max(least, Math.floor(judged.length / 2)));
  const usual = modeOf(data.map(({ cells }) => cells.length));
  return { delimiter, rows, data, agreeing: rows.filter(({ cells }) => cells.length === usual).length };
}

/** Whether a cell is numbers that another delimiter would have parted or ended. */
function runsTogether(cell: string, delimiter: Delimiter): boolean {
  if (/\d[,;|]$/.test(cell)) return true;
  // Cut at its commas, "1,5 200,5" would pass for 1, 5 200 and 5.
  if (isNumber(cell)) return delimiter === ',' && /^\d+ \d/.test(cell);
  const parts = cell.split(/[\t;|, ]+/).filter(Boolean);
  return parts.length > 1 && parts.every(isNumber) && !isValue(kindOf(cell));
}

const isClean = (row: Row, delimiter: Delimiter) =>
  !row.hasBadQuotes && hasValue(row) && !row.cells.some((cell) => runsTogether(cell, delimiter));

/** Whether the delimiter cuts the rows between their values, or else into as many cells as a header has. */
function isPlausible({ delimiter, rows, data, agreeing }: Trial): boolean {
  if (isMostly(data, (row) => isDivided(row) && isClean(row, delimiter))) return true;
  return agreeing === rows.length && isDivided(rows[0]) && !hasValue(rows[0]) && data.some(hasValue);
}

/** Whether every comma of the data is within a value or within quotes. */
function explainsCommas({ delimiter, data }: Trial): boolean {
  const isExplained = (cell: string, { source }: Row) =>
    !cell.includes(',') || source.includes(`"${cell}"`) || (!cell.endsWith(',') && isValue(kindOf(cell)));
  return delimiter !== ',' && data.every((row) => row.cells.every((cell) => isExplained(cell, row)));
}

/** The earlier delimiter wins a tie. */
const mostRegular = (trials: Trial[]): Trial | undefined =>
  [...trials].sort((a, b) => b.agreeing - a.agreeing)[0];

export function detectDelimiter(lines: string[], decimal: DecimalMark | undefined): Delimiter {
  if (lines.length === 0) return '\t';
  // Beside decimal commas, commas can only separate cells that are quoted.
  const hasQuotes = lines.some((line) => line.includes('"'));
  const all = DELIMITERS.filter((delimiter) => delimiter !== decimal || hasQuotes)
    .map((delimiter) => trialOf(lines, delimiter))
    .filter(({ rows }) => rows.length > 0);
  // A quote that is left open spoils every trial, and is reported later.
  const wellQuoted = all.filter(({ rows }) => !rows.some(({ hasBadQuotes }) => hasBadQuotes));
  const trials = wellQuoted.some(isPlausible) ? wellQuoted : all;
  const plausible = trials.filter(isPlausible);
  const isDecimalComma = ({ delimiter, agreeing }: Trial) =>
    delimiter === ',' &&
    plausible.some(
      (other) => explainsCommas(other) && (other.delimiter !== ' ' || other.agreeing > agreeing),
    );
  // Text is full of blanks, so they divide cells only if nothing else does.
  const marked = (among: Trial[]) =>
    among.filter((trial) => trial.delimiter !== ' ' && !isDecimalComma(trial));
  const best =
    mostRegular(marked(plausible)) ??
    plausible.find(({ delimiter }) => delimiter === ' ') ??
    // What is left has ragged rows, many missing values, only text, or one column.
    mostRegular(trials.filter(({ data }) => data.some((row) => valuesIn(row) > 1))) ??
    mostRegular(marked(trials).filter(({ data }) => isMostly(data, ({ cells }) => cells.length > 1))) ??
    trials.find(({ rows }) =>
      rows.some((row) => isDivided(row) && row.cells.every((cell) => !cell || isNumber(cell))),
    );
  return best?.delimiter ?? '\t';
}
