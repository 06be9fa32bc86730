/** Calls routines on full matrices in any style, from arguments given by name. A matrix or vector is an `NDArray`. */
import { NDArray, ndarray } from '@lin/core';
import * as nag from '@lin/nag-compat';
import { entryOf } from '../../../../test/support/oracle.ts';
import { isComplex, tabulate } from '../../../../test/support/random.ts';
import { listings as blas } from '../../scripts/catalogue/blas.ts';
import { listings as f08 } from '../../scripts/catalogue/f08.ts';
import { routineOf } from '../../scripts/listing.ts';
import { signatureOf } from '../../src/calling/signature.ts';
import { EXPORTS } from './styles.ts';

const TRANS = { N: 111, T: 112, C: 113 };
const CONSTANTS = {
  side: { L: 141, R: 142 },
  uplo: { U: 121, L: 122 },
  diag: { N: 131, U: 132 },
  range: { A: 1054, V: 1055, I: 1056 },
  jobu: { A: 2060, N: 2061, S: 2062, O: 2063 },
  jobvt: { N: 2100, A: 2101, S: 2102, O: 2103 },
  jobvl: { V: 2080, N: 2081 },
  jobvr: { V: 2090, N: 2091 },
};

function jobzOf(lapack) {
  if (lapack.endsWith('gesdd')) return { A: 50004, S: 50005, O: 50006, N: 1046 };
  return lapack.endsWith('evd') ? { V: 1051, N: 1046 } : { V: 1044, N: 1045 };
}
const PADDING = 2;

export function listingFor(lapack, kind) {
  const isIt = ({ names, nag }) => (names.fortran?.[0] === lapack || nag?.lapack === lapack) && names[kind];
  return [...f08, ...blas].find(isIt);
}

/** A copy that ends at its last entry, with NaN after each line. */
function laidOut(value, byRows) {
  if (value instanceof Int32Array) return { data: value.slice() };
  const { dtype, shape } = value;
  if (shape.length === 1) return ndarray(value.data.slice(), { dtype, shape });
  const [rows, columns] = shape;
  const strides = byRows ? [columns + PADDING, 1] : [1, rows + PADDING];
  const parts = isComplex(dtype) ? 2 : 1;
  const length = rows * columns && (rows - 1) * strides[0] + (columns - 1) * strides[1] + 1;
  const data = new value.data.constructor(length * parts).fill(Number.NaN);
  for (let i = 0; i < rows; i++)
    for (let j = 0; j < columns; j++)
      data.set(entryOf(value, i, j).slice(0, parts), (i * strides[0] + j * strides[1]) * parts);
  return ndarray(data, { dtype, shape, strides });
}

const compact = (view) => tabulate(view.dtype, view.shape, (i, j) => entryOf(view, i, j));

function callInToolbox(run, { inputs, outputs }, values) {
  const tuple = run(...inputs.map(({ name }) => values[name]));
  const entries = outputs.map(({ name, dtype }, k) => [
    name,
    dtype === 'int32' ? Int32Array.from(tuple[k].data) : dtype ? compact(tuple[k]) : tuple[k],
  ]);
  return { ...Object.fromEntries(entries), info: tuple.at(-1) };
}

/** Returns the arrays that the routine may write, its scalar outputs and `info`. The arguments stay as they were. */
export function call(style, lapack, values) {
  const [kind, order] = style.split(' ');
  const { names, recipe } = listingFor(lapack, kind);
  const [run, signature] = [EXPORTS[names[kind].at(-1)], signatureOf(routineOf(recipe), kind)];
  if (kind === 'toolbox') return callInToolbox(run, signature, values);
  const arrays = {};
  const list = signature.inputs.map((parameter) => {
    const { name } = parameter;
    if (parameter.kind === 'work') return null;
    if (parameter.kind === 'stride')
      return values[name] ?? arrays[name.slice(2)].strides[order === 'rows' ? 0 : 1];
    if (parameter.kind === 'option' && kind === 'c')
      return (name === 'jobz' ? jobzOf(lapack) : (CONSTANTS[name] ?? TRANS))[values[name]];
    if (parameter.kind !== 'array') return values[name] ?? (name.endsWith('work') ? 10_000 : undefined);
    arrays[name] = laidOut(values[name], order === 'rows');
    return arrays[name].data;
  });
  const fail = new nag.NagError();
  const result =
    kind === 'c'
      ? { ...run(order === 'rows' ? nag.Nag_RowMajor : nag.Nag_ColMajor, ...list, fail), info: fail.errnum }
      : { info: 0, ...run(...list) };
  for (const { name, intent } of signature.inputs.filter((parameter) => parameter.kind === 'array')) {
    const after = arrays[name];
    const right =
      intent === 'in' || after instanceof NDArray
        ? laidOut(intent === 'in' ? values[name] : compact(after), order === 'rows')
        : after;
    if (right.data.some((part, k) => !Object.is(part, after.data[k])))
      throw new Error(`${lapack} wrote where it may not in ${name}.`);
    if (intent !== 'in') result[name] = after instanceof NDArray ? compact(after) : after.data;
  }
  return result;
}
