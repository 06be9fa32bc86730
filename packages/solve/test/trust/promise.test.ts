/** No answer without a correct digit, and no bound below the true error. `LIN_SYSTEMS=50000` makes it a long run. */
import { lu } from '@lin/dense';
import { refine } from '@lin/refine';
import { analyze, determinant, solve, solveWithBounds } from '@lin/solve';
import { sparseLDL, sparseLU } from '@lin/sparse';
import { expect, test } from 'vitest';
import { epsilonOf } from '../../../../test/support/random.ts';
import { exactSolution, trueError } from '../../../../test/support/rational.ts';
import { insideFronts, mirroredSystemFor, scattered, systemFor } from './systems.ts';

const COUNT = Number(process.env.LIN_SYSTEMS ?? 840);

/** The result, or the name of the refusal. */
function attempt(call) {
  try {
    return call();
  } catch (error) {
    if (/^(IllConditioned|SingularMatrix|NonFinite)Error$/.test(error.name)) return { refusal: error.name };
    throw error;
  }
}

function* faultsOf({ A, b, gather = (x) => x }, factor, exact, tally) {
  const errorOf = (x) => (exact ? trueError(gather(x), exact) : Infinity);
  const x = attempt(() => solve(A, b));
  tally[x.refusal ? 'refused' : 'answered']++;
  if (!x.refusal && !(errorOf(x) <= 0.1)) yield `solve has an error of ${errorOf(x)}`;

  const factors = attempt(() => factor(A));
  const bounded = ['working', 'extra'].flatMap((precision) => [
    [`solveWithBounds, ${precision}`, attempt(() => solveWithBounds(A, b, { precision }))],
    [
      `refine, ${precision}`,
      factors.refusal ? factors : attempt(() => refine(A, factors, b, factors.solve(b), { precision })),
    ],
  ]);
  for (const [name, result] of bounded) {
    if (result.refusal || result.illConditioned) continue;
    const [error, [bound]] = [errorOf(result.x), result.forwardError];
    if (!(error <= bound)) yield `${name} bounds an error of ${error} by ${bound}`;
    if (x.refusal === 'IllConditionedError' && name.startsWith('solve')) yield `${name} does not flag it`;
  }

  const { illConditioned, rcond, equilibrated } = analyze(A);
  if (!exact && !illConditioned) yield 'analyze does not flag a singular matrix';
  // Whether undoing the scaling spoils x depends on b, which `analyze` does not have.
  if (x.refusal === 'IllConditionedError' && !illConditioned && !equilibrated)
    yield 'analyze does not flag it';
  if (exact && illConditioned && rcond > 8 * epsilonOf(b.dtype)) tally.refusedAboveEps++;
  if (!exact && [determinant(A)].some((d) => (d.re ?? d) !== 0 || (d.im ?? 0) !== 0))
    yield 'its determinant is not 0';
}

test.each([
  { count: COUNT, storage: 'full, band or tridiagonal', stored: (system) => system, factor: lu },
  { count: COUNT / 4, storage: 'sparse', stored: scattered, factor: sparseLU },
  {
    count: COUNT / 14,
    storage: 'large symmetric sparse',
    stored: insideFronts,
    factor: sparseLDL,
    draw: mirroredSystemFor,
    // More of the symmetric kinds are singular by construction.
    answered: 0.25,
  },
])(
  '$count hard systems in $storage storage are answered rightly or refused, and bounded truly',
  ({ count, stored, factor, draw = systemFor, answered = 0.4 }) => {
    const tally = { answered: 0, refused: 0, refusedAboveEps: 0 };
    const faults = [];
    for (let seed = 0; seed < count; seed++) {
      const given = draw(seed);
      const [system, exact] = [stored(given, seed), exactSolution(given.full, given.b)];
      for (const fault of faultsOf(system, factor, exact, tally)) faults.push(`${system.name}: ${fault}`);
    }
    if (process.env.LIN_SYSTEMS) console.log(tally);
    expect(faults).toEqual([]);
    // Refusing everything would keep the promise too.
    expect(tally.answered).toBeGreaterThan(answered * count);
    expect(tally.refused).toBeGreaterThan(0.1 * count);
    expect(tally.refusedAboveEps).toBeLessThanOrEqual(count / 200);
  },
  120_000 + 100 * COUNT,
);
