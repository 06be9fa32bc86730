/** The least that each argument must hold, as C expressions in the routine's sizes and options. */
import { isWorkspace, type Parameter, type Routine, takes } from '../signatures.ts';

export interface Shape {
  readonly rows: string;
  readonly columns: string;
  readonly leading: string;
}

const vector = (rows: string): Shape => ({ rows, columns: '1', leading: rows });

function bandRows(routine: Routine, name: string): string {
  if (!takes(routine, 'kl')) return takes(routine, 'kd') ? 'kd+1' : 'k+1';
  const hasFillIn = name === 'afb' || /gb(sv|trf|trs|con)$/.test(routine.name);
  return hasFillIn ? '2*kl+ku+1' : 'kl+ku+1';
}

const [SMALLER, LARGER] = ['(m<n?m:n)', '(m>n?m:n)'];

/** Whether an option has this letter, in either case. */
const is = (option: string, letter: string) => `(${option}|32)=='${letter}'`;

/** How many left or right singular vectors go to an array of their own, given how many there are in all. */
function singularVectorCount(routine: Routine, name: 'u' | 'vt', all: string): string {
  if (!takes(routine, 'jobz'))
    return `(${is(`job${name}`, 'a')}?${all}:${is(`job${name}`, 's')}?${SMALLER}:0)`;
  // With 'O', the vectors of the longer side overwrite A.
  const isShorter = name === 'u' ? 'm<n' : 'm>=n';
  return `(${is('jobz', 'a')}||${is('jobz', 'o')}&&${isShorter}?${all}:${is('jobz', 's')}?${SMALLER}:0)`;
}

/** The arrays of vectors whose shape depends on a driver's job. One that is not wanted is empty. */
function vectorsByJob(routine: Routine, name: string): Shape | undefined {
  const leading = `ld${name}`;
  if (name === 'u') return { rows: 'm', columns: singularVectorCount(routine, name, 'm'), leading };
  if (name === 'vt') return { rows: singularVectorCount(routine, name, 'n'), columns: 'n', leading };
  if (!['z', 'vl', 'vr'].includes(name)) return undefined;
  const count = takes(routine, 'range') ? `${is('range', 'i')}&&il>0&&iu<=n?iu-il+1:n` : 'n';
  return { rows: 'n', columns: `(${is(name === 'z' ? 'jobz' : `job${name}`, 'v')}?${count}:0)`, leading };
}

/** The array that holds the reflectors for `ormqr` or `ormlq`, whose Q has the order of the side that it meets. */
function reflectors({ name }: Routine): Shape {
  const order = `(${is('side', 'l')}?m:n)`;
  return name.endsWith('qr')
    ? { rows: order, columns: 'k', leading: 'lda' }
    : { rows: 'k', columns: order, leading: 'lda' };
}

export function shapeOf(routine: Routine, parameter: Parameter): Shape {
  const { name } = parameter;
  const leading = `ld${name}`;
  // With a range, m is an output: the number of eigenvalues found.
  const rows = takes(routine, 'm') && !takes(routine, 'range') ? 'm' : 'n';
  if (!parameter.isArray || isWorkspace(parameter)) return vector('1');
  const vectors = vectorsByJob(routine, name);
  if (vectors) return vectors;
  if (name === 'b' && takes(routine, 'itype')) return { rows, columns: 'n', leading };
  if (name === 'a' && takes(routine, 'side')) return reflectors(routine);
  if (name === 'tau') return vector(takes(routine, 'k') ? 'k' : SMALLER);
  if (name === 'b' || name === 'x')
    return { rows: takes(routine, 'm') ? LARGER : 'n', columns: 'nrhs', leading };
  if (name === 'ab' || name === 'afb') return { rows: bandRows(routine, name), columns: 'n', leading };
  if (takes(routine, leading)) return { rows, columns: 'n', leading };
  if (['a', 'ap', 'afp', 'arf'].includes(name)) return vector('n*(n+1)/2');
  if (['dl', 'du', 'dlf', 'duf', 'e', 'ef'].includes(name)) return vector('n-1');
  if (name === 'du2') return vector('n-2');
  if (name === 'ferr' || name === 'berr') return vector('nrhs');
  if (name === 'isuppz') return vector('2*n');
  if ((name === 'ipiv' || name === 's') && takes(routine, 'm')) return vector(SMALLER);
  return vector(name === 'r' ? rows : 'n');
}
