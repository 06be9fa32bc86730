import { ndarray } from '@lin/core';
import { checkPackage } from '../availability.ts';
import type { Contender } from '../case.ts';
import type { SpectralProblem } from '../problems/spectral.ts';
import { type Timed, timed } from '../timing.ts';
import { pythonCall } from './external.ts';

/** The values, and U and V if there are vectors. Matrices are row-major. */
type Outcome = readonly [values: ArrayLike<number>, u?: ArrayLike<number>, v?: ArrayLike<number>];

const trialOf = (problem: SpectralProblem, run: () => Outcome) => ({
  run,
  check: ([values, u, v = u]: Outcome) =>
    u && v ? problem.checkVectors(u, values, v) : problem.checkValues(values),
});

export const linSpectral = (problem: SpectralProblem): Timed =>
  timed('lin', async () => {
    checkPackage('@lin/eigen');
    const { eigh, svd } = await import('@lin/eigen');
    const A = ndarray(problem.matrix(), { shape: [problem.rows, problem.columns] });
    const runs = {
      eigh(): Outcome {
        const { values, vectors } = eigh(A);
        return [values.data, vectors.data];
      },
      eigvalsh: (): Outcome => [eigh(A, { vectors: false }).values.data],
      svd(): Outcome {
        const { u, values, v } = svd(A);
        return [values.data, u.data, v.data];
      },
    };
    return trialOf(problem, runs[problem.job]);
  });

export const mlMatrixSpectral = (problem: SpectralProblem): Timed =>
  timed('ml-matrix', async () => {
    const { EigenvalueDecomposition, Matrix, SingularValueDecomposition } = await import('ml-matrix');
    const a = problem.matrix();
    return trialOf(problem, () => {
      const A = Matrix.from1DArray(problem.rows, problem.columns, a);
      if (problem.job === 'svd') {
        const { diagonal, leftSingularVectors, rightSingularVectors } = new SingularValueDecomposition(A);
        return [diagonal, leftSingularVectors.to1DArray(), rightSingularVectors.to1DArray()];
      }
      const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(A, {
        assumeSymmetric: true,
      });
      return [realEigenvalues, eigenvectorMatrix.to1DArray()];
    });
  });

export const numpySpectral = (problem: SpectralProblem): Contender =>
  pythonCall('NumPy', {
    call: `spectra.${problem.job}`,
    arrays: () => ({ a: problem.matrix() }),
    settings: { rows: problem.rows, columns: problem.columns },
    check: (values) => problem.checkValues(values),
  });
