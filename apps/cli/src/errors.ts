/** The library's errors, in the words of the command line. */
import { getSystemErrorMap } from 'node:util';
import { NonFiniteError, NotPositiveDefiniteError, SingularMatrixError } from '@lin/core';
import { StructureError } from '@lin/core/internal';

/** Positions count from 1 here, as they do in the files. */
export function messageOf(error: unknown): string {
  if (error instanceof NonFiniteError) {
    const [row, column] = error.position;
    const place = `row ${row + 1}${column === undefined ? '' : `, column ${column + 1}`}`;
    if (error.argument === 'x') return `The solution overflows in ${place}. Scale the right-hand side down.`;
    if (error.argument === 'values') return 'A value is too large to represent. Scale A down.';
    return `Expected finite numbers, but ${error.argument.toUpperCase()} holds NaN or an infinity in ${place}.`;
  }
  if (error instanceof SingularMatrixError) {
    // A sparse method names a row or a column, and the others a pivot.
    const line = /row|column/.exec(error.message)?.[0];
    const fault = line
      ? `${line} ${error.pivot + 1} has no nonzero pivot`
      : `pivot ${error.pivot + 1} is exactly zero`;
    return (
      `The matrix is singular: ${fault}, so there is no unique solution. ` +
      'Look for an equation that is empty or follows from the others.'
    );
  }
  if (error instanceof NotPositiveDefiniteError) {
    return `The matrix is not positive definite: pivot ${error.pivot + 1} is not positive. Leave out --structure.`;
  }
  if (error instanceof StructureError) {
    const fault = error.fault((i, j) => `A(${i + 1}, ${j + 1})`);
    return `Expected A to be ${error.expected}, but ${fault}. Leave out --structure.`;
  }
  if (!(error instanceof Error)) return String(error);
  const { errno, syscall } = error as NodeJS.ErrnoException;
  const cause = syscall && errno !== undefined ? getSystemErrorMap().get(errno)?.[1] : undefined;
  return cause ?? error.message;
}

/** Runs `work`, and puts the name of the file before any error. */
export async function concerning<T>(name: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    throw new Error(`${name}: ${messageOf(cause)}`, { cause });
  }
}
