import { svd } from '@lin/eigen';
import { svds } from '@lin/iterative';
import { inFull } from '../arrays.ts';
import { chooseBackend } from '../backend.ts';
import { checkCount, checkMatrix, ifItFits } from '../decomposition/checks.ts';
import { residualBounds } from '../decomposition/residuals.ts';
import { fileOption, openResults } from '../decomposition/results.ts';
import { readInput, type Values } from '../files/input.ts';
import { examples, integerFrom, outputOption, sharedCommand } from '../options.ts';
import type { Terminal } from '../terminal/terminal.ts';

function decompose(A: Values, vectors: boolean, count: number | undefined) {
  if (count === undefined) return ifItFits(A, () => svd(inFull(A), { vectors, bounds: true }));
  checkCount(count, A);
  const found = svds(A, { count });
  return { ...found, valueError: residualBounds(A, found) };
}

export const svdCommand = (terminal: Terminal) =>
  sharedCommand('svd')
    .summary('singular values, with the digits to trust')
    .description('Find the singular values of A = U·diag(values)·Vᴴ, and bound their errors.')
    .argument('<A>', 'a matrix of any shape, or - for standard input')
    .addOption(outputOption())
    .addOption(fileOption('--left-vectors <file>', 'write U, with a column for each value'))
    .addOption(fileOption('--right-vectors <file>', 'write V, with a column for each value'))
    .option('--count <k>', 'only the k largest values of A, which may be large and sparse', integerFrom(1))
    .addHelpText(
      'after',
      examples({
        'lin svd A.csv': 'all the values, and how far to trust each',
        'lin svd A.npy --left-vectors U.npy --right-vectors V.npy': 'write the vectors',
        'lin svd A.mtx.gz --count 5 --json': 'the five largest, for a script',
      }),
    )
    .action(async (path, options) => {
      const { output, leftVectors: u, rightVectors: v, json, count } = options;
      const report = await openResults(
        'singular value',
        { values: output, u, v },
        { inputs: [path], json },
        terminal,
      );
      const { values: A } = await readInput(path, options, terminal, { sparse: true });
      checkMatrix('A', A);
      await chooseBackend(options, terminal);
      await report(
        A,
        await terminal.during('Decomposing', () => decompose(A, (u ?? v) !== undefined, count)),
      );
    });
