/** Peers in other languages. They time themselves, and exchange arrays with us through files. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Contender, Unavailable } from '../case.ts';
import { inPackage } from '../paths.ts';
import { type Argument, OUTPUT, type RoutineCall } from '../problems/lapack-calls.ts';
import type { Regression } from '../problems/regression.ts';
import { checkSparseSolution, rightHandSideFor, type SparseSystem } from '../problems/sparse-system.ts';
import type { System } from '../problems/system.ts';
import type { Transform } from '../problems/transform.ts';
import { TURN_TIME, TURNS_FD } from '../turns.ts';

/** The status with which `peers/solvers.py` says that SciPy is missing. */
const NOT_INSTALLED = 3;
const SECONDS = TURN_TIME / 1000;

/** A peer that works in a temporary folder. It gets a function that gives the path of a file there. */
const external = (label: string, measure: (file: (name: string) => string) => number): Contender => ({
  label,
  measure() {
    const folder = mkdtempSync(join(tmpdir(), 'lin-bench-'));
    try {
      return measure((name) => join(folder, name));
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
});

/** Runs a program that takes this process's turns, and prints the mean seconds per call of the quickest. */
function secondsFrom(command: string, args: readonly (string | number)[]): number {
  // Either setting would keep OpenBLAS from choosing the best kernels for this processor.
  const { OPENBLAS_CORETYPE: _coreType, OPENBLAS_L2_SIZE: _cacheSize, ...inherited } = process.env;
  const env = { ...inherited, OPENBLAS_NUM_THREADS: '1' };
  const { error, status, stdout, stderr } = spawnSync(command, args.map(String), {
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', TURNS_FD],
  });
  if (error || status === NOT_INSTALLED) throw new Unavailable(error?.message ?? stderr.trim());
  if (status !== 0) throw new Error(stderr);
  return Number(stdout);
}

const python = (job: object) =>
  secondsFrom(process.env.PYTHON ?? 'python3', [inPackage('peers/solvers.py'), SECONDS, JSON.stringify(job)]);

const readDoubles = (path: string) => new Float64Array(Uint8Array.from(readFileSync(path)).buffer);

export const openblas = ({ routine, system, prepare }: RoutineCall): Contender =>
  external('OpenBLAS', (file) => {
    const { args, x } = prepare();
    const describe = (arg: Argument, k: number) => {
      if (arg === OUTPUT || typeof arg !== 'object' || 'real' in arg) return arg;
      writeFileSync(file(`${k}`), arg);
      return { file: file(`${k}`) };
    };
    const seconds = python({
      routine,
      arguments: args.map(describe),
      solution: args.indexOf(x),
      x: file('x'),
    });
    system.check(readDoubles(file('x')));
    return seconds;
  });

export interface PythonCall {
  /** `module.function` in `peers/`, as `time_call` in `solvers.py` describes. */
  readonly call: string;
  arrays(): Record<string, Float64Array | Int32Array>;
  readonly settings?: object;
  check(result: Float64Array): void;
}

export const pythonCall = (label: string, { call, arrays, settings = {}, check }: PythonCall): Contender =>
  external(label, (file) => {
    const described = Object.entries(arrays()).map(([name, data]) => {
      writeFileSync(file(`${name}.in`), data);
      return [name, { file: file(`${name}.in`), dtype: data instanceof Int32Array ? 'int32' : 'float64' }];
    });
    const seconds = python({ call, arrays: Object.fromEntries(described), settings, x: file('x') });
    check(readDoubles(file('x')));
    return seconds;
  });

export const numpyBatch = (system: System): Contender =>
  external('NumPy', (file) => {
    writeFileSync(file('a'), system.rowMajor());
    writeFileSync(file('b'), system.rightHandSides());
    const seconds = python({ order: system.order, a: file('a'), b: file('b'), x: file('x') });
    system.check(readDoubles(file('x')));
    return seconds;
  });

export const numpyFit = (problem: Regression): Contender =>
  external('NumPy', (file) => {
    const [a, b] = problem.data();
    writeFileSync(file('a'), a);
    writeFileSync(file('b'), b);
    const seconds = python({ unknowns: problem.n, a: file('a'), b: file('b'), x: file('x') });
    problem.check(readDoubles(file('x')));
    return seconds;
  });

export const superLU = (system: SparseSystem): Contender =>
  external('SuperLU', (file) => {
    const A = system.matrix();
    const parts = { columnStarts: A.columnStarts, rows: A.rows, values: A.values, b: rightHandSideFor(A) };
    for (const [name, data] of Object.entries(parts)) writeFileSync(file(name), data);
    const seconds = python({ sparse: file(''), isDefinite: system.isDefinite, x: file('x') });
    checkSparseSolution(A, readDoubles(file('x')));
    return seconds;
  });

/** For complex transforms in double precision. */
export const fftw = (transform: Transform): Contender =>
  external('FFTW', (file) => {
    const build = [inPackage('peers/fftw.c'), '-O2', '-o', file('fftw'), '-lfftw3', '-lm'];
    if (spawnSync(process.env.CC ?? 'cc', build).status !== 0)
      throw new Unavailable('it needs a C compiler and libfftw3-dev');
    writeFileSync(file('in'), transform.input());
    const { count, rows, columns } = transform;
    const seconds = secondsFrom(file('fftw'), [SECONDS, count, rows, columns, file('in'), file('out')]);
    transform.check(readDoubles(file('out')));
    return seconds;
  });
