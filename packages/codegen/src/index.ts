/** The kernel language: what a file in `src/kernels/` imports. */
export type { DType, Target } from './ir/program.ts';
export { target } from './ir/tracer.ts';
export { columnMajor, Grid, IntArray, NumArray, partCount, RealArray } from './language/arrays.ts';
export {
  exit,
  ifThen,
  laneByLane,
  loop,
  loopDown,
  loopWhile,
  type Range,
  select,
  unrolled,
  type Variable,
  variable,
  when,
  withConjugation,
} from './language/control.ts';
export { Int, type IntLike } from './language/int.ts';
export { constant, kernel } from './language/kernel.ts';
export { deinterleave, interleave, transposeLanes } from './language/lanes.ts';
export { Mask, not } from './language/mask.ts';
export { divisionBy, Num, type NumLike } from './language/num.ts';
export {
  type Arguments,
  array,
  flag,
  int,
  intArray,
  mapped,
  type Parameter,
  real,
  realArray,
  record,
  type Signature,
  type Values,
} from './language/parameters.ts';
export { Real, type RealLike } from './language/real.ts';
export { add, indexOfSize, larger, largest, reduce, sum, sweep } from './language/sweep.ts';
export type { Symbolic } from './language/symbolic.ts';
export {
  type Band,
  band,
  block,
  type Compressed,
  column,
  columnMajorBand,
  columnMajorBlock,
  compressed,
  integers,
  Matrix,
  realColumn,
  type Vector,
} from './language/views.ts';
