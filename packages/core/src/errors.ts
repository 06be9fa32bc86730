import { isInstance } from './brand.ts';

/** The base of every error that lin throws. `name` is stable, also in minified code. */
export class LinError extends Error {
  /** @internal */
  static get brand(): string {
    return 'lin.LinError';
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: the class on the right of `instanceof` may be a subclass.
    return isInstance(this, value);
  }

  override name = 'LinError';
}

/** An argument has the wrong type, shape or value. */
export class ArgumentError extends LinError {
  /** @internal */
  static override get brand(): string {
    return 'lin.ArgumentError';
  }
  override name = 'ArgumentError';
}

/** An `ArgumentError` for a matrix that lacks the structure that the call takes it to have. */
export class StructureError extends ArgumentError {
  /** @internal */
  static override get brand(): string {
    return 'lin.StructureError';
  }

  constructor(
    /** The structure as an adjective, such as 'symmetric' or 'tridiagonal'. */
    readonly expected: string,
    /** Says what breaks it, given a way to name entry (i, j). */
    readonly fault: (entry: (i: number, j: number) => string) => string,
    advice: string,
    argument = 'A',
  ) {
    super(
      `Expected ${argument} to be ${expected}, but ${fault((i, j) => `${argument}[${i}, ${j}]`)}. ${advice}`,
    );
  }
}

/** An input holds NaN or an infinity, or a solution overflows. */
export class NonFiniteError extends LinError {
  /** @internal */
  static override get brand(): string {
    return 'lin.NonFiniteError';
  }
  override name = 'NonFiniteError';

  constructor(
    /** Which argument holds it. */
    readonly argument: string,
    /** Its indices, counted from 0. */
    readonly position: readonly number[],
    value: number,
    advice = 'Look for a division by zero, an overflow or a missing value where it was computed.',
  ) {
    super(
      `Expected finite numbers in ${argument}, but ${argument}[${position.join(', ')}] holds ${value}. ${advice}`,
    );
  }
}

/** Elimination met a pivot that is exactly zero. */
export class SingularMatrixError extends LinError {
  /** @internal */
  static override get brand(): string {
    return 'lin.SingularMatrixError';
  }
  override name = 'SingularMatrixError';

  /**
   * @param pivot Counted from 0.
   * @param line A sparse method reorders the matrix, so it names the caller's row or column that has no pivot.
   * @param message Replaces the one for a square system.
   */
  constructor(
    readonly pivot: number,
    line?: 'row' | 'column',
    message?: string,
  ) {
    const fault = line ? `${line} ${pivot} has no nonzero pivot` : `pivot ${pivot} is exactly zero`;
    super(
      message ??
        `Expected a nonsingular matrix, but ${fault}, so there is no unique solution. ` +
          'Look for an equation that is empty or follows from the others.',
    );
  }
}

/** A Cholesky-type factorization met a pivot that is not positive. */
export class NotPositiveDefiniteError extends LinError {
  /** @internal */
  static override get brand(): string {
    return 'lin.NotPositiveDefiniteError';
  }
  override name = 'NotPositiveDefiniteError';

  /**
   * @param pivot Counted from 0.
   * @param alternative The function that factors such a matrix.
   * @param suspicion A likelier cause than that the matrix is meant to be indefinite.
   */
  constructor(
    readonly pivot: number,
    alternative: string,
    suspicion?: string,
  ) {
    super(
      `Expected a positive definite matrix, but pivot ${pivot} is not positive. ` +
        (suspicion
          ? `${suspicion} If it is meant to be indefinite, use ${alternative}.`
          : `Use ${alternative} for this matrix, or solve() to have the method chosen.`),
    );
  }
}

const gibibytes = (bytes: number) => `${Number((bytes / 2 ** 30).toPrecision(3))} GiB`;

/** The problem needs more memory than lin can address. */
export class CapacityError extends LinError {
  /** @internal */
  static override get brand(): string {
    return 'lin.CapacityError';
  }
  override name = 'CapacityError';

  /** Both amounts are in bytes. */
  constructor(
    readonly needed: number,
    readonly limit: number,
    message = `This needs at least ${gibibytes(needed)} of memory, and the limit is ${gibibytes(limit)}. ` +
      'Single precision, where it will do, takes half as much as double; otherwise the problem must be smaller.',
  ) {
    super(message);
  }
}
