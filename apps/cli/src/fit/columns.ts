/** How the command line names the columns of a table. */
import type { Column } from '@lin/io';
import { printable } from '../terminal/report.ts';

const MOST_NAMES_LISTED = 12;

const isNumeric = (column: Column) =>
  column.type === 'number' ||
  column.type === 'complex' ||
  (column.type === 'text' && column.doubt?.type === 'number');

/** A column without a header is named by the number that the flags take for it, which counts only columns of numbers. */
export function renamed(columns: readonly Column[]): Column[] {
  const counts = { column: 0, label: 0 };
  return columns.map((column, index) => {
    const kind = isNumeric(column) ? 'column' : 'label';
    counts[kind]++;
    return {
      ...column,
      name: column.name === `column ${index + 1}` ? `${kind} ${counts[kind]}` : printable(column.name),
    };
  });
}

/** The index of a column that is given by name, in any letter case, or by number. */
export function findColumn(given: string, flag: string, columns: readonly Column[]): number {
  const namedAs = (form: (name: string) => string) =>
    [...columns.keys()].filter((index) => form(columns[index].name) === form(given.trim()));
  const exact = namedAs((name) => name);
  const named = exact.length > 0 ? exact : namedAs((name) => name.normalize().toLowerCase());
  if (named.length === 1) return named[0];
  if (named.length > 1)
    throw new Error(`Several columns are named "${given}". Give ${flag} a number instead.`);
  const numeric = [...columns.keys()].filter((index) => isNumeric(columns[index]));
  if (/^\d+$/.test(given) && Number(given) >= 1 && Number(given) <= numeric.length)
    return numeric[Number(given) - 1];
  const names = columns.slice(0, MOST_NAMES_LISTED).map(({ name }) => name);
  const listed = names.join(', ') + (columns.length > MOST_NAMES_LISTED ? ', …' : '');
  throw new Error(
    `Expected ${flag} to be a number from 1 to ${numeric.length} or a name (${listed}), but got "${given}".`,
  );
}

/** Commas part the items of the list, unless they are within a column's name. */
export function findColumns(list: string, flag: string, columns: readonly Column[]): number[] {
  const [items, found] = [list.split(','), [] as number[]];
  const names = new Set(columns.map(({ name }) => name));
  while (items.length > 0) {
    const last = items.findLastIndex(
      (_, k) =>
        k === 0 ||
        names.has(
          items
            .slice(0, k + 1)
            .join(',')
            .trim(),
        ),
    );
    found.push(findColumn(items.splice(0, last + 1).join(','), flag, columns));
  }
  return found;
}
