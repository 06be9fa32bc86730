/** Finds the rows that sum up the data or remark on them. A label is not proof: "Average" is also a grade. */
import { quote } from '../errors.ts';
import type { DecimalMark } from '../text/cells.ts';
import { isMostly, parseNumber } from './kinds.ts';
import type { Row } from './rows.ts';

const TOTAL = /^(?:grand |sub-?)?(?:total|sum|summe|gesamt)s?:?$/i;
/** A row with such a label, or with none, is a total only if its numbers show it. */
const PERHAPS_TOTAL = /^(?:(?:grand )?totals?\b.+|.+ total|all|overall|)$/i;
const MEAN = /^(?:average|avg\.?|mean|mittelwert|moyenne)s?:?$/i;
const STATISTIC =
  /^(?:median|min(?:imum)?|max(?:imum)?|count|n|sd|std\.?(?: ?dev\.?)?|stdev|standard deviation|variance):?$/i;
const FOOTNOTE = /^(?:(?:sources?|notes?) ?:|©|\*+ ?\p{L})/iu;

/** More rows than this at the end of a table are data, whatever their labels. */
const LONGEST_FOOTER = 12;
/** The sum of fewer rows is too often the next number by chance. */
const FEWEST_SUMMED = 3;

/** The first cell that is neither empty nor a number. */
const labelOf = ({ cells }: Row) => cells.find((cell) => cell && !/^[\d.,+-]+$/.test(cell)) ?? '';

const isLabelledTotal = (row: Row): boolean => TOTAL.test(labelOf(row));

function mayBeFooter(row: Row, previous: Row | undefined): boolean {
  const label = labelOf(row);
  if (!label) return row.cells[0] === '' && Boolean(previous?.cells[0]);
  return [TOTAL, PERHAPS_TOTAL, MEAN, STATISTIC, FOOTNOTE].some((pattern) => pattern.test(label));
}

/** Half a unit in the last place that the cell shows. */
const roundingOf = (cell: string) => Number(`0.5e-${/[.,](\d+)\D*$/.exec(cell)?.[1].length ?? 0}`);

/** The lines of the candidates in which most numbers are the sum or the mean of the data above them. */
function confirmed(candidates: Row[], rows: Iterable<Row>, decimal: DecimalMark): Set<number> {
  const [lines, found] = [new Set(candidates.map(({ line }) => line)), new Set<number>()];
  const [sums, counts]: number[][] = [[], []];
  for (const row of rows) {
    const numbers = row.cells.flatMap((cell, column) => {
      const value = parseNumber(cell, decimal);
      return typeof value === 'number' && !Number.isNaN(value) ? [{ cell, column, value }] : [];
    });
    if (lines.has(row.line)) {
      const label = labelOf(row);
      const [isMean, needsProof] = [MEAN.test(label), PERHAPS_TOTAL.test(label)];
      const agrees = isMostly(numbers, ({ cell, column, value }) => {
        const gap = Math.abs(value - sums[column] / (isMean ? counts[column] : 1));
        const isTelling = !needsProof || (value !== 0 && counts[column] >= FEWEST_SUMMED);
        return isTelling && gap <= roundingOf(cell) + 1e-9 * Math.abs(value);
      });
      if (agrees) found.add(row.line);
      if (agrees || !needsProof) continue;
    }
    for (const { column, value } of numbers) {
      sums[column] = (sums[column] ?? 0) + value;
      counts[column] = (counts[column] ?? 0) + 1;
    }
  }
  return found;
}

export interface Candidates {
  /** Rows labelled as totals that have data below them. */
  inner: Row[];
  /** The last rows, as far as their labels are those of a footer. */
  footer: Row[];
  /** The labels of this kind that were also seen on rows of data. */
  levels: Set<string>;
}

/** Keeps the candidates apart as the rows go by, and passes the others on. */
export function* withoutCandidates(
  rows: Iterable<Row>,
  candidates: Candidates,
  isPlain: (row: Row) => boolean,
): Generator<Row> {
  const { inner, footer, levels } = candidates;
  function* release(count: number): Generator<Row> {
    for (const row of footer.splice(0, count)) {
      if (isLabelledTotal(row)) inner.push(row);
      else {
        levels.add(labelOf(row));
        yield row;
      }
    }
  }
  let previous: Row | undefined;
  for (const row of rows) {
    const isCounted = isPlain(row);
    const isCandidate = !isCounted && mayBeFooter(row, previous);
    previous = row;
    if (isCandidate) {
      if (footer.push(row) > LONGEST_FOOTER) yield* release(1);
      continue;
    }
    if (footer.length > 0) yield* release(footer.length);
    if (!isCounted) yield row;
  }
}

/**
 * The candidates that are no data.
 * @param rows Gives the rows of the table again.
 */
export function findSummaries(
  { inner, footer, levels }: Candidates,
  rows: () => Iterable<Row>,
  decimal: DecimalMark,
  notes: string[],
): Set<Row> {
  const all = [...inner, ...footer];
  const sums = all.length > 0 ? confirmed(all, rows(), decimal) : new Set();
  const summaries = new Set<Row>();
  const keep = (row: Row, what: string) =>
    notes.push(
      `Line ${row.line}: Read ${quote(labelOf(row))} as data, since its numbers are not the ${what} of the rows above.`,
    );
  // Several totals are those of groups. A lone one amid the data may be a name.
  const isName = inner.length === 1 && !footer.some(isLabelledTotal) && !sums.has(inner[0].line);
  if (isName) keep(inner[0], 'sums');
  else for (const row of inner) summaries.add(row);
  const isProven = (row: Row) => {
    const label = labelOf(row);
    return sums.has(row.line) && (PERHAPS_TOTAL.test(label) || (MEAN.test(label) && !levels.has(label)));
  };
  const isStatistic = (row: Row) => STATISTIC.test(labelOf(row)) && !levels.has(labelOf(row));
  let isBelowData = false;
  for (const row of footer) {
    const label = labelOf(row);
    const isMean = MEAN.test(label) && !levels.has(label);
    const isRemark =
      FOOTNOTE.test(label) &&
      !row.cells.slice(1).some((cell) => parseNumber(cell, decimal) !== undefined) &&
      label === row.cells[0];
    isBelowData ||= TOTAL.test(label) || isRemark || isProven(row);
    // A sum or mean that agrees without this row shows that it is no data.
    if (isBelowData || (isStatistic(row) && footer.some(isProven))) summaries.add(row);
    else if (isMean) keep(row, 'means');
  }
  // Alone, a short label such as "Max", "N" or "SD" is more likely a name.
  const kept = footer.filter((row) => isStatistic(row) && !summaries.has(row));
  if (kept.length > 1 || kept.some((row) => labelOf(row).length > 3))
    notes.push(
      `Line ${kept[0].line}: Read ${kept.map((row) => quote(labelOf(row))).join(', ')} as data. Remove any row that only sums up the others.`,
    );
  const totals = [...summaries].filter(isLabelledTotal);
  if (totals.length > 0) {
    const others = totals.length > 1 ? `, and ${totals.length - 1} more below it` : '';
    notes.push(`Line ${totals[0].line}: Skipped a row of totals${others}.`);
  }
  for (const row of footer)
    if (summaries.has(row) && !isLabelledTotal(row))
      notes.push(`Line ${row.line}: Skipped ${quote(row.text)} as a summary or footnote.`);
  return summaries;
}
