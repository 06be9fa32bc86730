import { Option } from '@commander-js/extra-typings';
import { factsOf, isNDArray } from '@lin/core/internal';
import { checkCapacity } from '@lin/runtime/internal';
import { type BoundedSolution, type BoundsOptions, type MatrixStructure, solveWithBounds } from '@lin/solve';
import { inFull, vectorIfThin } from '../arrays.ts';
import { chooseBackend } from '../backend.ts';
import type { Values } from '../files/input.ts';
import { STANDARD } from '../files/names.ts';
import { openOutput } from '../files/output.ts';
import { mismatch, readSystem } from '../files/system.ts';
import { sidesForOnes, trueErrorOf } from '../known-solution.ts';
import { examples, outputOption, PRECISIONS, sharedCommand } from '../options.ts';
import { brief, briefBound, type Fact, formatFacts, formatJSON, formatShape } from '../terminal/report.ts';
import { type Terminal, warn } from '../terminal/terminal.ts';

const STRUCTURES = [
  'general',
  'symmetric',
  'hermitian',
  'positive-definite',
  'triangular',
  'band',
  'tridiagonal',
  'diagonal',
] as const satisfies MatrixStructure[];

type Outcome = BoundedSolution & { trueError?: number };

function solveForOnes(A: Values, options: BoundsOptions): Outcome {
  // Summing the rows of a huge matrix takes long, so first see that it and its factors would fit.
  if (isNDArray(A)) checkCapacity(2 * A.size * factsOf(A.dtype).bytes);
  const sides = sidesForOnes(A);
  if (!sides.data.every(Number.isFinite))
    throw new Error('The rows of A overflow when summed. Give a right-hand side.');
  const { x, forwardError, backwardError, ...report } = solveWithBounds(A, sides, options);
  const trueError = trueErrorOf(x);
  // The verdict must be that on b, and not on the second column.
  if (report.illConditioned) return { ...solveWithBounds(A, sides.column(0), options), trueError };
  return {
    ...report,
    x: x.column(0),
    forwardError: [forwardError[0]],
    backwardError: [backwardError[0]],
    trueError,
  };
}

function solveFor(A: Values, B: Values, options: BoundsOptions): Outcome {
  const n = A.shape[0];
  // With one equation, a row is several right-hand sides.
  const sides = n === 1 && B.shape[1] > 1 ? inFull(B) : vectorIfThin(inFull(B));
  if (sides.shape[0] !== n) throw mismatch(A, B);
  return solveWithBounds(A, sides, options);
}

const largest = (errors: number[]) => errors.reduce((a, b) => Math.max(a, b), 0);

function describeDigits(bound: number): string {
  if (bound === 0) return 'exact';
  const digits = Math.floor(-Math.log10(bound));
  return digits < 1 ? 'no digit is sure' : `about ${digits} correct digit${digits === 1 ? '' : 's'}`;
}

function factsAbout(A: Values, outcome: Outcome): Fact[] {
  const { structure, method, rcond, equilibrated, forwardError, backwardError, trueError } = outcome;
  const bound = largest(forwardError);
  const facts: Fact[] = [
    ['matrix', `${formatShape(A.shape)} ${A.dtype}, ${structure}`],
    ['method', method],
    ['rcond', brief(rcond), equilibrated ? 'after rescaling' : undefined],
  ];
  if (forwardError.length > 1)
    facts.push(['right-hand sides', String(forwardError.length), 'the largest errors follow']);
  facts.push(
    ['backward error', brief(largest(backwardError))],
    ['error bound', briefBound(bound), describeDigits(outcome.illConditioned ? Infinity : bound)],
  );
  if (trueError !== undefined) facts.push(['true error', brief(trueError), 'solving for a vector of ones']);
  return facts;
}

export const solveCommand = (terminal: Terminal) =>
  sharedCommand('solve')
    .summary('solve A·X = B and bound the error')
    .description('Solve A·X = B by the method that suits A, and bound the relative error of X.')
    .argument('<A>', 'a square matrix, or - for standard input')
    .argument(
      '[B]',
      'one right-hand side per column; without it, the solution is a vector of ones and its true error is shown',
    )
    .addOption(outputOption())
    .addOption(new Option('--precision <kind>', 'of the residuals that refine X').choices(PRECISIONS))
    .addOption(new Option('--structure <kind>', 'state it instead of having it found').choices(STRUCTURES))
    .addHelpText(
      'after',
      examples({
        'lin solve A.mtx': 'how accurately can A be solved?',
        'lin solve A.csv b.csv': 'print x, one value per line',
        'lin solve A.mtx.gz B.npy -o X.npy --precision extra': 'every digit that can be had',
        'cat b.txt | lin solve A.npy - --json': 'x and its bounds, for a script',
      }),
    )
    .action(async (pathA, pathB, options, command) => {
      const { json, precision, structure } = options;
      if (pathA === STANDARD && pathB === STANDARD)
        command.error('error: only one of A and B can be standard input');
      const destination = options.output ?? (pathB === undefined ? undefined : STANDARD);
      const isPrinted = destination === STANDARD;
      const inputs = pathB === undefined ? [pathA] : [pathA, pathB];
      const write =
        destination === undefined || (json && isPrinted)
          ? undefined
          : await openOutput(destination, inputs, terminal);

      const { A, B } = await readSystem(pathA, pathB, options, terminal);
      await chooseBackend(options, terminal);
      const outcome = await terminal.during('Solving', () =>
        B ? solveFor(A, B, { precision, structure }) : solveForOnes(A, { precision, structure }),
      );

      const { x, ...report } = outcome;
      await write?.(x);
      if (json)
        terminal.print(formatJSON({ shape: A.shape, dtype: x.dtype, ...report, x: write ? undefined : x }));
      else (isPrinted ? terminal.printAside : terminal.print)(formatFacts(factsAbout(A, outcome)));
      if (report.illConditioned)
        warn(
          terminal,
          'The matrix is singular to working precision, so the solution may have no correct digit.',
        );
    });
