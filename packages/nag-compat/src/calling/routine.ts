/** The description of a routine, from which its checks, calling styles, types and documentation all follow. */

import type { DType } from '@lin/core';
import type { Layout, Strided } from '@lin/core/internal';
import type { Site } from '@lin/runtime/internal';
import type { Failure } from '../errors/errors.ts';

export type Style = 'fortran' | 'c' | 'toolbox';
export type Intent = 'in' | 'out' | 'inout';
export type Condition = (call: Call) => boolean;

/** A string of which the first letter counts, or in the C style a constant. It is read as a capital letter. */
export interface Option {
  readonly kind: 'option';
  readonly name: string;
  readonly letters: string;
  /** The C type, and its constant for each letter. */
  readonly enumeration?: { readonly type: string; readonly constants: readonly number[] };
  /** Makes it an output too, and says when the value passed counts. */
  readonly isRead?: Condition;
  /** What any other string counts as, if that is no fault. */
  readonly otherwise?: string;
  /** Checks it against the earlier options, with `call.reject`. */
  check?(call: Call): void;
  /** The routine's own number for an illegal value. */
  readonly ifail?: number;
}

/** Any other input that is not a numeric array. */
export interface Scalar<T = unknown> {
  readonly kind: 'scalar';
  readonly name: string;
  /** As TypeScript writes it. */
  readonly type: string;
  /** Returns the value or calls `call.reject`. Earlier options and scalars can be read. */
  accept(value: unknown, call: Call): T;
  /** Whether it is a number that no shape or plan depends on. */
  readonly isData?: boolean;
  /** The styles that leave it out. */
  readonly absentFrom?: readonly Style[];
  readonly toolboxName?: string;
  /** Makes it optional in the Toolbox style, which then takes it as a name and value pair. */
  readonly ifAbsent?: { readonly value: unknown };
  /** Whether the Toolbox style, though it need not be given this argument, also takes it in its Fortran place. */
  readonly isAlsoPositional?: boolean;
}

export type Size = Scalar<number>;

export interface ArrayParameter {
  readonly kind: 'array';
  readonly name: string;
  readonly dtype: DType | 'int32';
  readonly intent: Intent;
  /** The least length or, if it has a `Stride`, the rows and columns. */
  shape(call: Call): readonly number[];
  /**
   * For each axis, the size that its length equals. The Toolbox style infers such sizes. A flattened vector may have
   * two, for the rows and the columns of the matrix that is passed.
   */
  readonly sizes?: readonly (Size | undefined)[];
  /** The row and column of the last element in use, if not the last of the shape; undefined if there is none. */
  lastUsed?(call: Call): readonly [number, number] | undefined;
  /** Whether a vector holds a matrix, so that the C style needs `order`. */
  readonly isOrdered?: boolean;
  /** Whether the Toolbox style takes any shape for this vector, and reads it with the first index fastest. */
  readonly isFlattened?: boolean;
  /** When its contents on entry count, if not always. */
  readonly isRead?: Condition;
  /** When it is touched at all, if not always. Otherwise anything may be passed. */
  readonly isUsed?: Condition;
  /** Checks contents that are read, with `call.reject`. All scalars and the earlier arrays can be read. */
  check?(call: Call): void;
}

/** The leading dimension of a two-dimensional array. */
export interface Stride {
  readonly kind: 'stride';
  readonly name: string;
  readonly array: ArrayParameter;
  /** The least value in words, and the `NE_*` code for a positive value below it. */
  least(call: Call): { readonly formula: string; readonly code: number };
  readonly ifail?: number;
}

/** As a rule only the Fortran style passes it. It may be null. */
export interface Workspace {
  readonly kind: 'work';
  readonly name: string;
  readonly dtype: DType | 'int32';
  /** An output that goes to its first element. The C style returns it under this name. */
  readonly reports?: string;
  /** Whether NAG keeps it in every style, for the state of an iteration that failed. The Toolbox style returns [0]. */
  readonly isInEveryStyle?: boolean;
  /** The best `lwork`, which every call leaves in the first element. */
  optimalLength?(call: Call): number;
  /** Whether the call asks for that length and nothing else. */
  readonly isQuery?: Condition;
}

/** A number that comes back in the result. */
export interface Output {
  readonly kind: 'output';
  readonly name: string;
}

export type Parameter = Option | Scalar | ArrayParameter | Stride | Workspace | Output;

export type Named = Pick<Parameter, 'name'>;

export interface Complaint {
  readonly expected: string;
  readonly got?: unknown;
  /** What arrived in words, in place of `got`. */
  readonly shown?: string;
  /** The element at fault, counted from 0. */
  readonly index?: number;
  /** `NE_BAD_PARAM` unless given. */
  readonly code?: number;
  /** The routine's own number for the fault. */
  readonly ifail?: number;
}

/** The checked arguments of a call, in a form that no longer depends on the style. */
export interface Call {
  readonly style: Style;
  /** Whether the C style's row-major schemes apply. Strides already reflect it. */
  readonly isRowMajor: boolean;
  get<T>(scalar: Scalar<T>): T;
  /** Undefined if the routine has no such option, or does not read it in this call. */
  letter(option: Option): string | undefined;
  /** A vector is contiguous and starts at offset 0, so its `data` can be indexed directly. */
  array(array: ArrayParameter): Strided;
  integers(array: ArrayParameter): Int32Array;
  /** While a routine is prepared: where each patch of a layout over its arrays will lie in every later call. */
  sitesOf(layout: Layout): readonly Site[];
  reject(parameter: Named, complaint: Complaint): never;
}

export interface Outcome {
  /** By name; an option as its letter. */
  readonly outputs?: Readonly<Record<string, number | string>>;
  readonly failure?: Failure;
}

export interface Routine {
  /** Fortran's arguments in Fortran's order, without the last `info` or `ifail`. */
  readonly parameters: readonly Parameter[];
  /** How the Fortran style reports. With 'value' it has no status, and returns its one output or nothing. */
  readonly status: 'info' | 'ifail' | 'value';
  /**
   * Lays out scratch and plans transfers, from the options, sizes and strides alone: arrays have no data yet. The
   * result serves every call that repeats those arguments. It runs after all checks, and may still reject before it writes.
   */
  prepare(call: Call): Computation;
}

export type Computation = () => Outcome | undefined;
