import { Option } from '@commander-js/extra-typings';
import { type NDArray, NotPositiveDefiniteError, ndarray } from '@lin/core';
import { factsOf, isNDArray } from '@lin/core/internal';
import { eig, eigh } from '@lin/eigen';
import { eigsh } from '@lin/iterative';
import { inFull } from '../arrays.ts';
import { chooseBackend } from '../backend.ts';
import { checkCount, checkHermitian, checkMatrix, ifItFits } from '../decomposition/checks.ts';
import { fileOption, openResults } from '../decomposition/results.ts';
import type { BoundedValues } from '../decomposition/table.ts';
import { readInput, type Values } from '../files/input.ts';
import { STANDARD } from '../files/names.ts';
import { examples, finiteNumber, integerFrom, outputOption, PRECISIONS, sharedCommand } from '../options.ts';
import { formatShape } from '../terminal/report.ts';
import type { Terminal } from '../terminal/terminal.ts';

interface Request {
  vectors: boolean;
  left: boolean;
  precision?: (typeof PRECISIONS)[number];
  count?: number;
  which?: 'smallest' | 'largest';
  shift?: number;
}

function checkShapes(A: Values, B: Values | undefined): void {
  checkMatrix('A', A);
  const shape = formatShape(A.shape);
  if (A.shape[0] !== A.shape[1])
    throw new Error(`Expected A to be square, but it is ${shape}. For its singular values, run lin svd.`);
  if (B && formatShape(B.shape) !== shape)
    throw new Error(`Expected B to be ${shape}, as A is, but it is ${formatShape(B.shape)}.`);
}

/** A fresh complex array as a real one, if none of its imaginary parts would be lost. */
function realIfPossible(array: NDArray): NDArray {
  const { data, shape, dtype } = array;
  if (data.some((part, k) => k % 2 === 1 && part !== 0)) return array;
  return ndarray(
    data.filter((_, k) => k % 2 === 0),
    { shape, dtype: factsOf(dtype).real },
  );
}

function decomposeAny(A: Values, { vectors, left }: Request) {
  const found = ifItFits(A, () => eig(inFull(A), { vectors, left, bounds: true }), ', if A is symmetric');
  const fields = Object.entries(found).map(([name, field]) => [
    name,
    isNDArray(field) ? realIfPossible(field) : field,
  ]);
  return Object.fromEntries(fields) as BoundedValues;
}

function decomposeHermitian(A: Values, B: Values | undefined, request: Request) {
  const { vectors, left, precision, count, which, shift } = request;
  const reason = B ? 'two matrices' : count === undefined ? '--precision extra' : '--count';
  checkHermitian('A', A, reason);
  if (B) checkHermitian('B', B, reason);
  if (count !== undefined) checkCount(count, A);
  try {
    const found =
      count === undefined
        ? ifItFits(A, () =>
            eigh(inFull(A), { B: B && inFull(B), vectors: vectors || left, precision, bounds: true }),
          )
        : eigsh(A, { B, count, which, shift, bounds: true });
    return { ...found, leftVectors: found.vectors };
  } catch (cause) {
    if (!(cause instanceof NotPositiveDefiniteError)) throw cause;
    throw new Error(`Expected B to be positive definite, but its pivot ${cause.pivot + 1} is not positive.`, {
      cause,
    });
  }
}

export const eigCommand = (terminal: Terminal) =>
  sharedCommand('eig')
    .summary('eigenvalues, with the digits to trust')
    .description('Find the eigenvalues of A, or those of A·x = λ·B·x, and bound their errors.')
    .argument('<A>', 'a square matrix, or - for standard input')
    .argument('[B]', 'a positive definite matrix, such as the masses; A must then be symmetric')
    .addOption(outputOption())
    .addOption(fileOption('--vectors <file>', 'write the eigenvectors, as columns'))
    .addOption(fileOption('--left-vectors <file>', 'write the left eigenvectors, as columns'))
    .addOption(
      new Option('--precision <kind>', 'extra finds the small values of a symmetric A to their last digits')
        .choices(PRECISIONS)
        .conflicts('count'),
    )
    .option('--count <k>', 'only k values of a symmetric A, which may be large and sparse', integerFrom(1))
    .addOption(
      new Option('--which <end>', 'the end that --count takes (default: largest)').choices([
        'smallest',
        'largest',
      ] as const),
    )
    .addOption(
      new Option('--shift <x>', '--count takes the values nearest to x')
        .argParser(finiteNumber)
        .conflicts('which'),
    )
    .addHelpText(
      'after',
      examples({
        'lin eig A.csv': 'all the values, and how far to trust each',
        'lin eig A.npy -o values.csv --vectors V.npy': 'write the values and the vectors',
        'lin eig K.mtx M.mtx --count 10 --which smallest': 'the lowest modes of a structure',
      }),
    )
    .action(async (pathA, pathB, options, command) => {
      const { output, vectors, leftVectors, json, precision, count, which, shift } = options;
      if (pathA === STANDARD && pathB === STANDARD)
        command.error('error: only one of A and B can be standard input');
      if (count === undefined && (which ?? shift) !== undefined)
        command.error(`error: ${which ? '--which' : '--shift'} needs --count`);
      const inputs = pathB === undefined ? [pathA] : [pathA, pathB];
      const report = await openResults(
        'eigenvalue',
        { values: output, vectors, leftVectors },
        { inputs, json },
        terminal,
      );

      const read = async (path: string) =>
        (await readInput(path, options, terminal, { preferSquare: true, sparse: true })).values;
      const A = await read(pathA);
      const B = pathB === undefined ? undefined : await read(pathB);
      checkShapes(A, B);
      await chooseBackend(options, terminal);
      const request = {
        vectors: vectors !== undefined,
        left: leftVectors !== undefined,
        precision,
        count,
        which,
        shift,
      };
      const mustBeHermitian = B !== undefined || count !== undefined || precision === 'extra';
      await report(
        A,
        await terminal.during('Decomposing', () =>
          mustBeHermitian ? decomposeHermitian(A, B, request) : decomposeAny(A, request),
        ),
      );
    });
