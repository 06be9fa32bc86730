/** The argument A: a matrix or an operator, checked and then loaded once for a whole iteration. */

import type { DType, MatrixInput } from '@lin/core';
import { asCallback, type Callback, isOperator, loadCallback } from './callback.ts';
import { asMatrix, loadEntriesOf, type Matrix } from './matrix.ts';
import type { LinearOperator, Operator } from './operator.ts';

export type OperatorInput = MatrixInput | LinearOperator;

export type Argument = Matrix | Callback;

export const isMatrix = (A: Argument): A is Matrix => 'entries' in A;

export const asArgument = (input: unknown, name: string): Argument =>
  isOperator(input) ? asCallback(input, name) : asMatrix(input, name);

/** In scratch of the enclosing scope, for columns of a dtype that holds that of A. */
export const loadOperator = (A: Argument, dtype: DType): Operator =>
  isMatrix(A) ? loadEntriesOf(A, dtype) : loadCallback(A, dtype);
