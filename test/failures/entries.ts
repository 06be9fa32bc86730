/**
 * The rows of the table: every entry point, as an adapter. The files in `entries/` add more.
 *
 * | field | meaning |
 * | --- | --- |
 * | `prepare(problem, place)` | lays out the arrays through `place`, and returns the call |
 * | `read(result, problem)` | the outcome: `x`, `inverse`, `rcond`, `determinant`, `info`, `pivots` and flags |
 * | `contract` | how it tells of a numerical failure: 'throws', 'analysis', 'batch', 'lapack' or 'iterates'; none if it solves nothing |
 * | `takes` | the `structure` and band `width` that A must have; `byHalf` if it reads either half alone |
 * | `gives` | which of 'x', 'inverse', 'rcond', 'determinant' and 'equilibrated' the outcome has |
 * | `output` | where it writes: 'out', 'split' (`out.re` and `out.im`), 'bare' (a typed array) or 'in place' |
 * | `judges`, `rescales` | it flags an ill-conditioned A; it rescales A first |
 * | `isNormwise` | it promises only a residual that is small beside ‖A‖·‖x‖ |
 * | `hasNoBuffer` | none of its arguments is a view of the caller's buffer |
 * | `reverses` | from the upper half, it eliminates the last column first |
 * | `takesSingular` | it answers a singular matrix with the solution of least norm |
 * | `reorders` | it chooses the order of elimination, so any pivot may be the one to fail |
 * | `revealsRank`, `takesFactors` | it neglects relatively small pivots; it is given factors, not A |
 */
import { bandCholesky, bandLU, triangularBand } from '@lin/band';
import {
  determinantBatch,
  factorBatch,
  factorTridiagonalBatch,
  inverseBatch,
  solveBatch,
  solveTridiagonalBatch,
} from '@lin/batch';
import {
  band,
  matrix,
  ndarray,
  norm,
  packed,
  rfp,
  sparse,
  triangle,
  tridiagonal,
  vector,
  zeros,
} from '@lin/core';
import { cholesky, lu, pivotedCholesky, solveMixed, triangular } from '@lin/dense';
import * as fourier from '@lin/fft';
import { writeDelimited, writeMatrixMarket, writeNpy } from '@lin/io';
import { multiply } from '@lin/product';
import { leastSquares, pseudoInverse, qr } from '@lin/qr';
import { refine } from '@lin/refine';
import { analyze, inverse, solve, solveWithBounds } from '@lin/solve';
import { sparseCholesky, sparseLU } from '@lin/sparse';
import { ldl } from '@lin/symindef';
import { tridiagonalLDL, tridiagonalLU } from '@lin/tridiag';
import { applying } from '../support/oracle.ts';
import { DTYPES, isComplex, isDouble } from '../support/random.ts';
import { adapterOf, PREFIXES, ROUTINES } from './lapack.ts';
import { numbersOf, placer } from './memory.ts';

export const ENTRIES = [];

export function entry(name, traits, prepare, read = (result, _problem) => result) {
  ENTRIES.push({ name, dtypes: DTYPES, takes: {}, gives: [], prepare, read, ...traits });
}

export const DOUBLE = DTYPES.filter(isDouble);
export const COMPLEX = DTYPES.filter(isComplex);
export const REAL = DTYPES.filter((dtype) => !isComplex(dtype));

export const [DEFINITE, HERMITIAN, SYMMETRIC, MIRRORED, TRIANGULAR, HALF] = [
  'definite',
  'hermitian',
  'symmetric',
  'mirrored',
  'triangular',
  'half',
].map((structure) => ({ structure, byHalf: true }));

const once = (make) => {
  let made = null;
  return () => (made ??= make());
};
/** Problems recur from cell to cell, and what is made from them is only ever copied. */
export function remembered(make) {
  const known = new WeakMap();
  return (p) => known.get(p) ?? known.set(p, make(p)).get(p);
}
const copyOf = ({ data, dtype, shape }) => ndarray(data.slice(), { dtype, shape });

/** A with NaN in the half that is not to be read. */
export const halved = remembered(({ A, n, half }) => {
  const copy = copyOf(A);
  const parts = isComplex(A.dtype) ? 2 : 1;
  for (let i = 0; i < n; i++) {
    const [from, to] = half === 'lower' ? [i + 1, n] : [0, i];
    copy.data.fill(Number.NaN, (i * n + from) * parts, (i * n + to) * parts);
  }
  return copy;
});

// Storages. Each wraps parts that `place` has laid out.

const sideOf = ({ half, symmetry }) => ({ triangle: half, symmetry });
const triangleOf = remembered((p) => triangle(halved(p), sideOf(p)));
const tridiagonalOf = remembered((p) => tridiagonal(p.A));
const partsOf = (stored, names, place) =>
  Object.fromEntries(names.map((name) => [name, place.view(`A.${name}`, stored[name])]));
function listed(make) {
  const converted = remembered((p) => make(triangleOf(p), sideOf(p)));
  return (p, place) => make({ ...partsOf(converted(p), ['data'], place), ...sideOf(p) });
}
const banded = (A, options, place) =>
  band({ ...partsOf(band(A, options), ['diagonals'], place), ...options });

export const STORAGES = {
  full: { make: (p, place) => place.view('A', p.A) },
  nested: { dtypes: DOUBLE, isCopied: true, make: (p) => p.A.toArray() },
  band: { takes: { isBand: true }, make: ({ A, lower, upper }, place) => banded(A, { lower, upper }, place) },
  'half band': {
    takes: { ...MIRRORED, isBand: true },
    make: (p, place) =>
      banded(triangleOf(p), { lower: 0, upper: 0, [p.half]: p[p.half], symmetry: p.symmetry }, place),
  },
  tridiagonal: {
    takes: { width: 1 },
    make: (p, place) => tridiagonal(partsOf(tridiagonalOf(p), ['lower', 'diagonal', 'upper'], place)),
  },
  sparse: { isCopied: true, make: (p) => sparse(p.A) },
  packed: { takes: HALF, make: listed(packed) },
  rfp: { takes: HALF, make: listed(rfp) },
  triangle: { takes: HALF, make: (p, place) => triangle(place.view('A', halved(p)), sideOf(p)) },
};

/** A in a storage, or else in full: then one half and the option that names it, if a half is all that is read. */
export function given(storage, takes, p, place) {
  if (storage) return [STORAGES[storage].make(p, place), {}];
  return takes.byHalf ? [place.view('A', halved(p)), { triangle: p.half }] : [place.view('A', p.A), {}];
}

// Drivers.

/** `call(A, b, options)`, with A as `given` makes it. */
export function driver(name, { storage = undefined, takes = {}, ...traits }, call) {
  const { dtypes = DTYPES, takes: held = {} } = STORAGES[storage] ?? {};
  const hasNoBuffer = STORAGES[storage]?.isCopied && !traits.gives.includes('x');
  entry(
    name,
    { contract: 'throws', dtypes, takes: { ...held, ...takes }, hasNoBuffer, ...traits },
    (p, place) => {
      const [A, options] = given(storage, takes, p, place);
      const b = traits.gives.includes('x') ? place.view('b', p.b) : undefined;
      return () => call(A, b, options, p);
    },
  );
}

const CHECKED = { judges: true, rescales: true };
const MIXED = { dtypes: DOUBLE, gives: ['x'], isNormwise: true };
const BOUNDED = { ...CHECKED, gives: ['x', 'rcond', 'equilibrated'] };

function solvers(variant, traits, stated = {}) {
  driver(`solve, ${variant}`, { ...CHECKED, gives: ['x'], ...traits }, (A, b, options) => ({
    x: solve(A, b, { ...options, ...stated }),
  }));
  driver(`solveWithBounds, ${variant}`, { ...BOUNDED, ...traits }, (A, b, options) =>
    solveWithBounds(A, b, { ...options, ...stated }),
  );
}

for (const storage of Object.keys(STORAGES)) {
  solvers(storage, { storage });
  const traits = { ...CHECKED, storage, contract: 'analysis', gives: ['rcond', 'equilibrated'] };
  driver(`analyze, ${storage}`, traits, (A) => analyze(A));
  driver(`inverse, ${storage}`, { ...CHECKED, storage, gives: ['inverse'] }, (A) => ({
    inverse: inverse(A),
  }));
}
for (const [structure, takes] of Object.entries({
  general: {},
  diagonal: { width: 0 },
  tridiagonal: { width: 1 },
  band: { isBand: true },
  triangular: TRIANGULAR,
  'positive-definite': DEFINITE,
  symmetric: SYMMETRIC,
  hermitian: HERMITIAN,
})) {
  solvers(`stated ${structure}`, { takes }, { structure });
}
for (const storage of ['half band', 'tridiagonal', 'packed']) {
  const traits = { storage, takes: { structure: 'definite' } };
  solvers(`${storage} stated positive-definite`, traits, { structure: 'positive-definite' });
}
driver('solve, unchecked', { rescales: true, gives: ['x'] }, (A, b) => ({
  x: solve(A, b, { check: false }),
}));
entry('solve with out', { contract: 'throws', ...CHECKED, gives: ['x'], output: 'out' }, (p, place) => {
  const [A, b, out] = [place.view('A', p.A), place.view('b', p.b), place.out(p.dtype, p.b.shape)];
  return () => ({ x: solve(A, b, { out }) });
});
driver('solveWithBounds, extra precision', BOUNDED, (A, b) => solveWithBounds(A, b, { precision: 'extra' }));
driver('solveMixed', MIXED, (A, b) => solveMixed(A, b));
driver('solveMixed, definite', { ...MIXED, takes: DEFINITE }, (A, b, options) =>
  solveMixed(A, b, { ...options, positiveDefinite: true }),
);

// It starts from zero, with the factors of a finite matrix, so that `refine` itself meets each failure.
for (const precision of ['working', 'extra']) {
  entry(`refine, ${precision} precision`, { contract: 'throws', gives: ['x'] }, (p, place) => {
    const finite = copyOf(p.A);
    finite.data.set(p.A.data.map((part) => (Number.isFinite(part) ? part : 1)));
    const factors = once(() => lu(finite, { allowSingular: true }));
    const [A, b] = [place.view('A', p.A), place.view('b', p.b)];
    const x = place.view('x', zeros(p.b.shape, { dtype: p.dtype }));
    return () => refine(A, factors(), b, x, { precision });
  });
}

// Factorizations.

export function factorization(factor, takes, { storages = [], inverts = false, ...more } = {}) {
  const { name } = factor;
  const traits = (...gives) => ({ contract: 'throws', takes, gives, ...more });
  const factored = (A, options, p) =>
    factor(A, factor === ldl && options.triangle ? { ...options, symmetry: p.symmetry } : options);
  const solved = (A, b, options, p) => ({ x: factored(A, options, p).solve(b) });

  driver(`${name}.solve`, traits('x'), solved);
  for (const storage of storages) {
    const held = { ...takes, byHalf: STORAGES[storage].takes.byHalf };
    driver(`${name}.solve, ${storage}`, { ...traits('x'), storage, takes: held }, solved);
  }
  driver(`${name}.rcond`, traits('rcond'), (A, _, options, p) => ({
    rcond: factored(A, options, p).rcond(),
  }));
  if (inverts) {
    driver(`${name}.inverse`, traits('inverse'), (A, _, options, p) => ({
      inverse: factored(A, options, p).inverse(),
    }));
  }
  if (!takes.structure || takes.structure === 'triangular') {
    entry(`${name}.solve, adjoint`, traits('x'), (p, place) => {
      const [A, b] = [place.view('A', applying(p.A, 'adjoint')), place.view('b', p.b)];
      return () => ({ x: factor(A).solve(b, { trans: 'adjoint' }) });
    });
  }
  // These keep their factors from call to call.
  const kept = (p) => once(() => factored(...given(undefined, takes, p, placer()), p));
  entry(`${name}.solve with out`, { ...traits('x'), output: 'out' }, (p, place) => {
    const [factors, b, out] = [kept(p), place.view('b', p.b), place.out(p.dtype, p.b.shape)];
    return () => ({ x: factors().solve(b, { out }) });
  });
  entry(`${name}.solve with typed arrays`, { ...traits('x'), dtypes: REAL, output: 'bare' }, (p, place) => {
    const [factors, b, out] = [kept(p), place.view('b', p.b), place.out(p.dtype, p.b.shape)];
    const bare = (view) => (view.shape.length === 1 ? view.data : view);
    return () => ({ x: factors().solve(bare(b), { out: bare(out) }) });
  });
}

factorization(lu, {}, { inverts: true });
factorization(cholesky, DEFINITE, { inverts: true, storages: ['packed', 'rfp'] });
factorization(pivotedCholesky, DEFINITE, { inverts: true, revealsRank: true });
factorization(ldl, MIRRORED, { inverts: true, storages: ['packed', 'triangle'] });
factorization(triangular, TRIANGULAR, { inverts: true, storages: ['packed'] });
factorization(bandLU, { isBand: true }, { storages: ['band'] });
factorization(bandCholesky, { ...DEFINITE, isBand: true }, { storages: ['half band'] });
factorization(triangularBand, { ...TRIANGULAR, isBand: true }, { storages: ['band'] });
factorization(sparseLU, {}, { reorders: true });
factorization(sparseCholesky, DEFINITE, { reorders: true });
factorization(tridiagonalLU, { width: 1 }, { storages: ['tridiagonal'] });
factorization(tridiagonalLDL, { ...DEFINITE, width: 1 }, { storages: ['tridiagonal'] });

// Least squares.

const ANY_RANK = { takesSingular: true };
factorization(qr, {}, ANY_RANK);
for (const precision of ['working', 'extra']) {
  driver(`leastSquares, ${precision} precision`, { ...ANY_RANK, gives: ['x'] }, (A, b) =>
    leastSquares(A, b, { precision }),
  );
}
driver('pseudoInverse', { ...ANY_RANK, gives: ['inverse'] }, (A) => ({ inverse: pseudoInverse(A) }));

// Batches. The problem is system 1, and every other system is I·x = 0.

function amid({ count }, array, other = zeros(array.shape, { dtype: array.dtype })) {
  const all = zeros([count, ...array.shape], { dtype: array.dtype });
  const [own, others] = [array, other].map(numbersOf);
  for (let k = 0; k < count; k++) all.data.set(k === 1 ? own : others, k * own.length);
  return all;
}

export function batchOf(p, takes, place) {
  const unit = zeros([p.n, p.n], { dtype: p.dtype });
  for (let i = 0; i < p.n; i++) unit.data[i * (p.n + 1) * (isComplex(p.dtype) ? 2 : 1)] = 1;
  if (takes.width !== 1) return place.view('A', amid(p, takes.byHalf ? halved(p) : p.A, unit));
  const [own, other] = [tridiagonalOf(p), tridiagonal(unit)];
  const names = takes.byHalf ? ['diagonal', p.half] : ['lower', 'diagonal', 'upper'];
  return Object.fromEntries(
    names.map((name) => [name, place.view(`A.${name}`, amid(p, own[name], other[name]))]),
  );
}

const member = (all, k) =>
  all &&
  ndarray(all.data, {
    dtype: all.dtype,
    shape: all.shape.slice(1),
    strides: all.strides.slice(1),
    offset: all.offset + k * all.strides[0],
  });

function readBatch({ x, inverse, determinant, info, rcond }, { count }) {
  const system = (k) => ({
    x: member(x, k),
    inverse: member(inverse, k),
    determinant: determinant?.get(k),
    info: info?.[k],
    rcond: rcond?.[k],
  });
  return { ...system(1), others: [0, 2, count - 1].map(system) };
}

/** `call(A, b, options)`, once with `rcond` and once with `out`. */
export function batch(name, takes, result, call) {
  for (const output of [undefined, 'out']) {
    const prepare = (p, place) => {
      const A = batchOf(p, takes, place);
      const b = result === 'x' ? place.view('b', amid(p, p.b)) : undefined;
      const options = {
        ...(takes.byHalf && { positiveDefinite: true, triangle: p.half }),
        ...(output ? { out: place.out(p.dtype, (b ?? A).shape) } : { rcond: true }),
      };
      return () => call(A, b, options);
    };
    const label = `${name}${output ? ' with out' : ''}${takes.byHalf ? ', definite' : ''}`;
    const gives = output ? [result] : [result, 'rcond'];
    entry(label, { contract: 'batch', takes, gives, output }, prepare, readBatch);
  }
}

const throughFactors =
  (factor) =>
  (A, b, { out, ...options }) => {
    const factors = factor(A, options);
    return { ...factors.solve(b, { out }), rcond: factors.rcond };
  };

for (const takes of [{}, DEFINITE]) {
  batch('solveBatch', takes, 'x', solveBatch);
  batch('factorBatch.solve', takes, 'x', throughFactors(factorBatch));
  batch('inverseBatch', takes, 'inverse', (A, _, options) => inverseBatch(A, options));
  batch('solveTridiagonalBatch', { ...takes, width: 1 }, 'x', solveTridiagonalBatch);
  batch('factorTridiagonalBatch.solve', { ...takes, width: 1 }, 'x', throughFactors(factorTridiagonalBatch));
}
entry(
  'determinantBatch',
  { contract: 'batch', gives: ['determinant'] },
  (p, place) => {
    const A = batchOf(p, {}, place);
    return () => ({ determinant: determinantBatch(A) });
  },
  readBatch,
);

// LAPACK and NAG names. A `?` stands for the prefix of each dtype that has the routine.

const FULL = { matrix: 'a lda', copy: 'af ldaf' };
const PACKED = { matrix: 'ap', copy: 'afp' };
const BAND = { matrix: 'ab ldab', copy: 'afb ldafb' };
const PIVOTED = { pivots: 'ipiv', reverses: true };
const FAMILIES = {
  ge: { ...FULL, options: '', pivots: 'ipiv', scales: 'equed r c', takes: {}, f04: 'ba ca' },
  gb: {
    ...BAND,
    options: '',
    sizes: 'n kl ku',
    pivots: 'ipiv',
    scales: 'equed r c',
    takes: { isBand: true },
    f04: 'bb cb',
  },
  gt: {
    matrix: 'dl d du',
    copy: 'dlf df duf',
    options: '',
    pivots: 'du2 ipiv',
    takes: { width: 1 },
    f04: 'bc cc',
  },
  po: { ...FULL, scales: 'equed s', takes: DEFINITE, f04: 'bd cd' },
  pp: { ...PACKED, scales: 'equed s', takes: DEFINITE, f04: 'be ce' },
  pb: { ...BAND, sizes: 'n kd', scales: 'equed s', takes: { ...DEFINITE, isBand: true }, f04: 'bf cf' },
  pt: { matrix: 'd e', copy: 'df ef', options: '', takes: { structure: 'definite', width: 1 }, f04: 'bg cg' },
  pf: { matrix: 'a', options: 'transr uplo', takes: DEFINITE },
  sy: { ...FULL, ...PIVOTED, work: 'work lwork', takes: SYMMETRIC, f04: 'bh dh' },
  sp: { ...PACKED, ...PIVOTED, takes: SYMMETRIC, f04: 'bj dj' },
  he: { ...FULL, ...PIVOTED, work: 'work lwork', takes: HERMITIAN, f04: '- ch' },
  hp: { ...PACKED, ...PIVOTED, takes: HERMITIAN, f04: '- cj' },
  tr: { ...FULL, options: 'uplo diag', takes: TRIANGULAR },
  tp: { ...PACKED, options: 'uplo diag', takes: TRIANGULAR },
  tb: { ...BAND, options: 'uplo diag', sizes: 'n kd', takes: { ...TRIANGULAR, isBand: true } },
  tf: { matrix: 'a', options: 'transr uplo diag', takes: TRIANGULAR },
};

/** The arguments of a family's routine, up to the work arrays that end the list. */
function parametersOf(type, operation, dtype) {
  const {
    options = 'uplo',
    sizes = 'n',
    matrix: a,
    copy,
    pivots = '',
    scales = '',
    work = '',
  } = FAMILIES[type];
  const [isGeneral, isTriangular] = [type[0] === 'g', type[0] === 't'];
  const withTrans = isGeneral ? 'trans' : options.replace('diag', 'trans diag');
  return {
    sv: `${options} ${sizes} nrhs ${a} ${type === 'gt' ? '' : pivots} b ldb ${work}`,
    svx: `fact ${withTrans} ${sizes} nrhs ${a} ${copy} ${pivots} ${scales} b ldb x ldx ferr berr ${work}`,
    trf: `${options} ${isGeneral && type !== 'gt' ? 'm' : ''} ${sizes} ${a} ${pivots} ${work}`,
    trs: `${type === 'pt' && isComplex(dtype) ? 'uplo' : withTrans} ${sizes} nrhs ${a} ${pivots} b ldb`,
    con: `${isGeneral || isTriangular ? 'norm' : ''} ${options} ${sizes} ${a} ${type === 'ge' ? '' : pivots} ${isTriangular ? '' : 'anorm'}`,
    tri: `${options} n ${a} ${pivots} ${type === 'ge' ? 'work lwork' : ''}`,
    mixed: `${options} n nrhs ${a} ${pivots} b ldb x ldx`,
    f04: `${options} ${sizes} nrhs ${a} ${pivots} b ldb`,
  }[operation];
}

const GIVES = {
  sv: ['x'],
  svx: ['x', 'rcond'],
  trf: [],
  trs: ['x'],
  con: ['rcond'],
  tri: ['inverse'],
  mixed: ['x'],
  f04: ['x', 'rcond'],
};

function callOf(type, operation, more = {}) {
  return {
    name: (dtype) => PREFIXES[dtype] + type + operation,
    routine: operation === 'f04' ? 'f04xx' : type + operation,
    parameters: (dtype) => parametersOf(type, operation, dtype),
    ...more,
  };
}

/** An entry point for the dtypes in which the name is exported, if there are any. */
function routine(label, type, operation, more = {}) {
  const call = callOf(type, operation, more);
  const dtypes = DTYPES.filter((dtype) => call.name(dtype) in ROUTINES);
  if (dtypes.length === 0) return;
  const { takes, reverses } = FAMILIES[type];
  const takesFactors = type[0] !== 't' && ['trs', 'con', 'tri'].includes(operation);
  const gives = call.fact === 'E' ? [...GIVES.svx, 'equilibrated'] : GIVES[operation];
  const factoredBy = takesFactors ? callOf(type, 'trf') : undefined;
  const { prepare, read } = adapterOf(call, { gives, takes, factoredBy });
  const traits = {
    contract: 'lapack',
    dtypes,
    takes,
    gives,
    takesFactors,
    reverses,
    judges: operation === 'svx' || operation === 'f04',
    rescales: call.fact === 'E',
    isNormwise: operation === 'mixed',
    output: operation === 'con' || call.style === 'toolbox' ? undefined : 'in place',
  };
  entry(label, traits, prepare, read);
}

const inC = (type, operation, style, name) => ({
  name,
  style,
  parameters: (dtype) => parametersOf(type, operation, dtype).replace('work lwork', ''),
});
const f04Name = (type, ending) => (dtype) =>
  isDouble(dtype) && `f04${FAMILIES[type].f04?.split(' ')[Number(isComplex(dtype))]}${ending}`;

for (const [type, { scales, f04 }] of Object.entries(FAMILIES)) {
  for (const operation of ['sv', 'svx', 'trf', 'trs', 'con', 'tri'])
    routine(`?${type}${operation}`, type, operation);
  if (scales) routine(`?${type}svx, equilibrating`, type, 'svx', { fact: 'E' });
  routine(`ds${type}sv and zc${type}sv`, type, 'mixed', {
    name: (dtype) => `${{ float64: 'ds', complex128: 'zc' }[dtype]}${type}sv`,
  });
  const stems = f04?.replace('- ', '').replace(/\w+/g, 'f04$&f').replace(' ', ' and ');
  routine(stems, type, 'f04', {
    name: f04Name(type, 'f'),
    parameters: (dtype) => `${parametersOf(type, 'f04', dtype)} ifail`,
  });
  const solver = type[0] === 't' ? 'trs' : 'sv';
  const name = (dtype) => `nag_${PREFIXES[dtype]}${type}${solver}`;
  routine(`nag_?${type}${solver}, row-major`, type, solver, inC(type, solver, 'c rows', name));
}
routine(
  'nag_?gesv, column-major',
  'ge',
  'sv',
  inC('ge', 'sv', 'c columns', (dtype) => `nag_${PREFIXES[dtype]}gesv`),
);
routine(
  'nag_?potrf, row-major',
  'po',
  'trf',
  inC('po', 'trf', 'c rows', (dtype) => `nag_${PREFIXES[dtype]}potrf`),
);
routine('f04bac and f04cac, row-major', 'ge', 'f04', inC('ge', 'f04', 'c rows', f04Name('ge', 'c')));
routine('f04bfc and f04cfc, row-major', 'pb', 'f04', inC('pb', 'f04', 'c rows', f04Name('pb', 'c')));

for (const [type, operation, parameters, outputs] of [
  ['ge', 'sv', 'a b', 'a ipiv x info'],
  ['gb', 'sv', 'kl ku ab b', 'ab ipiv x info'],
  ['gt', 'sv', 'dl d du b', 'dl d du x info'],
  ['po', 'sv', 'uplo a b', 'a x info'],
  ['pp', 'sv', 'uplo ap b', 'ap x info'],
  ['sy', 'sv', 'uplo a b', 'a ipiv x info'],
  ['tr', 'trs', 'uplo trans diag a b', 'x info'],
  ['ge', 'f04', 'a b', 'a ipiv x rcond errbnd info'],
]) {
  const isF04 = operation === 'f04';
  const name = isF04 ? f04Name(type, '') : (dtype) => `nag_lapack_${PREFIXES[dtype]}${type}${operation}`;
  const label = isF04 ? 'f04ba and f04ca' : `nag_lapack_?${type}${operation}`;
  routine(`${label}, Toolbox`, type, operation, {
    name,
    style: 'toolbox',
    parameters: () => parameters,
    outputs,
  });
}

// Of these, only the least-squares drivers have a result to judge. The others meet just the failures in the memory.
for (const [operation, parameters, takes = {}] of [
  ['gemm', 'trans trans n nrhs n alpha a lda b ldb beta x ldx'],
  ['trsm', 'side uplo trans diag n nrhs alpha a lda b ldb', TRIANGULAR],
  ['geqrf', 'm n a lda tau work lwork'],
  ['gelqf', 'm n a lda tau work lwork'],
  ['geqp3', 'm n a lda jpvt tau work lwork'],
  ['gels', 'trans m n nrhs a lda b ldb work lwork'],
  ['gelsy', 'm n nrhs a lda b ldb jpvt rcond work lwork'],
]) {
  const call = {
    name: (dtype) => PREFIXES[dtype] + operation,
    routine: operation,
    parameters: () => parameters,
  };
  const gives = operation.startsWith('gels') ? ['x'] : [];
  const { prepare, read } = adapterOf(call, { gives, takes });
  const judged = gives.length > 0 && { contract: 'lapack', gives, takesSingular: true };
  entry(`?${operation}`, { takes, output: 'in place', ...judged }, prepare, read);
}

// NAG's own routines number their failures in their own ways, so they too meet just those in the memory.
for (const [name, parameters, { takes = {}, output, factoredBy, extraRows }] of [
  ['f01adf', 'n a lda ifail', { takes: { structure: 'definite' }, output: 'in place', extraRows: 1 }],
  ['f03baf', 'n a lda ipiv ifail', { factoredBy: callOf('ge', 'trf') }],
  [
    'f04amf',
    'a lda x ldx b ldb m n nrhs rcond af ldaf tau work work work work jpvt ifail',
    { output: 'in place' },
  ],
]) {
  const call = { name: () => name, routine: name, parameters: () => parameters, extraRows };
  entry(
    name,
    { dtypes: ['float64'], takes, output },
    adapterOf(call, { gives: [], takes, factoredBy }).prepare,
  );
}

// Transforms, of b.

const splitOf = (name, { dtype, shape }, make) =>
  Object.fromEntries(
    ['re', 'im'].map((part) => [
      part,
      make(`${name}.${part}`, isDouble(dtype) ? 'float64' : 'float32', shape),
    ]),
  );

const TRANSFORMS = { ...fourier };

function transform(name, dtypes = DTYPES, { hasSplitOut = false } = {}) {
  const run = TRANSFORMS[name];
  const resultFor = remembered((p) => run(p.b));
  const direct = () => (x, out) => run(x, { out });
  const planned = (example) => {
    const plan = fourier.createPlan(run, example);
    return (x, out) => plan.execute(x, out);
  };
  for (const [label, make] of [
    [name, direct],
    [`plan of ${name}`, planned],
  ]) {
    const adapter =
      (outOf, pass = (array) => array) =>
      (p, place) => {
        const [call, x, out] = [make(p.b), place.view('b', p.b), outOf(resultFor(p), place)];
        return () => call(pass(x), pass(out));
      };
    const whole = ({ dtype, shape }, place) => place.out(dtype, shape);
    const split = (result, place) =>
      splitOf('out', result, (part, dtype, shape) => place.out(dtype, shape, part));
    const bare = (view) => (view.shape.length === 1 && !isComplex(view.dtype) ? view.data : view);
    entry(
      label,
      { dtypes },
      adapter(() => undefined),
    );
    entry(`${label} with out`, { dtypes, output: 'out' }, adapter(whole));
    if (hasSplitOut) entry(`${label} with split out`, { dtypes, output: 'split' }, adapter(split));
    if (name === 'dct')
      entry(`${label} with typed arrays`, { dtypes: REAL, output: 'bare' }, adapter(whole, bare));
  }
}

for (const name of ['fft', 'ifft', 'fftn']) transform(name, DTYPES, { hasSplitOut: true });
for (const name of ['rfft', 'rfftn']) transform(name, REAL, { hasSplitOut: true });
for (const name of ['irfft', 'irfftn']) transform(name, COMPLEX);
for (const name of ['dct', 'idst', 'dctn']) transform(name);

entry('fft of split data', { dtypes: REAL }, (p, place) => {
  const x = splitOf('b', p.b, (part) => place.view(part, p.b));
  return () => fourier.fft(x);
});
entry('plan of fft of split data', { dtypes: REAL }, (p, place) => {
  const x = splitOf('b', p.b, (part) => place.view(part, p.b));
  const plan = fourier.createPlan(fourier.fft, x);
  return () => plan.execute(x);
});

// Products, of A and b.

for (const [storage, { make, takes = {}, dtypes = DTYPES }] of Object.entries(STORAGES)) {
  entry(`multiply, ${storage}`, { takes, dtypes, output: 'out' }, (p, place) => {
    const [A, b, out] = [make(p, place), place.view('b', p.b), place.out(p.dtype, p.b.shape)];
    return () => multiply(A, b, { out });
  });
}

// Whatever else reads an array.

export function reader(name, call, names = ['b']) {
  entry(name, {}, (p, place) => {
    const arrays = names.map((key) => place.view(key, p.b));
    return () => call(...arrays);
  });
}

reader('convolve', fourier.convolve, ['a', 'b']);
reader('correlate', fourier.correlate, ['a', 'b']);
reader('magnitude', fourier.magnitude);
reader('phase', fourier.phase);
reader('convolve by FFT', (a, b) => fourier.convolve(a, b, { method: 'fft' }), ['a', 'b']);
reader('stft', (x) => fourier.stft(x, { size: 4 }));
entry('istft', {}, (p, place) => {
  const z = place.view('z', p.A);
  return () => fourier.istft(z);
});
reader('fftshift', fourier.fftshift);
reader('createPlan', (x) => fourier.createPlan(fourier.fft, x));
reader('vector or matrix of a view', (x) => (x.shape.length === 1 ? vector(x) : matrix(x)));
reader('norm of a view', norm);
reader('toArray of a view', (x) => x.toArray());

const OF_MATRICES = {
  norm: [(A) => norm(A, 'one')],
  matrix: [matrix],
  band: [band],
  tridiagonal: [tridiagonal, { width: 1 }],
  packed: [(A, p) => packed(A, sideOf(p)), MIRRORED],
  rfp: [(A, p) => rfp(A, sideOf(p)), MIRRORED],
  toArray: [(A) => A.toArray()],
  writeDelimited: [writeDelimited],
  writeMatrixMarket: [writeMatrixMarket],
  writeNpy: [writeNpy],
};
for (const [name, [call, takes]] of Object.entries(OF_MATRICES)) {
  // Nested arrays have no buffer to lose.
  for (const [storage, held] of Object.entries(STORAGES).filter(([, held]) => !held.isCopied)) {
    entry(`${name}, ${storage}`, { takes: { ...held.takes, ...takes } }, (p, place) => {
      const A = held.make(p, place);
      return () => (takes?.structure ? call(A, p) : call(A));
    });
  }
}
