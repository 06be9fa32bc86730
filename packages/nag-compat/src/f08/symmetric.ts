/** The drivers for symmetric and Hermitian eigenproblems. Whatever method a name stands for in LAPACK, all run `eigh`'s. */

import type { DType } from '@lin/core';
import { factsOf, lowerForm } from '@lin/core/internal';
import {
  checkHermitianFits,
  normalizePhases,
  type PairType,
  type Spectrum,
  solveDefinitePair,
  solveHermitianEigenproblem,
  solveTridiagonalEigenproblem,
} from '@lin/eigen/internal';
import { allocateBlock, asBanded, MatrixLoad } from '@lin/kernels/internal';
import { integer, output, vector, workspace } from '../calling/parameters.ts';
import type { ArrayParameter, Call, Option, Parameter, Routine, Size } from '../calling/routine.ts';
import { Nag_DoBoth, Nag_DoNothing, Nag_EigVals, Nag_EigVecs } from '../constants.ts';
import { NE_INT, NE_MAT_NOT_POS_DEF } from '../errors/codes.ts';
import { Link } from '../lapack/operands/link.ts';
import { n, option, uplo } from '../lapack/parameters.ts';
import { fullTriangle } from '../lapack/storage/full.ts';
import type { Storage, Stored } from '../lapack/storage/storage.ts';
import { type Needed, sizedWork, sizedWorks, workOnly } from '../lapack/workspace.ts';
import { linkToVector, realWork } from './parameters.ts';
import { countSelected, range, SELECTION, selectionOf } from './range.ts';
import { decomposing, store, vectorsArray } from './results.ts';

const jobz = /* @__PURE__ */ option('jobz', 'Nag_JobType', { N: Nag_EigVals, V: Nag_DoBoth });
/** NAG's C library has other constants for `syevd` and `heevd`. */
const dividedJobz = /* @__PURE__ */ option('jobz', 'Nag_JobType', { N: Nag_DoNothing, V: Nag_EigVecs });

const wantsVectors = (call: Call) => call.letter(jobz) === 'V';
const orderOf = (call: Call) => call.get(n);

const valuesArray = (dtype: DType) => vector('w', factsOf(dtype).real, 'out', n);
const zArray = (dtype: DType, columns = orderOf) =>
  vectorsArray('z', dtype, (call) => (wantsVectors(call) ? [call.get(n), columns(call)] : undefined));

const hold = (storage: Storage, dtype: DType, name?: string) =>
  storage.hold({ dtype, role: 'matrix', intent: 'inout', name });

/** The stored half of a matrix, against the lower triangle of a square in the heap that has zeros elsewhere. */
function prepareHalf(call: Call, stored: Stored) {
  const layout = lowerForm({ ...stored.layout(call), symmetry: 'hermitian' });
  const block = allocateBlock(layout.dtype, layout.rows, layout.rows);
  const [loading, sites] = [new MatrixLoad(asBanded(block), layout), call.sitesOf(layout)];
  return {
    layout,
    block,
    load() {
      loading.run(sites);
      return block;
    },
  };
}

function storeSpectrum(
  call: Call,
  { values, vectors }: Spectrum,
  w: ArrayParameter,
  z: ArrayParameter,
): undefined {
  store(call, w, values);
  if (!vectors) return;
  normalizePhases(vectors);
  store(call, z, vectors);
}

/** The driver that finds all eigenvalues. The vectors go to `z`, or without one to A. */
function wholeDriver(
  dtype: DType,
  storage: Storage,
  job: Option,
  z: Parameter[],
  work: Parameter[],
): Routine {
  const [a, w] = [hold(storage, dtype), valuesArray(dtype)];
  const vectors = (z[0] ?? a.parameters[0]) as ArrayParameter;
  return {
    parameters: [job, uplo, n, ...storage.widths, ...a.parameters, w, ...z, ...work],
    status: 'info',
    prepare(call) {
      const wanted = { vectors: wantsVectors(call) };
      checkHermitianFits(dtype, call.get(n), wanted);
      const matrix = prepareHalf(call, a);
      return () =>
        decomposing(call, [matrix.load()], [w], () =>
          storeSpectrum(call, solveHermitianEigenproblem(matrix.block, wanted), w, vectors),
        );
    },
  };
}

const plainWork = (dtype: DType): Parameter[] => [
  ...sizedWork(dtype, (call) => (factsOf(dtype).isComplex ? 2 : 3) * call.get(n) - 1),
  ...realWork(dtype),
];

/** `work`, for a complex matrix `rwork`, and `iwork`, each with its length. */
function threeWorks(dtype: DType, needed: { work: Needed; rwork: Needed; iwork: Needed }): Parameter[] {
  return sizedWorks(
    [workspace('work', dtype), needed.work],
    ...realWork(dtype).map((rwork) => [rwork, needed.rwork] as const),
    [workspace('iwork', 'int32'), needed.iwork],
  );
}

/** `syev` and `heev`. */
export const symmetricDriver = (dtype: DType): Routine =>
  wholeDriver(dtype, fullTriangle, jobz, [], plainWork(dtype));

/** `syevd` and `heevd`. */
export function dividedDriver(dtype: DType): Routine {
  const byJob = (alone: (n: number) => number, both: (n: number) => number) => (call: Call) =>
    call.get(n) <= 1 ? 1 : (wantsVectors(call) ? both : alone)(call.get(n));
  const work = threeWorks(dtype, {
    work: factsOf(dtype).isComplex
      ? byJob(
          (n) => n + 1,
          (n) => 2 * n + n * n,
        )
      : byJob(
          (n) => 2 * n + 1,
          (n) => 1 + 6 * n + 2 * n * n,
        ),
    rwork: byJob(
      (n) => n,
      (n) => 1 + 5 * n + 2 * n * n,
    ),
    iwork: byJob(
      () => 1,
      (n) => 3 + 5 * n,
    ),
  });
  return wholeDriver(dtype, fullTriangle, dividedJobz, [], work);
}

/** `spev`, `sbev` and their Hermitian forms. */
export const compactDriver = (storage: Storage, dtype: DType): Routine =>
  wholeDriver(dtype, storage, jobz, zArray(dtype), [...workOnly(dtype), ...realWork(dtype)]);

/** `syevr` and `heevr`: the eigenvalues in a range. */
export function selectingDriver(dtype: DType): Routine {
  const [a, w, z] = [hold(fullTriangle, dtype), valuesArray(dtype), zArray(dtype, countSelected)];
  const isuppz = {
    ...vector('isuppz', 'int32', 'out', (call) => 2 * countSelected(call)),
    isUsed: wantsVectors,
  };
  const work = threeWorks(dtype, { work: factsOf(dtype).isComplex ? 2 : 26, rwork: 24, iwork: 10 });
  return {
    parameters: [jobz, range, uplo, n, ...a.parameters, ...SELECTION, output('m'), w, ...z, isuppz, ...work],
    status: 'info',
    prepare(call) {
      const vectors = wantsVectors(call);
      checkHermitianFits(dtype, call.get(n), { vectors, ...selectionOf(call) });
      const matrix = prepareHalf(call, a);
      return () =>
        decomposing(call, [matrix.load()], [w], () => {
          const spectrum = solveHermitianEigenproblem(matrix.block, { vectors, ...selectionOf(call) });
          const count = spectrum.values.rows;
          storeSpectrum(call, spectrum, w, z[0]);
          // Any row of a vector may be nonzero.
          for (let j = 0; vectors && j < count; j++) call.integers(isuppz).set([1, call.get(n)], 2 * j);
          return { outputs: { m: count } };
        });
    },
  };
}

/** `stev`. The eigenvalues replace the diagonal. */
export function tridiagonalDriver(dtype: DType): Routine {
  const [d, e] = [vector('d', dtype, 'inout', n), vector('e', dtype, 'inout', (call) => call.get(n) - 1)];
  const z = zArray(dtype);
  return {
    parameters: [jobz, n, d, e, ...z, ...workOnly(dtype)],
    status: 'info',
    prepare(call) {
      const [diagonal, beside] = [linkToVector(call, d), linkToVector(call, e)];
      const wanted = { vectors: wantsVectors(call) };
      return () =>
        decomposing(call, [diagonal.load(), beside.load()], [d], () =>
          storeSpectrum(call, solveTridiagonalEigenproblem(diagonal.block, beside.block, wanted), d, z[0]),
        );
    },
  };
}

const PAIR_TYPES: readonly PairType[] = ['Ax=λBx', 'ABx=λx', 'BAx=λx'];

/** `sygv` and `hegv`. The vectors replace A, and the Cholesky factor replaces B. */
export function definitePairDriver(dtype: DType): Routine {
  const itype: Size = {
    ...integer('itype'),
    accept: (got, call) =>
      got === 1 || got === 2 || got === 3
        ? got
        : call.reject(itype, { expected: '1, 2 or 3', got, code: NE_INT }),
  };
  const [a, b, w] = [hold(fullTriangle, dtype), hold(fullTriangle, dtype, 'b'), valuesArray(dtype)];
  return {
    parameters: [itype, jobz, uplo, n, ...a.parameters, ...b.parameters, w, ...plainWork(dtype)],
    status: 'info',
    prepare(call) {
      const [type, wanted] = [PAIR_TYPES[call.get(itype) - 1], { vectors: wantsVectors(call) }];
      checkHermitianFits(dtype, call.get(n), wanted, true);
      const [first, second] = [prepareHalf(call, a), prepareHalf(call, b)];
      const factor = new Link(call, second.block, second.layout);
      return () =>
        decomposing(call, [first.load(), second.load()], [w], () => {
          const spectrum = solveDefinitePair(first.block, second.block, type, wanted);
          if (typeof spectrum === 'number') {
            const message = `The leading minor of order ${spectrum + 1} of B is not positive definite.`;
            return { failure: { status: call.get(n) + spectrum + 1, code: NE_MAT_NOT_POS_DEF, message } };
          }
          factor.store();
          return storeSpectrum(call, spectrum, w, a.parameters[0] as ArrayParameter);
        });
    },
  };
}
