/** Turns one message into one JavaScript call, and checks that the call wrote only where it may. */
import { isWorkspace, type Parameter, type Routine, TYPES, takes } from '../signatures.ts';
import { ALIGNMENT, FIXED_WORDS, HEADER_BYTES, WORDS_PER_ARGUMENT } from './message.ts';

type Parts = Uint8Array | Int32Array | Float32Array | Float64Array;
type Value = number | string | Parts;

export type Implementation = (...values: Value[]) => Record<string, number | string | undefined> | undefined;

interface Argument {
  readonly parameter: Parameter;
  /** Its place in the message. */
  readonly slot: Parts;
  /** What the routine gets. An array is a copy, so that the slot still shows what it held before. */
  readonly value: Value;
  readonly rows: number;
  readonly leading: number;
}

function readArguments({ parameters }: Routine, header: Int32Array<ArrayBuffer>): Argument[] {
  let offset = HEADER_BYTES;
  return parameters.map((parameter, k) => {
    const [bytes, rows, leading] = header.subarray(FIXED_WORDS + WORDS_PER_ARGUMENT * k);
    const { Parts } = TYPES[parameter.type];
    const slot = new Parts(header.buffer, offset, bytes / Parts.BYTES_PER_ELEMENT);
    offset += Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
    const scalar = parameter.type === 'char' ? String.fromCharCode(slot[0]) : slot[0];
    return { parameter, slot, value: parameter.isArray ? slot.slice() : scalar, rows, leading };
  });
}

/** Whether an input, the padding below a column, or the triangle that `uplo` does not name has changed. */
function wroteOutside({ parameter, slot, rows, leading }: Argument, after: Parts, uplo?: string): boolean {
  const isInput = parameter.intent === 'in';
  if (isWorkspace(parameter) || (!isInput && !uplo && rows === leading)) return false;
  const partsPerElement = TYPES[parameter.type].bytes / slot.BYTES_PER_ELEMENT;
  for (let k = 0; k < slot.length; k++) {
    if (Object.is(slot[k], after[k])) continue;
    const element = Math.floor(k / partsPerElement);
    const row = element % leading;
    const column = Math.floor(element / leading);
    if (isInput || row >= rows || (uplo === 'U' && row > column) || (uplo === 'L' && row < column))
      return true;
  }
  return false;
}

/** Whether `uplo`, if the routine has one, limits it to one triangle of this array. */
function isTriangle(routine: Routine, name: string, jobz?: string): boolean {
  if (name === 'b') return takes(routine, 'itype');
  // A driver with no z returns its eigenvectors in the whole of a.
  if (jobz === 'V' && !takes(routine, 'z')) return false;
  return (name === 'a' || name === 'af') && takes(routine, `ld${name}`);
}

/** The position of the illegal argument that an error reports, if it reports one. */
function illegalPosition(error: unknown): number | undefined {
  const info = error instanceof Object && 'info' in error ? error.info : undefined;
  return typeof info === 'number' && info < 0 ? -info : undefined;
}

/** Replaces the call in `message` with its reply. Returns the ways in which the routine misbehaved. */
export function answer(routine: Routine, implementation: Implementation, message: ArrayBuffer): string[] {
  const header = new Int32Array(message, 0, HEADER_BYTES / 4);
  const all = readArguments(routine, header);
  const passed = all.filter(({ parameter }) => parameter.isArray || parameter.intent !== 'out');

  let result: ReturnType<Implementation>;
  try {
    result = implementation(...passed.map(({ value }) => value));
    header[0] = 0;
  } catch (error) {
    const position = illegalPosition(error);
    if (position === undefined) throw error;
    header[0] = position;
    return [];
  }

  const [uplo, jobz] = ['uplo', 'jobz'].map((option) =>
    all
      .find(({ parameter }) => parameter.name === option)
      ?.value.toString()
      .toUpperCase(),
  );
  const faults: string[] = [];
  for (const argument of all) {
    const { parameter, slot, value } = argument;
    const { name } = parameter;
    if (typeof value === 'object') {
      if (wroteOutside(argument, value, isTriangle(routine, name, jobz) ? uplo : undefined))
        faults.push(`wrote to a part of ${name} that it must leave alone`);
      slot.set(value);
    } else if (parameter.intent !== 'in') {
      const output = result?.[name];
      if (output === undefined) faults.push(`returned no ${name}`);
      else slot[0] = typeof output === 'string' ? output.charCodeAt(0) : output;
    }
  }
  return faults;
}
