/** The cases that run in a browser, for the playground. */
import { type Case, versus } from './case.ts';
import { linFFT } from './contenders/fft.ts';
import { javascriptFFTs, mlMatrixSolve, numpyTsSolve } from './contenders/javascript.ts';
import { linSolve } from './contenders/public.ts';
import { System } from './problems/system.ts';
import { Transform } from './problems/transform.ts';

export { contendersOf } from './case.ts';

/** With what its clock includes, for the page to say. */
type DescribedCase = Case & { readonly description: string };

function dense(n: number): DescribedCase {
  const system = new System(n);
  return {
    name: `Solve ${n} equations`,
    description:
      'Copying in a dense matrix, factoring it and solving. lin runs with check: false, as the others estimate no condition.',
    ours: linSolve(system, { check: false }),
    against: [versus([numpyTsSolve(system), mlMatrixSolve(system)])],
  };
}

const fourier = (name: string, transform: Transform): DescribedCase => ({
  name,
  description:
    'Complex numbers, from one typed array into another that exists. Plans are kept, and any copies are timed.',
  ours: linFFT(transform),
  against: [versus(javascriptFFTs(transform))],
});

export const cases: readonly DescribedCase[] = [
  dense(100),
  dense(500),
  fourier('FFT of 1024 points', new Transform(1024)),
  fourier('1000 FFTs of 64 points', new Transform(64, { count: 1000 })),
  fourier('FFT of 1009 points, a prime', new Transform(1009)),
  fourier('FFT of 512 × 512 points', new Transform([512, 512])),
];
