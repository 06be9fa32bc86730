import { ndarray } from '@lin/core';
import { checkPackage } from '../availability.ts';
import type { Contender } from '../case.ts';
import type { Nonsymmetric } from '../problems/nonsymmetric.ts';
import { timed } from '../timing.ts';
import { pythonCall } from './external.ts';

async function prepared(problem: Nonsymmetric) {
  checkPackage('@lin/eigen');
  const { eig, expm } = await import('@lin/eigen');
  return { eig, expm, A: ndarray(problem.entries(), { shape: [problem.n, problem.n] }) };
}

export const linEig = (problem: Nonsymmetric): Contender =>
  timed('lin', async () => {
    const { eig, A } = await prepared(problem);
    return {
      run: () => eig(A),
      check: ({ values, vectors }) => problem.checkEigenpairs(values.data, vectors.data),
    };
  });

export const linExpm = (problem: Nonsymmetric): Contender =>
  timed('lin', async () => {
    const { expm, A } = await prepared(problem);
    return { run: () => expm(A), check: ({ data }) => problem.checkExponential(data) };
  });

export const mlMatrixEig = (problem: Nonsymmetric): Contender =>
  timed('ml-matrix', async () => {
    const { EigenvalueDecomposition, Matrix } = await import('ml-matrix');
    const { n } = problem;
    const A = Matrix.from1DArray(n, n, problem.entries());
    return {
      run: () => new EigenvalueDecomposition(A),
      check({ realEigenvalues: re, imaginaryEigenvalues: im, eigenvectorMatrix }) {
        // The two columns of a conjugate pair hold the parts of its first vector.
        const unpack = (row: number[]) =>
          row.flatMap((entry, j) => (im[j] < 0 ? [row[j - 1], -entry] : [entry, im[j] > 0 ? row[j + 1] : 0]));
        problem.checkEigenpairs(
          re.flatMap((part, j) => [part, im[j]]),
          eigenvectorMatrix.to2DArray().flatMap(unpack),
        );
      },
    };
  });

const argumentsOf = (problem: Nonsymmetric) => ({
  arrays: () => ({ a: problem.entries() }),
  settings: { n: problem.n },
});

export const numpyEig = (problem: Nonsymmetric): Contender =>
  pythonCall('NumPy', {
    call: 'nonsymmetric.eig',
    ...argumentsOf(problem),
    check: (rows) => problem.checkEigenpairs(rows, rows.subarray(2 * problem.n)),
  });

export const scipyExpm = (problem: Nonsymmetric): Contender =>
  pythonCall('SciPy', {
    call: 'nonsymmetric.expm',
    ...argumentsOf(problem),
    check: (exponential) => problem.checkExponential(exponential),
  });
