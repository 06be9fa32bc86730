import type { NDArray } from './array/ndarray.ts';
import { LinError } from './errors.ts';

/** An iteration reached its limit before its answer. */
export class ConvergenceError extends LinError {
  /** @internal */
  static override get brand(): string {
    return 'lin.ConvergenceError';
  }
  override name = 'ConvergenceError';

  constructor(
    message: string,
    /** How many it took. */
    readonly iterations: number,
    /** From a linear solver: its last iterate, and the true ‖b − A·x‖₂ / ‖b‖₂ of that. */
    readonly x?: NDArray,
    readonly residual?: number,
  ) {
    super(message);
  }
}
