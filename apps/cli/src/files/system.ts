/** Reads the two sides of A·X = B. They belong together, so what one file settles holds for the other. */
import { isNDArray } from '@lin/core/internal';
import type { ReadOptions } from '@lin/io';
import { concerning } from '../errors.ts';
import type { SharedOptions } from '../options.ts';
import { formatShape, printable } from '../terminal/report.ts';
import { note, type Terminal } from '../terminal/terminal.ts';
import { type Input, parseValues, readFileWith, type Values, type Wishes } from './input.ts';
import { nameOf } from './names.ts';

type Reading = Input & { notes: string[]; decimal?: ReadOptions['decimal'] };

/** Loads a file once, since standard input cannot be read again. */
async function open(path: string, options: SharedOptions, terminal: Terminal) {
  const { bytes, settings } = await readFileWith(
    (bytes, settings) => ({ bytes, settings, notes: [] }),
    path,
    options,
    terminal,
  );
  return (wishes: Wishes & Pick<ReadOptions, 'preferDecimal'>): Promise<Reading> =>
    concerning(nameOf(path), () =>
      terminal.during('Reading', () => parseValues(bytes, { ...settings, ...wishes })),
    );
}

const TRIPLETS =
  'It looks like triplets: a row, a column and a value on each line. To have them read so, count from 1 and put two lines above them: ' +
  '"%%MatrixMarket matrix coordinate real general", then the numbers of rows, columns and entries.';

/** A nonsingular matrix has an entry in each row, so no index passes the number of lines. */
function mayBeTriplets(A: Values): boolean {
  if (!isNDArray(A) || A.rank !== 2 || A.shape[1] !== 3 || A.shape[0] < 2) return false;
  const isIndex = (index: unknown) =>
    Number.isInteger(index) && Number(index) >= 0 && Number(index) <= A.shape[0];
  return [0, 1].every((j) => A.column(j).toArray().every(isIndex));
}

function checkSquare({ values: A, names }: Reading): void {
  const { shape } = A;
  if (shape.length === 2 && shape[0] === shape[1]) {
    if (!mayBeTriplets(A) || !/^(?:i|rows?),(?:j|col\w*),(?!k$)/i.test(names?.join() ?? '')) return;
    throw new Error(`Expected A to be a matrix, but its header names a row and a column. ${TRIPLETS}`);
  }
  const advice =
    shape.length === 2
      ? ' For least squares, add b to it as the last column and run lin fit --no-intercept.'
      : '';
  throw new Error(
    `Expected A to be a square matrix, but its shape is ${formatShape(shape)}.${mayBeTriplets(A) ? ` ${TRIPLETS}` : ''}${advice}`,
  );
}

/** The error for a right-hand side that does not fit. Three triplets pass for a square matrix until then. */
export const mismatch = (A: Values, B: Values): Error =>
  new Error(
    `Expected B to have ${A.shape[0]} rows, as A has, but it is ${formatShape(B.shape)}.${mayBeTriplets(A) ? ` Check A too. ${TRIPLETS}` : ''}`,
  );

export async function readSystem(
  pathA: string,
  pathB: string | undefined,
  options: SharedOptions,
  terminal: Terminal,
): Promise<{ A: Values; B?: Values }> {
  const tell = (path: string, { notes }: Reading) => {
    for (const message of notes) note(terminal, `${nameOf(path)}: ${message}`);
  };
  const readA = await open(pathA, options, terminal);
  const readB = pathB === undefined ? undefined : await open(pathB, options, terminal);
  // An error in B may be a doubt that A settles. If not, it comes again below.
  const alone = await readB?.({}).catch(() => undefined);
  const A = await readA({ preferSquare: true, sparse: true, names: true, preferDecimal: alone?.decimal });
  if (A.names)
    A.notes.push(`Skipped the header ${JSON.stringify(printable(A.names.join(' ').slice(0, 40)))}.`);
  tell(pathA, A);
  checkSquare(A);
  if (pathB === undefined || !readB) return { A: A.values };

  // Beside two equations, the one line "6,7" can only be two numbers.
  const isPair = A.values.shape[0] === 2 && formatShape(alone?.values.shape ?? []) === '1×2';
  const preferDecimal = isPair && alone?.notes.length ? '.' : A.decimal;
  const isSure = alone && (alone.decimal || (alone.notes.length === 0 && preferDecimal !== ','));
  const B = isSure ? alone : await readB({ preferDecimal });
  tell(pathB, B);
  return { A: A.values, B: B.values };
}
