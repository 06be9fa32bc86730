/** LAPACK's argument lists, read from `signatures.tsv`. */
import { readFileSync } from 'node:fs';

/** The bytes of one element, and the typed array that holds its parts. */
export const TYPES = {
  char: { bytes: 1, Parts: Uint8Array },
  i32: { bytes: 4, Parts: Int32Array },
  f32: { bytes: 4, Parts: Float32Array },
  f64: { bytes: 8, Parts: Float64Array },
  c64: { bytes: 8, Parts: Float32Array },
  c128: { bytes: 16, Parts: Float64Array },
} as const;

export interface Parameter {
  readonly name: string;
  readonly type: keyof typeof TYPES;
  readonly isArray: boolean;
  readonly intent: 'in' | 'out' | 'inout';
}

export interface Routine {
  readonly name: string;
  /** In Fortran's order. */
  readonly parameters: readonly Parameter[];
}

function parseParameter(text: string): Parameter {
  const [name, type, intent] = text.split(':');
  return { name, type: type.replace('[]', ''), isArray: type.endsWith('[]'), intent } as Parameter;
}

/** Parses a name, a tab, and `name:type:intent` for each parameter. */
export function parseRoutine(line: string): Routine {
  const [name, list] = line.split('\t');
  return { name, parameters: list.split(' ').map(parseParameter) };
}

/** Every routine but the norms: the test programs judge results with those, so they stay LAPACK's own. */
export function testedRoutines(): Routine[] {
  const [, ...lines] = readFileSync(new URL('../signatures.tsv', import.meta.url), 'utf8')
    .trim()
    .split(/\r?\n/);
  return lines.map(parseRoutine).filter(({ name }) => !name.startsWith('lan', 1));
}

export const takes = (routine: Routine, name: string): boolean =>
  routine.parameters.some((parameter) => parameter.name === name);

/** Whether the paths of the `xeigtst` programs test it. `gelss` and `gelsd` have no job, and belong to `LS`. */
export const isDecomposition = ({ parameters }: Routine): boolean =>
  parameters.some(({ name }) => name.startsWith('job'));

export const isWorkspace = ({ isArray, name }: Parameter): boolean => isArray && name.endsWith('work');
