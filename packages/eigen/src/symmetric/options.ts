import { ArgumentError, type MatrixInput, type Triangle } from '@lin/core';
import { checkFlag, checkInteger, unexpected } from '@lin/core/internal';
import type { Wanted } from './spectrum.ts';

export interface EighOptions {
  /** A Hermitian positive definite matrix of A's order. The problem is then A·x = λ·B·x. */
  B?: MatrixInput;
  /** The only half of A and of B that is read. Without it the lower half is used, and the upper must not clearly disagree. */
  triangle?: Triangle;
  /** `false` skips the vectors, which take more than half of the time. */
  vectors?: boolean;
  /** Only the values numbered from ≤ k < to, counted from 0 in ascending order. `[0, 3]` gives the three smallest. */
  indices?: readonly [from: number, to: number];
  /**
   * Only the values with low < λ ≤ high. Either end may be infinite. A value that is within its error of an end may be
   * counted on either side.
   */
  interval?: readonly [low: number, high: number];
  /**
   * With 'working', the default, each value is right to a few eps·‖A‖, so small ones have few digits. 'extra' refines
   * values and vectors with residuals in twice the precision, until each value is right to its own last digits or to
   * about n·eps²·‖A‖. It finds all the vectors of a full matrix, whatever is asked for, and takes tens of times as long.
   */
  precision?: 'working' | 'extra';
  /** Adds `valueError` and `vectorError`. */
  bounds?: boolean;
}

function checkPair(name: string, value: unknown, expected: string): unknown[] {
  if (Array.isArray(value) && value.length === 2) return value;
  throw unexpected(name, expected, value);
}

function checkIndices(value: unknown, n: number): [number, number] {
  const [first, second] = checkPair('indices', value, '[from, to]');
  const from = checkInteger('indices[0]', first, 0, n);
  return [from, checkInteger('indices[1]', second, from, n)];
}

function checkInterval(value: unknown): [number, number] {
  const [low, high] = checkPair('interval', value, '[low, high]');
  if (typeof low !== 'number' || Number.isNaN(low)) throw unexpected('interval[0]', 'a number', low);
  if (typeof high !== 'number' || !(high >= low))
    throw unexpected('interval[1]', `a number of at least ${low}`, high);
  return [low, high];
}

/** What the options ask for, of a matrix of order n. */
export function checkWanted({ vectors = true, indices, interval }: EighOptions, n: number): Wanted {
  if (indices !== undefined && interval !== undefined)
    throw new ArgumentError('Expected either indices or interval, but got both.');
  return {
    vectors: checkFlag('vectors', vectors),
    indices: indices === undefined ? undefined : checkIndices(indices, n),
    interval: interval === undefined ? undefined : checkInterval(interval),
  };
}
