/** Calls a LAPACK or NAG name on a problem, given the names of its arguments in order. */
import { ArgumentError, ndarray } from '@lin/core';
import * as nag from '@lin/nag-compat';
import { schemeOf } from '../../packages/nag-compat/test/support/schemes.ts';
import { oneNorm } from '../support/oracle.ts';
import { isComplex, isDouble, tabulate } from '../support/random.ts';
import { placer } from './memory.ts';

export const ROUTINES = { ...nag };
export const PREFIXES = { float64: 'd', float32: 's', complex128: 'z', complex64: 'c' };

const C_OPTIONS = {
  uplo: { L: nag.Nag_Lower, U: nag.Nag_Upper },
  trans: { N: nag.Nag_NoTrans },
  diag: { N: nag.Nag_NonUnitDiag },
};

/** The first row and column of each vector that holds a diagonal of A. */
const DIAGONALS = { dl: [1, 0], d: [0, 0], du: [0, 1], e: [1, 0] };
/** How much shorter than n each vector is. */
const SHORTFALLS = {
  dl: 1,
  du: 1,
  e: 1,
  dlf: 1,
  duf: 1,
  ef: 1,
  du2: 2,
  d: 0,
  df: 0,
  r: 0,
  c: 0,
  s: 0,
  tau: 0,
  w: 0,
  wi: 0,
};
const HOLDS_A = ['a', 'ab', 'ap'];
/** Full arrays of order n that receive vectors. */
const SQUARES = ['z', 'u', 'vt'];

const everyIndex = (data) => new Int32Array(data.length).map((_, k) => k);

/** A matrix in a storage scheme, with NaN wherever the scheme holds nothing. */
function encoded(scheme, Data, parts, source) {
  const data = new Data(scheme.length * parts).fill(Number.NaN);
  const entries = new Int32Array(data.length);
  let count = 0;
  for (let j = 0; j < scheme.columns; j++) {
    const sign = scheme.isConjugated?.(j + 1) ? -1 : 1;
    for (let i = 0; i < scheme.rows; i++) {
      const at = scheme.at(i + 1, j + 1);
      for (let part = 0; at !== undefined && part < parts; part++) {
        const value = source ? source.data[(i * scheme.columns + j) * parts + part] : 0;
        data[at * parts + part] = part === 1 ? sign * value : value;
        entries[count++] = at * parts + part;
      }
    }
  }
  return { data, entries: entries.subarray(0, count), scheme };
}

/** The array argument of that name as it is before the call, or undefined if the argument is no array. */
function arrayFor(name, { routine, names, scalars, byRows, padding }, { dtype, n, A, b }) {
  const Data = isDouble(dtype) ? Float64Array : Float32Array;
  const parts = isComplex(dtype) ? 2 : 1;
  const whole = (data) => ({ data, entries: everyIndex(data) });
  // A Toolbox name has no leading dimensions, and takes a matrix in full.
  const has = (wanted) => [...names, 'm'].includes(wanted) || (wanted === 'lda' && !names.includes('transr'));
  const schemeFor = (like, changes = {}) =>
    schemeOf(routine, like, has, { ...scalars, ...changes }, byRows, padding);
  if (SQUARES.includes(name)) return encoded(schemeFor('x', { nrhs: n }), Data, parts);
  // The second matrix of a pair is A again.
  if (name === 'pair') return encoded(schemeFor('a'), Data, parts, A);
  const scheme = schemeFor(name);
  if (scheme) return encoded(scheme, Data, parts, name === 'b' ? b : HOLDS_A.includes(name) && A);
  if (name === 'ipiv' || name === 'jpvt') return whole(new Int32Array(n));
  if (name === 'isuppz') return whole(new Int32Array(2 * n));
  if (name === 'ferr' || name === 'berr') return whole(new Data(scalars.nrhs));
  if (!(name in SHORTFALLS)) return undefined;
  const isReal = /^([rcsw]|wi)$/.test(name) || (names.includes('e') && /^df?$/.test(name));
  const width = isReal ? 1 : parts;
  const data = new Data(Math.max(0, n - SHORTFALLS[name]) * width);
  const [row, column] = DIAGONALS[name] ?? [];
  for (let k = 0; name in DIAGONALS && k < data.length; k++) {
    const i = Math.floor(k / width);
    data[k] = A.data[((i + row) * n + i + column) * parts + (k % width)];
  }
  return { ...whole(data), isReal };
}

/** The matrix that an array holds. `mirror` is the symmetry that gives the half which it leaves out. */
function decoded({ scheme, data }, dtype, mirror = 'none') {
  const read = (i, j) => {
    const at = scheme.at(i + 1, j + 1);
    if (at === undefined) return undefined;
    return isComplex(dtype)
      ? [data[2 * at], data[2 * at + 1] * (scheme.isConjugated?.(j + 1) ? -1 : 1)]
      : [data[at], 0];
  };
  return tabulate(dtype, [scheme.rows, scheme.columns], (i, j) => {
    if (read(i, j) || mirror === 'none') return read(i, j) ?? 0;
    const [re, im] = read(j, i);
    return [re, mirror === 'hermitian' ? -im : im];
  });
}

function toolboxView(name, { data, scheme, isReal }, dtype, place) {
  const length = data.length / (isComplex(dtype) && !isReal ? 2 : 1);
  const rows = name === 'ab' ? scheme.pd : scheme?.rows;
  const shape = scheme?.pd ? [rows, scheme.columns] : [length];
  const strides = scheme?.pd ? [1, scheme.pd] : [1];
  return place.view(name, ndarray(data, { dtype: isReal ? 'float64' : dtype, shape, strides }));
}

/** A refusal that a C or F04 name returns is thrown here, as the other names throw theirs. */
function statusOf(status, message) {
  if (status < 0) throw new ArgumentError(message);
  return status;
}

/**
 * Lays out the arguments, and returns the call and its arrays by name.
 * @param call.routine LAPACK's name without its prefix, or an F04 stem; it decides whether a band has fill-in.
 * @param call.style 'fortran', 'c columns', 'c rows' or 'toolbox'.
 * @param call.extraRows How many rows the array that holds A has below A.
 * @param factors The arrays that `trf` left, for a routine that takes them.
 */
function prepare(call, problem, place, factors = {}) {
  const { name, routine, style = 'fortran', fact = 'N', outputs } = call;
  const { dtype, n, lower, upper, half, columns = 1 } = problem;
  const names = call.parameters(dtype).match(/\w+/g);
  const scalars = {
    m: n + (call.extraRows ?? 0),
    n,
    nrhs: columns,
    kl: lower,
    ku: upper,
    kd: Math.max(lower, upper),
    uplo: half === 'lower' ? 'L' : 'U',
    trans: 'N',
    transr: 'N',
    side: 'L',
    withVectors: 'V',
    noVectors: 'N',
    all: 'A',
    one: 1,
    alpha: 1,
    beta: 0,
    rcond: 0,
    diag: 'N',
    norm: 'O',
    fact,
    equed: 'N',
    work: null,
    lwork: 64 * (n + 1),
    ifail: 1,
    anorm: names.includes('anorm') && oneNorm(problem.A),
  };
  const byRows = style === 'c rows';
  const context = { routine, names, scalars, byRows, padding: style === 'toolbox' ? 0 : place.padding };
  const arrays = {};
  const list = names.map((key) => {
    if (key in scalars) return (style.startsWith('c') && C_OPTIONS[key]?.[scalars[key]]) || scalars[key];
    if (key.startsWith('ld')) return arrays[key.slice(2)].scheme.pd;
    const array = factors[key] ?? arrayFor(key, context, problem);
    if (style === 'toolbox') return toolboxView(key, array, dtype, place);
    const { scheme, entries, data } = array;
    const isUsed = fact === 'E' || !/^[rcs]$/.test(key);
    arrays[key] = { scheme, entries, data: isUsed ? place.data(key, data, entries) : data };
    return arrays[key].data;
  });
  const run = ROUTINES[name(dtype)];

  function inFortran() {
    const { info, ifail, ...rest } = run(...list, null, null, null) ?? {};
    return { ...rest, info: statusOf(info ?? ifail, `ifail is ${ifail}.`) };
  }
  function inC() {
    const fail = new nag.NagError();
    const result = run(byRows ? nag.Nag_RowMajor : nag.Nag_ColMajor, ...list, fail);
    return { ...result, info: statusOf(fail.errnum, fail.message) };
  }
  function inToolbox() {
    const tuple = run(...list);
    return Object.fromEntries(outputs.split(' ').map((key, k) => [key, tuple[k]]));
  }
  return { arrays, run: { fortran: inFortran, toolbox: inToolbox }[style] ?? inC };
}

/** The `prepare` and `read` of an entry point. `factoredBy` is the call that makes the factors which it takes. */
export function adapterOf(call, { gives, takes, factoredBy }) {
  const mirror = { definite: 'hermitian', hermitian: 'hermitian', symmetric: 'symmetric' }[takes.structure];
  return {
    prepare(problem, place) {
      const factoring =
        factoredBy && prepare(factoredBy, problem, placer({ layout: { padding: place.padding } }));
      factoring?.run();
      const { run, arrays } = prepare(call, problem, place, factoring?.arrays);
      return () => ({ result: run(), arrays });
    },
    read({ result, arrays }, { dtype }) {
      const { info, rcond, equed, x, ipiv } = result;
      const outcome = { info, rcond, x, pivots: (arrays.ipiv ?? ipiv)?.data };
      if (call.fact === 'E') outcome.equilibrated = equed !== 'N';
      if (gives.includes('x')) outcome.x ??= decoded(arrays.x ?? arrays.b, dtype);
      if (gives.includes('inverse')) outcome.inverse = decoded(arrays.a ?? arrays.ap, dtype, mirror);
      return outcome;
    },
  };
}
