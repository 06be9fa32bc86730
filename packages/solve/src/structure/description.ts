import type { DType, SparseMatrix, Triangle } from '@lin/core';
import type { Bandwidths, Layout, Outline } from '@lin/core/internal';

export const STRUCTURES = [
  'diagonal',
  'triangular',
  'tridiagonal',
  'band',
  'positive-definite',
  'symmetric',
  'hermitian',
  'general',
] as const;

/** The kinds of matrix that have a method of their own, from the cheapest to the dearest. */
export type MatrixStructure = (typeof STRUCTURES)[number];

export interface StructureOptions {
  /** States the structure instead of having it found. A matrix that clearly lacks it is refused. */
  structure?: MatrixStructure;
  /** The only half of A that is read, for a triangular, positive definite, symmetric or Hermitian `structure`. */
  triangle?: Triangle;
}

/** What is known of a matrix before it is factored. */
export type Description = StoredDescription | SparseDescription;

/** A matrix in any storage but sparse. A full one is a band that is as wide as can be. */
export interface StoredDescription {
  /** The matrix within its bandwidths; with a symmetry, one triangle of it. */
  readonly layout: Layout;
  /** The entries that are read, where the caller has them. */
  readonly given: Layout;
  readonly form: 'diagonal' | 'tridiagonal' | 'band' | 'full';
  readonly isTriangular: boolean;
  /** Only factoring can tell whether a matrix that passes the cheap tests is positive definite. */
  readonly definite: 'stated' | 'possibly' | 'no';
  /** Whether it came in band or tridiagonal storage, and so must never be expanded. */
  readonly isCompact: boolean;
}

export interface SparseDescription extends Pick<StoredDescription, 'isTriangular' | 'definite'> {
  readonly form: 'sparse';
  /** The bandwidths and the symmetry that were found or stated. */
  readonly layout: Outline & { readonly dtype: DType };
  /** The nonzero entries. They may include both triangles although there is a symmetry. */
  readonly entries: SparseMatrix;
  /** The entries that are read, where the caller has them, and whether `entries` is their transpose. */
  readonly given: SparseMatrix;
  readonly isTransposed: boolean;
  /** Only if it may be definite although rounding has spoiled its symmetry: the largest relative gap, in units of eps. */
  readonly asymmetry?: number;
}

/** With the triangle that a symmetry implies. */
export const wholeBandwidthsOf = ({ lower, upper, symmetry }: Outline): Bandwidths =>
  symmetry === 'none' ? { lower, upper } : { lower: lower + upper, upper: lower + upper };
