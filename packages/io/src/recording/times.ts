/** The rate of a signal, from a column of times. */
import { FormatError, quote } from '../errors.ts';
import type { Column } from '../table/columns.ts';

/** A column of times, and the seconds in its unit if that is known. */
export interface Times {
  readonly name: string;
  readonly values: Float64Array;
  readonly unit: Unit | undefined;
}

export interface Unit {
  readonly name: string;
  readonly seconds: number;
}

const UNITS = [
  { name: 'seconds', seconds: 1, spelling: /^(?:s|secs?|seconds?)$/ },
  { name: 'milliseconds', seconds: 1e-3, spelling: /^(?:ms|msecs?|millis|milliseconds?)$/ },
  { name: 'microseconds', seconds: 1e-6, spelling: /^(?:[uµμ]s|[uµμ]secs?|micros|microseconds?)$/ },
  { name: 'nanoseconds', seconds: 1e-9, spelling: /^(?:ns|nsecs?|nanos|nanoseconds?)$/ },
  { name: 'minutes', seconds: 60, spelling: /^(?:mins?|minutes?)$/ },
  { name: 'hours', seconds: 3600, spelling: /^(?:h|hrs?|hours?)$/ },
  { name: 'days', seconds: 86_400, spelling: /^(?:d|days?)$/ },
];
const TIME_WORD = /^(?:t|times?|timestamps?|elapsed|zeit|temps|tiempo)$/;
/** Units that make a name one of times with no other word: "s" or "min" alone may be anything. */
const UNIT_AS_NAME = /^(?:secs?|millis|micros|(?:milli|micro|nano)?seconds|second|ms|minutes|hours|days)$/;

export const unitNamed = (word: string): Unit | undefined =>
  UNITS.find(({ spelling }) => spelling.test(word));

/** "timeMs", "time_ms" and "Time (ms)" all give "time" and "ms". */
const wordsOf = (name: string): string[] =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/\p{L}+/gu) ?? [];

/** "time (years)" is, but "time to failure" is not. */
export function isNamedAsTimes(name: string): boolean {
  const words = wordsOf(name.replace(/[([/].*/s, ''));
  const isPlain = words.every((word) => TIME_WORD.test(word) || unitNamed(word) || word === 'in');
  return (
    words.length > 0 && isPlain && (words.some((word) => TIME_WORD.test(word)) || UNIT_AS_NAME.test(words[0]))
  );
}

/** Times since 1970 show their unit by their size: 1e9 is 2001 in seconds, and 1e12 the same in milliseconds. */
function unitBySize(time: number): Unit {
  const thousands = [1e11, 1e14, 1e17].filter((bound) => time > bound).length;
  return UNITS[thousands];
}

/** @param stated The unit that a line under the header gives. */
export function timesIn(column: Column, stated: Unit | undefined): Times {
  const { name } = column;
  if (column.type === 'date' || column.type === 'time')
    return { name, values: column.values, unit: UNITS[1] };
  if (column.type !== 'number') {
    const doubt = column.type === 'text' ? column.doubt?.message : undefined;
    throw new FormatError(doubt ?? `Expected times in ${quote(name)}, but it holds ${column.type} values.`);
  }
  const named = wordsOf(name).map(unitNamed).findLast(Boolean);
  const hasOtherUnit = /[([]\s*\p{L}|\/\s*\p{L}/u.test(name);
  const unit = named ?? stated ?? (hasOtherUnit ? undefined : unitBySize(column.values[0]));
  return { name, values: column.values, unit };
}

const stepOf = (values: Float64Array) => (values[values.length - 1] - values[0]) / (values.length - 1);

/** The furthest that a time lies from an even grid between the first and the last, in steps. */
function jitterOf(values: Float64Array): number {
  const step = stepOf(values);
  return values.reduce((most, time, k) => Math.max(most, Math.abs((time - values[0]) / step - k)), 0);
}

/** Rounding may move each time by a part of a step. A row that is missing or repeated moves it by a whole one. */
export function unevennessOf(values: Float64Array): string | undefined {
  const missing = values.findIndex((time) => !Number.isFinite(time));
  if (missing >= 0) return `row ${missing + 1} has none`;
  const step = stepOf(values);
  if (!(Math.abs(step) > 0)) return 'they do not advance';
  const stepTo = (k: number) => (values[k] - values[k - 1]) / step;
  const jump = values.findIndex((_, k) => k > 0 && Math.abs(stepTo(k) - 1) >= 0.5);
  if (jump >= 0)
    return `the step to row ${jump + 1} is ${Number(stepTo(jump).toPrecision(3))} times the mean`;
  return jitterOf(values) > 1 ? 'they drift from an even grid by more than a step' : undefined;
}

/** Of evenly spaced times: the shortest number that they allow, so that rounded times give 300, not 300.03. */
export function rateOf(values: Float64Array, { seconds }: Unit): number {
  const rate = 1 / (Math.abs(stepOf(values)) * seconds);
  const doubt = (2 * jitterOf(values)) / (values.length - 1) + 4 * Number.EPSILON;
  for (let digits = 2; digits < 17; digits++) {
    const short = Number(rate.toPrecision(digits));
    if (Math.abs(short - rate) <= doubt * rate) return short;
  }
  return rate;
}
