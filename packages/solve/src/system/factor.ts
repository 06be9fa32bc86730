import type { DType } from '@lin/core';
import type { Description } from '../structure/description.ts';
import { factorSparseSystem } from './sparse-system.ts';
import { factorStoredSystem } from './stored-system.ts';
import type { System } from './system.ts';

/** The factors stay in scratch of the enclosing scope. */
export const factorSystem = (matrix: Description, dtype: DType): System =>
  matrix.form === 'sparse' ? factorSparseSystem(matrix, dtype) : factorStoredSystem(matrix, dtype);
