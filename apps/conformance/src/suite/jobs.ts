/** Cuts LAPACK's own input files down to one precision and one path, LAPACK's word for a family of routines. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { EIGENVALUE_PATHS } from '../options.ts';

export interface Job {
  readonly program: string;
  readonly input: string;
}

/** The lines of `?test.in` that set sizes and thresholds; one line per path follows. */
const SETTINGS_LINES = 16;
/** Each of these lines holds a count, and the next the values. */
const ROWS_LINE = 1;
const COLUMNS_LINE = 3;
const BLOCK_SIZES_LINE = 7;
const RANKS_LINE = 10;
/** In percent. The test of pivoted Cholesky checks a factor only at full rank, which LAPACK's ranks miss past order 9. */
const RANKS = ['4', '30 50 90 100'];
/** LAPACK repeats its tests for each of five block sizes and crossover points, which lin does not read. One will do. */
const BLOCK_SIZES = ['1', '20', '1'];
const MIXED_PRECISIONS: Readonly<Record<string, string | undefined>> = { d: 'ds', z: 'zc' };

/** In each file of an `xeigtst` program, this line holds the number of sizes, and the next the sizes. */
const ORDERS_LINE = 1;
/** The lines of `?ed.in` that belong to each of its paths. */
const SECTION_LINES = 9;

/**
 * Keeps one set of block sizes, as lin reads none. With `skipsRoutines` it also leaves out the tests of LAPACK's
 * computational routines, of which none is bridged.
 */
const driversOnly = (lines: string[], skipsRoutines: boolean): string[] =>
  lines.map((line) => {
    if (/Number of (values of NB|parameter values)/.test(line)) return '1';
    return skipsRoutines && line.includes('test the LAPACK routines') ? 'F' : line;
  });

function eigenvalueInput(read: (name: string) => string[], type: string, path: string): string[] {
  if (path === 'SEP' || path === 'SVD') return driversOnly(read(`${path.toLowerCase()}.in`), true);
  // The SG program runs its drivers under the switch for the routines.
  if (path === 'SG') return driversOnly(read(`${type}sg.in`), false);
  const lines = read(`${type}ed.in`);
  const first = lines.findIndex((line) => line.slice(1, 3) === path);
  return lines.slice(first, first + SECTION_LINES);
}

/** The SVD program takes a list of shapes, which are every pair of the sizes. */
function resize(lines: string[], path: string, sizes: readonly number[]): void {
  const lists =
    path === 'SVD' ? [sizes.flatMap((rows) => sizes.map(() => rows)), sizes.flatMap(() => sizes)] : [sizes];
  lines.splice(ORDERS_LINE, 1 + lists.length, `${lists[0].length}`, ...lists.map((list) => list.join(' ')));
}

/** Returns nothing where LAPACK has no such test, as for real Hermitian matrices. */
export function jobFor(
  folder: string,
  type: string,
  path: string,
  sizes?: readonly number[],
): Job | undefined {
  const read = (name: string) => readFileSync(join(folder, name), 'utf8').split('\n');
  const job = (suffix: string, lines: string[], sizeLines: number[]): Job => {
    if (sizes) for (const line of sizeLines) lines.splice(line, 2, `${sizes.length}`, sizes.join(' '));
    return { program: `xlintst${suffix}`, input: `${lines.join('\n')}\n` };
  };

  if (EIGENVALUE_PATHS.includes(path)) {
    const lines = eigenvalueInput(read, type, path);
    if (sizes) resize(lines, path, sizes);
    return { program: `xeigtst${type}`, input: `${lines.join('\n')}\n` };
  }
  if (path === 'RFP') return job(`rf${type}`, read(`${type}test_rfp.in`), []);
  if (path === 'MIXED') {
    const pair = MIXED_PRECISIONS[type];
    return pair ? job(pair, read(`${pair}test.in`), [ROWS_LINE]) : undefined;
  }
  // LAPACK 3.11's HP test reads right-hand sides that an earlier path left behind, so HE and HP run as one.
  const names = path === 'HE' ? ['HE', 'HP'] : [path];
  const lines = read(`${type}test.in`);
  const chosen = lines.slice(SETTINGS_LINES).filter((line) => names.includes(line.slice(1, 3)));
  if (chosen.length === 0) return undefined;
  if (sizes) {
    lines.splice(BLOCK_SIZES_LINE, BLOCK_SIZES.length, ...BLOCK_SIZES);
    lines.splice(RANKS_LINE, RANKS.length, ...RANKS);
  }
  return job(type, [...lines.slice(0, SETTINGS_LINES), ...chosen], [ROWS_LINE, COLUMNS_LINE]);
}
