/** Which of a routine's parameters each style takes and gives. The calls and their printed types both use this. */
import type { Parameter, Routine, Style } from './routine.ts';

export interface Signature {
  /** Whether `order` precedes the inputs. */
  readonly hasOrder: boolean;
  readonly inputs: readonly Parameter[];
  /** The sizes that the Toolbox style infers, or takes as name and value pairs. */
  readonly optional: readonly Parameter[];
  /** Without the status. */
  readonly outputs: readonly Parameter[];
}

/** C says `pda` for `lda`, and returns what Fortran leaves in a workspace under a name of its own. */
export function nameIn(style: Style, parameter: Parameter): string {
  if (style === 'c' && parameter.kind === 'stride') return `p${parameter.name.slice(1)}`;
  if (style === 'c' && parameter.kind === 'work') return parameter.reports ?? parameter.name;
  if (style === 'toolbox' && parameter.kind === 'scalar') return parameter.toolboxName ?? parameter.name;
  return parameter.name;
}

function isPassed(style: Style, parameter: Parameter): boolean {
  switch (parameter.kind) {
    case 'option':
      return true;
    case 'scalar':
      return !parameter.absentFrom?.includes(style);
    case 'array':
      return style !== 'toolbox' || parameter.intent !== 'out';
    case 'stride':
      return style !== 'toolbox';
    case 'work':
      return style === 'fortran' || (style === 'c' && !!parameter.isInEveryStyle);
    case 'output':
      return false;
  }
}

function isReturned(style: Style, parameter: Parameter): boolean {
  if (parameter.kind === 'option') return parameter.isRead !== undefined;
  if (parameter.kind === 'array') return style === 'toolbox' && parameter.intent !== 'in';
  if (parameter.kind === 'work' && parameter.isInEveryStyle) return style === 'toolbox';
  if (parameter.kind === 'work') return style !== 'fortran' && parameter.reports !== undefined;
  return parameter.kind === 'output';
}

const isAlsoPositional = (parameter: Parameter) => parameter.kind === 'scalar' && parameter.isAlsoPositional;

/** @param keepsPlace Which arguments stay in the list, though the Toolbox style could do without them. */
export function signatureOf(
  { parameters }: Routine,
  style: Style,
  keepsPlace?: (parameter: Parameter) => boolean | undefined,
): Signature {
  const passed = parameters.filter((parameter) => isPassed(style, parameter));
  const isInferred = ({ name }: Parameter) =>
    passed.some((other) => other.kind === 'array' && other.sizes?.some((size) => size?.name === name));
  const isOptional = (parameter: Parameter) =>
    style === 'toolbox' &&
    !keepsPlace?.(parameter) &&
    ((parameter.kind === 'scalar' && parameter.ifAbsent !== undefined) || isInferred(parameter));
  return {
    hasOrder:
      style === 'c' && parameters.some((p) => p.kind === 'stride' || (p.kind === 'array' && p.isOrdered)),
    inputs: passed.filter((parameter) => !isOptional(parameter)),
    optional: passed.filter(isOptional),
    outputs: parameters.filter((parameter) => isReturned(style, parameter)),
  };
}

/** A routine's Toolbox signatures: the shortest, and then the one with optional arguments in their Fortran places. */
export const toolboxSignatures = (routine: Routine): Signature[] => [
  signatureOf(routine, 'toolbox'),
  ...(routine.parameters.some(isAlsoPositional) ? [signatureOf(routine, 'toolbox', isAlsoPositional)] : []),
];
