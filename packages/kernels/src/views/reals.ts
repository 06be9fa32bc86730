/** Contiguous real columns, such as norms and scales, on their way between the heap and JavaScript. */

import type { DataOf, DType } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import { heapReals, realsAt } from '@lin/runtime/internal';
import { allocateBlock, type Block } from './block.ts';

/** Scratch in a dtype's precision, with arbitrary contents. */
export const allocateReals = (dtype: DType, length: number): Block =>
  allocateBlock(factsOf(dtype).real, length, 1);

/** The column itself, until the next allocation. */
export const realsOf = ({ dtype, address, rows }: Block): DataOf => realsAt(dtype, address, rows);

/** A copy of the column. */
export function valuesOf({ dtype, address, rows }: Block): number[] {
  const [reals, first] = [heapReals(dtype), address / factsOf(dtype).realBytes];
  const values: number[] = [];
  for (let i = 0; i < rows; i++) values.push(reals[first + i]);
  return values;
}

/** A real column in a dtype's precision. */
export function tabulateReals(dtype: DType, length: number, entry: (i: number) => number): Block {
  const column = allocateReals(dtype, length);
  const [reals, first] = [heapReals(dtype), column.address / factsOf(dtype).realBytes];
  for (let i = 0; i < length; i++) reals[first + i] = entry(i);
  return column;
}
