/** Brings the forms of data that `regress` takes to one: the typed columns of `readTable`. */
import { ArgumentError, type Complex, type NDArray } from '@lin/core';
import { describeValue, isNDArray, unexpected } from '@lin/core/internal';
import type { Column } from '@lin/io';

/** A table from `readTable`, an array of records, or an object of columns. */
export type RegressionData =
  | { readonly columns: readonly Column[] }
  | readonly object[]
  | Readonly<Record<string, ArrayLike<unknown> | NDArray>>;

/** As JSON holds a date. */
const ISO_DATE = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d[\d:.]*(Z|[+-]\d\d:\d\d)?)?$/;

export const isMissing = (value: unknown): boolean =>
  value === null ||
  value === undefined ||
  value === '' ||
  Number.isNaN(typeof value === 'object' && 're' in value ? value.re : value);

/** A column of no rows lacks nothing. */
export const hasValues = ({ values }: Column): boolean =>
  values.length === 0 || values.some((value) => !isMissing(value));

const isComplex = (value: unknown): value is Complex =>
  typeof (value as Complex | null)?.re === 'number' && typeof (value as Complex).im === 'number';

function typeOf(value: unknown): Column['type'] | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'string') return ISO_DATE.test(value) ? 'date' : 'text';
  if (value instanceof Date) return 'date';
  return isComplex(value) ? 'complex' : undefined;
}

/** A time without a zone is UTC, as it is to `readTable`. */
function timeOf(date: unknown): number {
  if (typeof date !== 'string') return Number(date);
  return Date.parse(date.includes('T') && !ISO_DATE.exec(date)?.[1] ? `${date}Z` : date);
}

/** A column that cannot be typed is text with a doubt, which is an error only if the column is used. */
export function columnOf(name: string, list: ArrayLike<unknown>): Column {
  if (list instanceof Float64Array) return { name, type: 'number', values: list };
  const cells = Array.from(list, (value) => (isMissing(value) ? null : value));
  const present = cells.filter((value) => value !== null);
  const types = new Set(present.map(typeOf));
  const are = (...allowed: Column['type'][]) => [...types].every((type) => type && allowed.includes(type));
  const numbers = (convert: (value: unknown) => number) =>
    Float64Array.from(cells, (value) => (value === null ? NaN : convert(value)));
  if (are('number')) return { name, type: 'number', values: numbers(Number) };
  if (are('date')) return { name, type: 'date', values: numbers(timeOf) };
  if (are('boolean')) return { name, type: 'boolean', values: cells as (boolean | null)[] };
  if (are('number', 'complex'))
    return {
      name,
      type: 'complex',
      values: cells.map((value) => (isComplex(value) ? value : { re: Number(value ?? NaN), im: 0 })),
    };
  const values = cells.map((value) =>
    typeof value === 'string' || value === null ? value : describeValue(value),
  );
  const numerals = present.filter((value) => typeof value === 'string' && Number.isFinite(Number(value)));
  if (!types.has('number') && numerals.length <= present.length / 2 && are('text', 'date'))
    return { name, type: 'text', values };
  const row = cells.findIndex((value) => value !== null && typeOf(value) !== 'number');
  const message =
    `Expected numbers in ${describeValue(name)}, but row ${row + 1} has ${describeValue(cells[row])}. ` +
    'Convert them, or read the file with readTable. A missing value is null or NaN.';
  return {
    name,
    type: 'text',
    values,
    doubt: { type: types.has('number') || numerals.length > 0 ? 'number' : 'date', message },
  };
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export function listOf(name: string, given: unknown): ArrayLike<unknown> {
  if (isNDArray(given) && given.rank === 1) return given.toArray() as unknown[];
  if (Array.isArray(given) || (ArrayBuffer.isView(given) && 'length' in given))
    return given as ArrayLike<unknown>;
  throw unexpected(name, 'an array with a value for each row', given);
}

function fromRecords(records: readonly unknown[]): Column[] {
  const names = new Set<string>();
  for (const [row, record] of records.entries()) {
    if (!isObject(record)) throw unexpected(`data[${row}]`, 'a record', record);
    for (const name of Object.keys(record)) names.add(name);
  }
  const valueIn = (record: unknown, name: string) =>
    Object.hasOwn(record as object, name) ? (record as Record<string, unknown>)[name] : null;
  return [...names].map((name) =>
    columnOf(
      name,
      records.map((record) => valueIn(record, name)),
    ),
  );
}

const isTable = (data: Record<string, unknown>): data is { columns: Column[] } =>
  Array.isArray(data.columns) && data.columns.every((column) => isObject(column) && 'values' in column);

const TYPES = ['number', 'complex', 'date', 'time', 'boolean', 'text'];

export function columnsOf(data: unknown): Column[] {
  if (Array.isArray(data)) return fromRecords(data);
  if (!isObject(data) || isNDArray(data) || ArrayBuffer.isView(data))
    throw unexpected('the data', 'a table from readTable, an array of records or an object of columns', data);
  const typed = (name: string, values: unknown) =>
    columnOf(name, listOf(`the column ${describeValue(name)}`, values));
  const columns = isTable(data)
    ? data.columns.map((column) => (TYPES.includes(column.type) ? column : typed(column.name, column.values)))
    : Object.entries(data).map(([name, values]) => typed(name, values));
  const other = columns.find(({ values }) => values.length !== columns[0].values.length);
  if (!other) return columns;
  const [first, second] = [columns[0], other].map(
    ({ name, values }) => `${describeValue(name)} has ${values.length}`,
  );
  throw new ArgumentError(`Expected columns of one length, but ${first} values and ${second}.`);
}
