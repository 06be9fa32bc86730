import { parseArgs } from 'node:util';

/** The run cannot start, for a reason that the user can mend. */
export class UsageError extends Error {}

const TYPES = [...'dzsc'];
export const EIGENVALUE_PATHS = 'SEP SG SVD EV'.split(' ');
export const EQUATION_PATHS = 'GE GB GT PO PS PP PB PT SY SP HE TR TP TB EQ RFP MIXED QR LQ QP LS'.split(' ');
const PATHS = [...EQUATION_PATHS, ...EIGENVALUE_PATHS];
const GROUPS = new Map([
  ['EQUATIONS', EQUATION_PATHS],
  ['EIGENVALUES', EIGENVALUE_PATHS],
]);
/** The test programs' arrays are declared for this order. */
const LARGEST_SIZE = 132;

export const USAGE = `Usage: pnpm conformance [MODULE] [options]

Runs Reference LAPACK's test programs against MODULE, by default the built @lin/nag-compat.

  --types dz       precisions, any of ${TYPES.join(' ')}
  --paths GE,GT    families, any of ${EQUATION_PATHS.join(' ')} (together: EQUATIONS)
                   and of ${EIGENVALUE_PATHS.join(' ')} (together: EIGENVALUES)
  --sizes 33,100   orders in place of LAPACK's own, at most ${LARGEST_SIZE}; RFP keeps its own.
                   Without --paths, it runs EQUATIONS
  --small-blocks   lower the thresholds of @lin/eigen, so that small orders take its blocked methods
  --native         run on the native back end
  --partial        leave routines that MODULE lacks to LAPACK; such a run is no proof`;

export interface Options {
  readonly module: string | undefined;
  readonly types: readonly string[];
  readonly paths: readonly string[];
  readonly sizes: readonly number[] | undefined;
  readonly native: boolean;
  readonly smallBlocks: boolean;
  readonly partial: boolean;
  readonly help: boolean;
}

function chosenFrom(known: readonly string[], option: string, given: readonly string[]): string[] {
  if (given.length > 0 && given.every((value) => known.includes(value))) return [...new Set(given)];
  throw new UsageError(
    `Expected --${option} to hold any of ${known.join(' ')}, but got "${given.join(' ')}".`,
  );
}

function parseSizes(text: string): number[] {
  const sizes = text.split(',');
  if (sizes.every((size) => /^\d+$/.test(size) && Number(size) <= LARGEST_SIZE)) return sizes.map(Number);
  throw new UsageError(`Expected --sizes to list orders from 0 to ${LARGEST_SIZE}, but got "${text}".`);
}

function split(args: string[]) {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean', default: false }] as const;
  try {
    const options = {
      types: text,
      paths: text,
      sizes: text,
      native: flag,
      'small-blocks': flag,
      partial: flag,
      help: flag,
    };
    return parseArgs({ args: args.filter((arg) => arg !== '--'), options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message}\n\n${USAGE}`);
  }
}

export function parseOptions(args: string[]): Options {
  const { values, positionals } = split(args);
  if (positionals.length > 1)
    throw new UsageError(`Expected one module, but got ${positionals.join(' and ')}.`);
  for (const flag of ['native', 'small-blocks'] as const)
    if (values[flag] && positionals.length > 0)
      throw new UsageError(`--${flag} acts on the built @lin/nag-compat, so it takes no MODULE.`);
  const types = values.types?.toLowerCase().replace(/[ ,]/g, '').split('');
  const paths = values.paths
    ?.toUpperCase()
    .replace('HP', 'HE')
    .split(/[ ,]+/)
    .flatMap((path) => GROUPS.get(path) ?? path);
  return {
    ...values,
    module: positionals[0],
    types: chosenFrom(TYPES, 'types', types ?? TYPES),
    // At large orders Reference LAPACK itself fails SG.
    paths: chosenFrom(PATHS, 'paths', paths ?? (values.sizes === undefined ? PATHS : EQUATION_PATHS)),
    smallBlocks: values['small-blocks'],
    sizes: values.sizes === undefined ? undefined : parseSizes(values.sizes),
  };
}
