/** A storage scheme turns a routine's arguments into a `Layout`. Nothing else knows where entries lie. */

import type { DType } from '@lin/core';
import type { Layout } from '@lin/core/internal';
import type { Call, Condition, Intent, Option, Parameter, Size } from '../../calling/routine.ts';

/**
 * - `matrix`: A alone (`a`).
 * - `factors`: room for the factors, which A may occupy first (`a`, with any fill-in).
 * - `copy`: the factors beside A (`af`).
 */
export type Role = 'matrix' | 'factors' | 'copy';

export interface Request {
  readonly dtype: DType;
  readonly role: Role;
  readonly intent: Intent;
  /** The array's name, if not LAPACK's. Only full, band and packed storage take one. */
  readonly name?: string;
  /** n unless given. */
  readonly rows?: Size;
  readonly isRead?: Condition;
}

/** The arguments that hold one matrix. */
export interface Stored {
  readonly parameters: readonly Parameter[];
  /** The stored entries, with no symmetry. */
  layout(call: Call): Layout;
  /** Where A lies before it is factored, if the factors take other room. */
  unfactored?(call: Call): Layout;
}

export interface Storage {
  /** They come before the sizes. */
  options(dtype: DType): readonly Option[];
  /** They follow n. */
  readonly widths: readonly Size[];
  hold(request: Request): Stored;
}
