/**
 * `eighBatch`, `svdBatch` and LAPACK's drivers for eigenvalues and singular values. The least-squares drivers have a
 * solution to judge. The others meet the failures in the memory here, and those in the numbers in their packages' tests.
 */
import { eighBatch, svdBatch } from '@lin/batch';
import { DTYPES, isComplex } from '../../support/random.ts';
import { batchOf, DEFINITE, entry, HERMITIAN, REAL } from '../entries.ts';
import { adapterOf, PREFIXES } from '../lapack.ts';

for (const [name, takes, decompose] of [
  ['eighBatch', HERMITIAN, (A, { half }, vectors) => eighBatch(A, { triangle: half, out: { vectors } })],
  ['svdBatch', {}, (A, _, u) => svdBatch(A, { out: { u } })],
] as const) {
  entry(name, { takes, output: 'out' }, (p, place) => {
    const A = batchOf(p, takes, place);
    const out = place.out(p.dtype, A.shape);
    return () => decompose(A, p, out);
  });
}

const LEAST_SQUARES = 'm n nrhs a lda b ldb w rcond work lwork';
const RANGE = 'withVectors all uplo n a lda one one one one one w z ldz isuppz work lwork work lwork';

/** Each has its real name and arguments, and then those of its complex form where they differ. */
for (const { names, real, complex = real, takes = {} } of [
  { names: 'syev heev', real: 'noVectors uplo n a lda w work lwork', takes: HERMITIAN },
  { names: 'syevr heevr', real: RANGE, complex: `${RANGE} work lwork`, takes: HERMITIAN },
  { names: 'spev hpev', real: 'withVectors uplo n ap w z ldz', takes: HERMITIAN },
  {
    names: 'sbev hbev',
    real: 'withVectors uplo n kd ab ldab w z ldz',
    takes: { ...HERMITIAN, isBand: true },
  },
  { names: 'stev', real: 'withVectors n d e z ldz', takes: { structure: 'hermitian', width: 1 } },
  { names: 'sygv hegv', real: 'one noVectors uplo n a lda pair ldpair w work lwork', takes: DEFINITE },
  { names: 'gesvd gesvd', real: 'all all m n a lda w u ldu vt ldvt work lwork' },
  { names: 'gesdd gesdd', real: 'all m n a lda w u ldu vt ldvt work lwork' },
  {
    names: 'geev geev',
    real: 'withVectors withVectors n a lda w wi u ldu z ldz work lwork',
    complex: 'withVectors withVectors n a lda tau u ldu z ldz work lwork',
  },
  { names: 'gelss gelss', real: LEAST_SQUARES },
  { names: 'gelsd gelsd', real: LEAST_SQUARES },
]) {
  const [routine, complexRoutine] = names.split(' ');
  const call = {
    routine,
    name: (dtype) => PREFIXES[dtype] + (isComplex(dtype) ? complexRoutine : routine),
    parameters: (dtype) => (isComplex(dtype) ? complex : real),
  };
  const gives = real === LEAST_SQUARES ? ['x'] : [];
  const { prepare, read } = adapterOf(call, { gives, takes });
  const judged = gives.length > 0 && { contract: 'lapack', gives, takesSingular: true, revealsRank: true };
  entry(
    `?${routine}`,
    { takes, dtypes: complexRoutine ? DTYPES : REAL, output: 'in place', ...judged },
    prepare,
    read,
  );
}
