import { type Case, type Contender, versus } from '../case.ts';
import { on } from '../contenders/backends.ts';
import { linSpectral, mlMatrixSpectral, numpySpectral } from '../contenders/spectral.ts';
import { type SpectralJob, SpectralProblem } from '../problems/spectral.ts';

const NAMES = { eigh: 'eigh', eigvalsh: 'eigh, values alone,', svd: 'svd' };

function row(problem: SpectralProblem, peer: (problem: SpectralProblem) => Contender, target: number): Case {
  const { job, rows, columns } = problem;
  return {
    name: `${NAMES[job]} ${rows === columns ? `n = ${rows}` : `${rows} by ${columns}`}`,
    ours: linSpectral(problem),
    against: [versus(peer(problem), target)],
  };
}

const square = (job: SpectralJob, n: number, target: number) =>
  row(new SpectralProblem(job, n), numpySpectral, target);

export const cases: Case[] = [
  row(new SpectralProblem('eigh', 10), mlMatrixSpectral, 1.2),
  row(new SpectralProblem('svd', 10), mlMatrixSpectral, 2),
  square('eigh', 100, 0.6),
  square('svd', 100, 0.6),
  square('eigh', 1000, 0.4),
  square('eigvalsh', 1000, 0.5),
  square('svd', 1000, 0.4),
  row(new SpectralProblem('svd', 100_000, 20), numpySpectral, 0.8),
  ...[
    square('eigh', 100, 1),
    square('svd', 100, 1),
    square('eigh', 1000, 1.1),
    square('eigvalsh', 1000, 1.1),
    square('svd', 1000, 1.1),
  ].map((each) => ({ ...each, name: `${each.name}, native`, ours: on({ native: true }, each.ours) })),
];
