/** Everything that the page shows about a system, as plain data. */
import { type Complex, NDArray, vector } from '@lin/core';
import { magnitude } from '@lin/fft';
import { writeDelimited } from '@lin/io';
import { type BoundedSolution, type Precision, solveWithBounds } from '@lin/solve';
import { literalOf, optionsOf, programOf } from '../ui/code.ts';
import { capacityOf, ENTRIES_SHOWN } from '../ui/digits.ts';
import { failureOf } from '../ui/failure.ts';
import { isBlank, type Supplied } from '../ui/reading.ts';
import { counted } from '../ui/text.ts';
import type { Entries } from './entries.ts';
import { fitsLiteral, type Loaded, load, loadMatrix } from './load.ts';
import { type Pattern, patternOf } from './pattern.ts';

export interface Question {
  readonly A: Supplied;
  /** Blank for a vector of ones. */
  readonly b: Supplied;
  readonly precision: Precision;
}

export interface Solved extends Omit<BoundedSolution, 'x'> {
  /** Of the first solution. */
  readonly entries: Entries;
  /** Whether b was left blank. */
  readonly isForOnes: boolean;
  readonly csv: File;
  readonly program: string;
}

export interface Study {
  readonly shape: readonly number[];
  readonly dtype: string;
  readonly pattern: Pattern;
  readonly notes: readonly string[];
  /** A matrix that cannot be solved still has its picture. */
  readonly failure?: string;
  readonly solved?: Solved;
}

type Sides = Pick<Loaded<NDArray>, 'values' | 'code'>;

/** It adds to `notes` even if it throws, as a note may explain a wrong length. */
async function loadSides(supplied: Supplied, A: Loaded, notes: string[]): Promise<Sides> {
  const [n] = A.values.shape;
  if (isBlank(supplied.contents))
    return { values: vector(new Float64Array(n).fill(1)), code: `new Float64Array(${n}).fill(1)` };
  const b = await load('b', supplied, A.decimal);
  notes.push(...b.notes);
  let { values, code } = b;
  if (!(values instanceof NDArray)) [values, code] = [values.toDense(), `${code}.toDense()`];
  // People type a vector on one line.
  if (n > 1 && values.shape[0] === 1) [values, code] = [values.transpose(), `${code}.transpose()`];
  if (values.shape[0] !== n || values.rank > 2 || values.size === 0)
    throw new Error(
      `b: Expected ${counted(n, 'row')}, as A has, but its shape is ${values.shape.join(' × ')}.`,
    );
  if (!fitsLiteral(values)) return { values, code };
  const rows = values.toArray() as Complex[] | Complex[][];
  return { values, code: literalOf(values.size === n ? rows.flat() : rows) };
}

const programFor = (A: Loaded, b: Sides, precision: Precision) =>
  programOf(
    ['solveWithBounds'],
    [
      `const A = ${A.code};`,
      `const b = ${b.code};`,
      `const { x, method, rcond, forwardError } = solveWithBounds(A, b${optionsOf({ precision: precision === 'extra' ? precision : undefined })});`,
      'console.log(x.toArray(), method, rcond, forwardError);',
    ],
  );

function solved(A: Loaded, b: Sides, question: Question): Solved {
  const { precision } = question;
  const { x, ...report } = solveWithBounds(A.values, b.values, { precision });
  const first = Array.from({ length: x.shape[0] }, (_, i) => (x.rank === 1 ? x.get(i) : x.get(i, 0)));
  const largest = [...magnitude(first).data].reduce((most, size) => Math.max(most, size), 0);
  // The bound is itself computed with the factors, so it means nothing once they have lost every digit.
  const error = report.illConditioned ? Number.POSITIVE_INFINITY : report.forwardError[0] * largest;
  const values = first.slice(0, ENTRIES_SHOWN);
  return {
    ...report,
    entries: { values, errors: values.map(() => error), capacity: capacityOf(x), length: first.length },
    isForOnes: isBlank(question.b.contents),
    csv: new File([writeDelimited(x)], 'x.csv', { type: 'text/csv' }),
    program: programFor(A, b, precision),
  };
}

export async function study(question: Question): Promise<Study> {
  const A = await loadMatrix(question.A);
  const { shape, dtype } = A.values;
  const found = { shape, dtype, notes: [...A.notes], pattern: patternOf(A.values) };
  try {
    if (shape[0] !== shape[1])
      throw new Error(
        `A: Expected a square matrix, but it is ${shape.join(' × ')}. To fit a curve to points, see below.`,
      );
    const b = await loadSides(question.b, A, found.notes);
    return { ...found, solved: solved(A, b, question) };
  } catch (error) {
    return { ...found, failure: failureOf(error) };
  }
}
