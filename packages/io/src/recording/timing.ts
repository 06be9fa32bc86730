/** Which column of a table holds its times, and what rate the table has. */
import { FormatError, quote } from '../errors.ts';
import { type Column, defaultName } from '../table/columns.ts';
import { statedRateOf, statedUnitOf } from './preamble.ts';
import { isNamedAsTimes, rateOf, type Times, timesIn, unevennessOf } from './times.ts';

export interface Timing {
  /** The column that is no signal, as it tells when or where. */
  readonly column?: Column;
  readonly rate?: number;
  readonly isReversed?: boolean;
  readonly notes: string[];
}

export interface TimingOptions {
  readonly chosen: Column | undefined;
  readonly allowsUnevenTimes: boolean;
  /** Whether an evenly spaced first column may be taken for times. */
  readonly guesses: boolean;
}

/** Fewer rows can be evenly spaced by chance. */
const LEAST_ROWS_TO_GUESS = 8;
const MS_PER_DAY = 86_400_000;

/** The type that a column would have but for a stray or doubtful cell. */
const seemingType = (column: Column) => (column.type === 'text' ? column.doubt?.type : column.type);

export const isSignal = (column: Column): boolean =>
  ['number', 'complex'].includes(seemingType(column) ?? '');

const isEven = (column: Column) => column.type === 'number' && unevennessOf(column.values) === undefined;

/** The column that its name or its cells declare to be times, if there is a signal beside it. */
export function declaredTimes(columns: readonly Column[]): Column | undefined {
  // A capital T is as likely a temperature.
  const isNamed = (column: Column) =>
    seemingType(column) === 'number' &&
    isNamedAsTimes(column.name) &&
    (!/^T(?![A-Za-z])/.test(column.name) || isEven(column));
  const found =
    columns.find(isNamed) ??
    columns.find((column) => seemingType(column) === 'time') ??
    columns.find((column) => seemingType(column) === 'date');
  return columns.some((column) => column !== found && isSignal(column)) ? found : undefined;
}

/** A time of day goes on past midnight if the table has the dates too. */
function withDates(column: Column, columns: readonly Column[]): Column {
  const dates = columns.find(({ type }) => type === 'date');
  if (column.type !== 'time' || dates?.type !== 'date') return column;
  const midnightOf = (date: number) => Math.floor(date / MS_PER_DAY) * MS_PER_DAY;
  return { ...column, values: column.values.map((time, k) => midnightOf(dates.values[k]) + time) };
}

function fromTimes({ name, values, unit }: Times, isNumeric: boolean): Timing {
  const unevenness = unevennessOf(values);
  if (unevenness) throw new FormatError(`The times in ${quote(name)} are not evenly spaced: ${unevenness}.`);
  const isReversed = values[1] < values[0];
  const order = isReversed ? ' They run backward, so the rows are reversed.' : '';
  if (!unit)
    return {
      isReversed,
      notes: [`The times in ${quote(name)} have no known unit, and give no rate.${order}`],
    };
  const rate = rateOf(values, unit);
  const times = `The times in ${quote(name)}${isNumeric ? `, read as ${unit.name},` : ''}`;
  return {
    rate,
    isReversed,
    notes: [`${times} give ${Number(rate.toPrecision(7))} samples a second.${order}`],
  };
}

/** @param lines The first lines of the text, which may state a rate or a unit. */
function fromColumn(
  column: Column,
  columns: readonly Column[],
  lines: readonly string[],
  isLenient: boolean,
): Timing {
  try {
    const unit = column === columns[0] ? statedUnitOf(lines) : undefined;
    return { column, ...fromTimes(timesIn(withDates(column, columns), unit), column.type === 'number') };
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    if (!isLenient) throw new FormatError(`${error.message} To take the rows as evenly spaced, give a rate.`);
    return { column, notes: [`${error.message} The rows are taken as evenly spaced.`] };
  }
}

/** An evenly spaced first column is no signal. Without a header it is taken for times, unless it numbers the rows. */
function guessed(columns: readonly Column[], lines: readonly string[], hasRate: boolean): Timing {
  const [column, ...others] = columns;
  if (
    column.type !== 'number' ||
    column.values.length < LEAST_ROWS_TO_GUESS ||
    !isEven(column) ||
    !others.some(isSignal)
  )
    return { notes: [] };
  const isTimes =
    !hasRate && column.name === defaultName(0) && Math.abs(column.values[1] - column.values[0]) !== 1;
  return isTimes
    ? fromColumn(column, columns, lines, true)
    : { column, notes: [`Left out ${quote(column.name)}, which is evenly spaced.`] };
}

export function timingOf(
  columns: readonly Column[],
  lines: readonly string[],
  options: TimingOptions,
): Timing {
  const stated = statedRateOf(lines);
  const declared = options.chosen ?? declaredTimes(columns);
  let timing: Timing = { notes: [] };
  if (declared)
    timing = fromColumn(declared, columns, lines, options.allowsUnevenTimes || stated !== undefined);
  else if (options.guesses) timing = guessed(columns, lines, stated !== undefined);
  if (!stated || stated.rate === timing.rate) return timing;
  const note = `Line ${stated.line} states ${timing.rate ? 'another' : 'a'} rate: ${stated.rate} samples a second.`;
  return { ...timing, rate: timing.rate ?? stated.rate, notes: [...timing.notes, note] };
}
