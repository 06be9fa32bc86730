/** Gives the columns their parts in the fit. */
import { ArgumentError } from '@lin/core';
import { describeValue, unexpected } from '@lin/core/internal';
import type { Column } from '@lin/io';
import type { ColumnKey, Settings } from '../options.ts';
import { columnOf, hasValues, listOf } from './columns.ts';

export interface Roles {
  response: Column;
  predictors: Column[];
  weights: Column | undefined;
}

const MOST_NAMES_LISTED = 12;

export const listNames = (items: readonly { name: string }[]): string =>
  items
    .slice(0, MOST_NAMES_LISTED)
    .map(({ name }) => describeValue(name))
    .join(', ') + (items.length > MOST_NAMES_LISTED ? ', …' : '');

export function findColumn(columns: Column[], key: ColumnKey, role: string): Column {
  const found = columns.filter(({ name }, index) => name === key || index === key);
  if (found.length === 1) return found[0];
  if (found.length > 1)
    throw new ArgumentError(
      `Several columns are named ${describeValue(key)}. Give ${role} an index instead.`,
    );
  throw unexpected(role, `one of the columns (${listNames(columns)})`, key);
}

export function checkType(column: Column, role: string, types: readonly Column['type'][]): void {
  if (column.type === 'text' && column.doubt) throw new ArgumentError(column.doubt.message);
  if (types.includes(column.type)) return;
  const advice = column.type === 'complex' ? " A complex fit needs { dtype: 'complex128' }." : '';
  throw new ArgumentError(
    `Expected ${role} to hold numbers, but ${describeValue(column.name)} is of the type ${column.type}.${advice}`,
  );
}

/** A damaged column of numbers still counts as one, so that it is reported and not passed over. */
const seemingType = (column: Column) => (column.type === 'text' && column.doubt?.type) || column.type;
const isNumeric = (column: Column) => seemingType(column) === 'number' || column.type === 'complex';
const isTemporal = (column: Column) => seemingType(column) === 'date' || seemingType(column) === 'time';

function weightsOf(columns: Column[], { weights, optionName }: Settings): Column | undefined {
  if (weights === undefined) return undefined;
  if (typeof weights !== 'object') return findColumn(columns, weights, optionName('weights'));
  const column = columnOf('weights', listOf('weights', weights));
  const rows = columns[0]?.values.length ?? 0;
  if (column.values.length !== rows)
    throw unexpected('the number of weights', `${rows}, one for each row`, column.values.length);
  return column;
}

function defaultPredictors(free: Column[]): Column[] {
  const numeric = free.filter(isNumeric);
  return numeric.length > 0 ? numeric : free.filter(isTemporal).slice(0, 1);
}

/** Counting is the very thing in a lone `x` of 1, 2, 3. It is suspect under a name such as "id", or unasked beside others. */
function countsRows(column: Column, isUnasked: boolean): boolean {
  const { name, type, values } = column;
  if (type !== 'number' || values.length < 3 || (values[0] !== 0 && values[0] !== 1)) return false;
  const isSuspect = isUnasked || /^(?:#|no\.?|nr\.?|obs|unnamed.*|row.*|index|(?:.*[ _])?id)$/i.test(name);
  return isSuspect && values.every((value, row) => value === values[0] + row);
}

export function rolesOf(columns: Column[], settings: Settings, notes: string[]): Roles {
  const { optionName, dtype } = settings;
  const weights = weightsOf(columns, settings);
  const given = settings.predictors?.map((key) => findColumn(columns, key, optionName('predictors')));
  const free = columns.filter((column) => column !== weights && !given?.includes(column));
  const usable = free.filter(hasValues);
  const response =
    settings.response === undefined
      ? usable.findLast(isNumeric)
      : findColumn(columns, settings.response, optionName('response'));
  if (!response)
    throw new ArgumentError(
      `Expected a column of numbers to fit, but none is left. Set ${optionName('response')}.`,
    );
  const predictors = given ?? defaultPredictors(usable.filter((column) => column !== response));
  const name = describeValue(response.name);
  if (predictors.includes(response))
    throw new ArgumentError(`Expected ${name} to be the response or a predictor, not both.`);
  const unused = given ? [] : free.filter((column) => column !== response && !predictors.includes(column));
  const advice = `To use a column of text or dates, name it in ${optionName('predictors')}.`;
  if (!given && predictors.length === 0)
    throw new ArgumentError(
      `Expected a column of numbers to fit ${name} to, but the table has no other.${unused.length > 0 ? ` ${advice}` : ''}`,
    );

  const numbers = dtype === 'complex128' ? (['number', 'complex'] as const) : (['number'] as const);
  checkType(response, 'the response', [...numbers, 'boolean']);
  for (const column of predictors)
    checkType(column, 'a predictor', [...numbers, 'date', 'time', 'boolean', 'text']);
  if (weights) checkType(weights, 'the weights', ['number']);

  const [skipped, empty] = [unused.filter(hasValues), unused.filter((column) => !hasValues(column))];
  if (skipped.length > 0) notes.push(`Did not use ${listNames(skipped)}. ${advice}`);
  if (empty.length > 0) notes.push(`Did not use ${listNames(empty)}, where every value is missing.`);
  for (const column of predictors.filter((predictor) =>
    countsRows(predictor, !given && predictors.length > 1),
  ))
    notes.push(
      `${describeValue(column.name)} only counts the rows. If it is no predictor, name the others in ${optionName('predictors')}.`,
    );
  return { response, predictors, weights };
}
