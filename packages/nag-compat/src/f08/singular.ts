/** The drivers for singular values, and for least squares by them. All run the method of `svd`. */

import type { DType } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import { checkSingularFits, decomposeSingular, solveBySingularValues } from '@lin/eigen/internal';
import { output, vector, workspace } from '../calling/parameters.ts';
import type { Call, Option, Parameter, Routine, Size, Workspace } from '../calling/routine.ts';
import {
  Nag_AllU,
  Nag_AllVT,
  Nag_DoAll,
  Nag_DoNothing,
  Nag_DoOverwrite,
  Nag_DoSquare,
  Nag_NotU,
  Nag_NotVT,
  Nag_Overwrite,
  Nag_OverwriteVT,
  Nag_SingularVecsU,
  Nag_SingularVecsVT,
} from '../constants.ts';
import { roundoffOf } from '../lapack/failures.ts';
import { RectangleOperand } from '../lapack/operands/rectangle.ts';
import { m, n, nrhs, option, real } from '../lapack/parameters.ts';
import { sizedWork } from '../lapack/workspace.ts';
import { emptySolution, isWide, operandsOf } from './least-squares.ts';
import { realWork, smallerSize } from './parameters.ts';
import { decomposing, store, storeAdjoint, vectorsArray } from './results.ts';

/** By a job's letter: all the vectors, some in their own array, as many over A, or none. */
const EXTENTS = { A: 'full', S: 'thin', O: 'thin', N: 'none' } as const;
type Job = keyof typeof EXTENTS;

const valuesArray = (dtype: DType) => vector('s', factsOf(dtype).real, 'out', smallerSize);

/** LAPACK's least `lwork` depends on its tuning. None of its drivers takes less than this. */
const workFor = (dtype: DType) =>
  sizedWork(dtype, (call) => (factsOf(dtype).isComplex ? 3 : 5) * smallerSize(call)) as [Workspace, Size];

function singularDriver(
  dtype: DType,
  options: readonly Option[],
  jobsOf: (call: Call) => readonly [left: Job, right: Job],
  work: readonly Parameter[],
): Routine {
  const [a, s] = [new RectangleOperand('a', dtype, 'inout', m, n), valuesArray(dtype)];
  const u = vectorsArray('u', dtype, (call) => {
    const [job] = jobsOf(call);
    return job === 'A' || job === 'S'
      ? [call.get(m), job === 'A' ? call.get(m) : smallerSize(call)]
      : undefined;
  });
  const vt = vectorsArray('vt', dtype, (call) => {
    const [, job] = jobsOf(call);
    return job === 'A' || job === 'S'
      ? [job === 'A' ? call.get(n) : smallerSize(call), call.get(n)]
      : undefined;
  });
  return {
    parameters: [...options, m, n, ...a.parameters, s, ...u, ...vt, ...work],
    status: 'info',
    prepare(call) {
      const [left, right] = jobsOf(call);
      checkSingularFits(dtype, call.get(m), call.get(n), EXTENTS[left], EXTENTS[right]);
      const matrix = a.prepare(call);
      return () =>
        decomposing(call, [matrix.load()], [s], () => {
          const found = decomposeSingular(matrix.block, EXTENTS[left], EXTENTS[right]);
          store(call, s, found.values);
          if (found.u) store(call, (left === 'O' ? a.parameters : u)[0], found.u);
          if (found.v) storeAdjoint(call, (right === 'O' ? a.parameters : vt)[0], found.v);
          return undefined;
        });
    },
  };
}

/** `gesvd`, which has a job for each side. */
export function twoJobDriver(dtype: DType): Routine {
  const jobu = option('jobu', 'Nag_ComputeUType', {
    A: Nag_AllU,
    S: Nag_SingularVecsU,
    O: Nag_Overwrite,
    N: Nag_NotU,
  });
  const jobvt: Option = {
    ...option('jobvt', 'Nag_ComputeVTType', {
      A: Nag_AllVT,
      S: Nag_SingularVecsVT,
      O: Nag_OverwriteVT,
      N: Nag_NotVT,
    }),
    check(call) {
      if (call.letter(jobu) === 'O' && call.letter(jobvt) === 'O')
        call.reject(jobvt, { expected: 'another job than jobu', shown: 'a second one that overwrites a' });
    },
  };
  const [[work, lwork], [rwork]] = [workFor(dtype), realWork(dtype)];
  const kept = { ...(rwork ?? work), isInEveryStyle: true };
  const jobsOf = (call: Call) => [call.letter(jobu), call.letter(jobvt)] as [Job, Job];
  return singularDriver(dtype, [jobu, jobvt], jobsOf, rwork ? [work, lwork, kept] : [kept, lwork]);
}

/** `gesdd`. With 'O', the vectors of the longer side overwrite A, and the others have their own array. */
export function oneJobDriver(dtype: DType): Routine {
  const jobz = option('jobz', 'Nag_JobType', {
    A: Nag_DoAll,
    S: Nag_DoSquare,
    O: Nag_DoOverwrite,
    N: Nag_DoNothing,
  });
  function jobsOf(call: Call): [Job, Job] {
    const job = call.letter(jobz) as Job;
    if (job !== 'O') return [job, job];
    return isWide(call) ? ['S', 'O'] : ['O', 'S'];
  }
  return singularDriver(dtype, [jobz], jobsOf, [
    ...workFor(dtype),
    ...realWork(dtype),
    workspace('iwork', 'int32'),
  ]);
}

/** NAG's Toolbox takes the `lwork` of `gelsd` as a name and value pair. */
const optionalInToolbox = (lwork: Size): Size => ({
  ...lwork,
  absentFrom: ['c'],
  ifAbsent: { value: Number.MAX_SAFE_INTEGER },
});

/** `gelss`, which leaves the right singular vectors in the rows of A, and `gelsd`. */
export function singularLeastSquares(name: 'gelss' | 'gelsd', dtype: DType): Routine {
  const [rcond, s, [a, b], [work, lwork]] = [
    real('rcond'),
    valuesArray(dtype),
    operandsOf(dtype),
    workFor(dtype),
  ];
  // A query of `gelsd` also asks for the lengths of its other work arrays, which have no arguments for them. The
  // answer is the part of LAPACK's that does not depend on its tuning, as a program may use them for its own work too.
  const queried = (other: Workspace): Workspace => ({
    ...other,
    isQuery: work.isQuery,
    optimalLength: (call) => Math.max(1, (other.name === 'rwork' ? 10 : 11) * smallerSize(call)),
  });
  const others =
    name === 'gelss' ? realWork(dtype) : [...realWork(dtype), workspace('iwork', 'int32')].map(queried);
  function toleranceOf(given: number): number {
    if (name === 'gelss') return given >= 0 ? given : factsOf(dtype).epsilon;
    return given > 0 && given < 1 ? given : roundoffOf(dtype);
  }
  return {
    parameters: [
      m,
      n,
      nrhs,
      ...a.parameters,
      ...b.parameters,
      s,
      rcond,
      output('rank'),
      work,
      name === 'gelsd' ? optionalInToolbox(lwork) : lwork,
      ...others,
    ],
    status: 'info',
    prepare(call) {
      // The left vectors of a tall matrix are never formed.
      checkSingularFits(dtype, call.get(m), call.get(n), call.get(m) > call.get(n) ? 'none' : 'thin', 'thin');
      const [matrix, sides] = [a.prepare(call), b.prepare(call)];
      if (smallerSize(call) === 0) return () => emptySolution(call, sides);
      return () =>
        decomposing(call, [matrix.load()], [s], () => {
          const { rank, values, v } = solveBySingularValues(
            matrix.block,
            sides.load(),
            toleranceOf(call.get(rcond)),
          );
          store(call, s, values);
          if (name === 'gelss') storeAdjoint(call, a.parameters[0], v);
          sides.store();
          return { outputs: { rank } };
        });
    },
  };
}
