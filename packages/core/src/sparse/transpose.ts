import { allocateIndices } from '../array/data.ts';
import { type DataOf, factsOf } from '../dtype.ts';
import type { CompressedColumns } from './columns.ts';

/** Fresh `columnStarts`, `rows` and `values` for the transpose of a checked matrix, by a counting sort. */
export function transposedColumns(A: CompressedColumns): [Int32Array, Int32Array, DataOf] {
  const { shape, columnStarts, rows, values, symmetry } = A;
  const { parts } = factsOf(A.dtype);
  const [columns, moved] = [rows.slice(), values.slice()];
  if (symmetry !== 'none') {
    if (symmetry === 'hermitian' && parts === 2)
      for (let k = 1; k < moved.length; k += 2) moved[k] = 0 - moved[k];
    return [columnStarts.slice(), columns, moved];
  }
  // Each row is filled from its end, which leaves its cursor at its start.
  const starts = allocateIndices(shape[0] + 1);
  for (let k = 0; k < rows.length; k++) starts[rows[k]]++;
  for (let i = 0; i < shape[0]; i++) starts[i + 1] += starts[i];
  for (let j = shape[1] - 1, k = rows.length - 1; j >= 0; j--) {
    for (const first = columnStarts[j]; k >= first; k--) {
      const at = --starts[rows[k]];
      columns[at] = j;
      moved[at * parts] = values[k * parts];
      if (parts === 2) moved[2 * at + 1] = values[2 * k + 1];
    }
  }
  return [starts, columns, moved];
}
