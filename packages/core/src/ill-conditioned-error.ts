import type { NDArray } from './array/ndarray.ts';
import { LinError } from './errors.ts';

/** The matrix is singular to working precision. The solution is attached, but may have no correct digit. */
export class IllConditionedError extends LinError {
  /** @internal */
  static override get brand(): string {
    return 'lin.IllConditionedError';
  }
  override name = 'IllConditionedError';

  constructor(
    readonly x: NDArray,
    readonly rcond: number,
    epsilon: number,
  ) {
    const fault =
      rcond >= epsilon
        ? `Expected refinement to prove a digit of the solution, as rcond is ${rcond.toExponential(1)}, but it could not`
        : `Expected a reciprocal condition number of at least ${epsilon.toExponential(1)}, but it is ${rcond.toExponential(1)}`;
    super(
      `${fault}, so the solution may have no correct digit. ` +
        'Use solveWithBounds() for error bounds, or read the solution from this error as x.',
    );
  }
}
