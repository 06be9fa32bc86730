import { NDArray } from '@lin/core';
import { type ReadOptions, read } from '@lin/io';
import { literalOf, MOST_LITERALS, readingOf } from '../ui/code.ts';
import { failureOf } from '../ui/failure.ts';
import { bytesOf } from '../ui/files.ts';
import { optionName, type Supplied } from '../ui/reading.ts';
import type { Matrix } from './pattern.ts';

type DecimalMark = ReadOptions['decimal'];

/** An array, and an expression that gives it. */
export interface Loaded<Values = Matrix> {
  readonly values: Values;
  readonly code: string;
  readonly notes: readonly string[];
  /** The decimal mark, if the text settles it. */
  readonly decimal?: DecimalMark;
}

/** A literal would lose a storage, or single precision. */
export const fitsLiteral = (values: Matrix): values is NDArray =>
  values instanceof NDArray && values.size <= MOST_LITERALS && values.data instanceof Float64Array;

/** Errors and notes begin with the name. */
export async function load(
  name: 'A' | 'b',
  supplied: Supplied,
  preferDecimal?: DecimalMark,
): Promise<Loaded> {
  const { contents, settings } = supplied;
  try {
    const isMatrix = name === 'A';
    const source = typeof contents === 'string' ? contents : await bytesOf(contents);
    const options = { ...settings, optionName, preferDecimal, sparse: isMatrix, preferSquare: isMatrix };
    const { values, notes, decimal } = read(source, options);
    const code = readingOf(supplied, { preferDecimal, sparse: 'columnStarts' in values || undefined });
    return { values, code, decimal, notes: notes.map((note) => `${name}: ${note}`) };
  } catch (cause) {
    throw new Error(`${name}: ${failureOf(cause)}`, { cause });
  }
}

export async function loadMatrix(supplied: Supplied, preferDecimal?: DecimalMark): Promise<Loaded> {
  const A = await load('A', supplied, preferDecimal);
  const { shape } = A.values;
  if (shape.length !== 2 || shape.includes(0))
    throw new Error(`A: Expected a matrix with entries, but got an array of shape [${shape.join(', ')}].`);
  return fitsLiteral(A.values) ? { ...A, code: literalOf(A.values.toArray()) } : A;
}
