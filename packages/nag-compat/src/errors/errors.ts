import { ArgumentError, LinError } from '@lin/core';

/** Why a routine did not succeed, in the terms of every calling style. */
export interface Failure {
  /** The value of `info` or `ifail`. */
  readonly status: number;
  /** An `NE_*` constant. */
  readonly code: number;
  readonly message: string;
}

/**
 * An argument was refused, and nothing was written. Its `name` is 'ArgumentError'.
 * @example
 * try { dpotrf('L', -1, a, 1); } catch (error) { if (error instanceof IllegalArgumentError) error.info; } // -2
 */
export class IllegalArgumentError extends ArgumentError {
  /** @internal */
  static override get brand(): string {
    return 'lin.IllegalArgumentError';
  }

  constructor(
    message: string,
    /** Minus the argument's place in the Fortran list. */
    readonly info: number,
    /** The routine's own number for the fault, where it has one, and otherwise `info`. */
    readonly ifail: number,
    /** An `NE_*` constant. */
    readonly code: number,
  ) {
    super(message);
  }
}

/**
 * A numerical failure in a call that asked to be stopped: one with `ifail` 0, or a C call without a `NagError`.
 * @example
 * try { f04bgf(n, 1, d, e, b, n); } catch (error) { if (error instanceof RoutineFailedError) error.ifail; }
 */
export class RoutineFailedError extends LinError {
  /** @internal */
  static override get brand(): string {
    return 'lin.RoutineFailedError';
  }
  override name = 'RoutineFailedError';

  constructor(
    message: string,
    /** What `ifail`, `info` or `errnum` would have been. */
    readonly ifail: number,
    /** An `NE_*` constant. */
    readonly code: number,
  ) {
    super(message);
  }
}
