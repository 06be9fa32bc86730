/** The second pass over delimited text: it reads each column as the type that the survey found. */
import type { Complex, NDArray } from '@lin/core';
import { FormatError, quote } from '../errors.ts';
import { Numbers } from '../text/numbers.ts';
import { type DateOrder, parseDate, parseTime } from './dates.ts';
import { faultOf, lengthCheck, misfit, placeOf, strangerIn, widthOfRest } from './faults.ts';
import { isMissing, kindOf } from './kinds.ts';
import { JUDGED_COLUMNS } from './rows.ts';
import type { Field, Survey } from './survey.ts';

/** Why a column that seems to be of another type was left as text. */
export interface Doubt {
  type: 'number' | 'date' | 'time';
  /** It names the line, and the option that settles the doubt if there is one. */
  message: string;
}

/**
 * A missing value is NaN, or `null` among text and booleans. A date counts milliseconds from the start of 1970 in UTC,
 * as `Date` does, and a time counts them from midnight.
 */
export type Column =
  | { name: string; type: 'number' | 'date' | 'time'; values: Float64Array }
  | { name: string; type: 'complex'; values: Complex[] }
  | { name: string; type: 'boolean'; values: (boolean | null)[] }
  | { name: string; type: 'text'; values: (string | null)[]; doubt?: Doubt };

export interface ColumnOptions {
  dateOrder: DateOrder | undefined;
  deferDoubts: boolean;
  /** How advice refers to `dateOrder`. */
  dateOrderName: string;
}

interface Reader {
  add(cell: string, line: number): void;
  finish(name: string): Column;
}

/** A number with a unit or another ornament, as in "4 kg", "<5" and "(2)". */
const QUANTITY = /^[<>~(]?[+-]?[\d.,]+(?:[)*-]|\s.+|[a-z°µ].*)?$/;

export const defaultName = (place: number): string => `column ${place + 1}`;

/** Real, unless an entry is not. */
export function numericColumn(name: string, vector: NDArray<'float64' | 'complex128'>): Column {
  const { data, dtype, size } = vector;
  if (dtype === 'float64') return { name, type: 'number', values: data };
  return {
    name,
    type: 'complex',
    values: Array.from({ length: size }, (_, i) => ({ re: data[2 * i], im: data[2 * i + 1] })),
  };
}

function valueReader(
  field: Field,
  height: number,
  parse: (cell: string) => number | Complex | undefined,
): Reader {
  const { type } = field;
  const numbers = new Numbers(height);
  return {
    add(cell, line) {
      const value = cell ? parse(cell) : NaN;
      if (value === undefined && !['missing', 'placeholder'].includes(kindOf(cell)))
        throw misfit(field, `a ${type}`, { text: cell, line });
      numbers.push(value ?? NaN);
    },
    finish(name) {
      const vector = numbers.shaped([numbers.count]);
      return type === 'date' || type === 'time'
        ? { name, type, values: vector.data }
        : numericColumn(name, vector);
    },
  };
}

function booleanReader(): Reader {
  const values: (boolean | null)[] = [];
  return {
    add: (cell) => values.push(kindOf(cell) === 'boolean' ? /^t/i.test(cell) : null),
    finish: (name) => ({ name, type: 'boolean', values }),
  };
}

function textReader(doubt?: Doubt): Reader {
  const values: (string | null)[] = [];
  return {
    add: (cell) => values.push(isMissing(cell) ? null : cell),
    finish: (name) => (doubt ? { name, type: 'text', values, doubt } : { name, type: 'text', values }),
  };
}

/** The order of day and month that the column settles, or the error that says why it has none. */
function orderOf(field: Field, { dateOrder, dateOrderName }: ColumnOptions): DateOrder | FormatError {
  const { 'day-first': dayFirst, 'month-first': monthFirst, 'open order': open } = field.tally.first;
  const order =
    dateOrder ?? (monthFirst && !(dayFirst && dayFirst.line < monthFirst.line) ? 'month-first' : 'day-first');
  const contrary = order === 'day-first' ? monthFirst : dayFirst;
  if (contrary) return misfit(field, `a date with the ${order.replace('-', ' ')}`, contrary);
  if (dateOrder || dayFirst || monthFirst || !open) return order;
  return new FormatError(
    `${quote(open.text)} in ${placeOf(field)} may have the day or the month first. Set ${dateOrderName} to "day-first" or "month-first".`,
    open.line,
  );
}

function readerOf(field: Field, survey: Survey, options: ColumnOptions): Reader {
  const { type, tally, isLabels } = field;
  const height = survey.height + survey.emptyRows;
  /** A stray cell makes its column text. A choice between two readings is not ours to make. */
  function doubted(seeming: Doubt['type'], fault: FormatError, isChoice: boolean): Reader {
    if (!options.deferDoubts && isChoice) throw fault;
    if (!options.deferDoubts) survey.notes.push(`${fault.message} The column is read as text.`);
    return textReader({ type: seeming, message: fault.message });
  }
  if (type === 'boolean') return booleanReader();
  if (type === 'text') {
    const { garbled } = tally.first;
    const isQuantities = !isLabels && garbled && tally.counts.word === 0 && QUANTITY.test(garbled.text);
    return isQuantities ? doubted('number', misfit(field, 'a number', garbled), false) : textReader();
  }
  const fault = faultOf(field, survey);
  if (fault) return doubted(type, fault, !strangerIn(field));
  if (type === 'time') return valueReader(field, height, parseTime);
  if (type === 'number') return valueReader(field, height, survey.parseNumber);
  const order = orderOf(field, options);
  if (order instanceof FormatError) return doubted(type, order, true);
  return valueReader(field, height, (cell) => parseDate(cell, order));
}

export function checkColumnCount(count: number): void {
  if (count > JUDGED_COLUMNS)
    throw new FormatError(
      `Expected a table of at most ${JUDGED_COLUMNS} columns. A wider one can be read as a matrix.`,
    );
}

export function readColumns(survey: Survey, options: ColumnOptions): Column[] {
  const { fields, first } = survey;
  const readers = fields.map((field) => readerOf(field, survey, options));
  const checkLength = lengthCheck(survey);
  for (const row of survey.rows()) {
    const { cells, line } = row;
    checkColumnCount(cells.length + (row.rest ? widthOfRest(row) : 0));
    checkLength(row);
    if (line > first.line)
      for (let k = 0; k < row.emptyAbove; k++) for (const reader of readers) reader.add('', line);
    for (let k = 0; k < readers.length; k++) readers[k].add(cells[fields[k].index] ?? '', line);
  }
  return readers.map((reader, k) => reader.finish(fields[k].name || defaultName(k)));
}
