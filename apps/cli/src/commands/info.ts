import { CapacityError, NDArray, norm } from '@lin/core';
import { forEachMatrixEntry } from '@lin/core/internal';
import { rank } from '@lin/eigen';
import { type Analysis, analyze } from '@lin/solve';
import { inFull } from '../arrays.ts';
import { chooseBackend } from '../backend.ts';
import { readInput, type Values } from '../files/input.ts';
import { examples, sharedCommand } from '../options.ts';
import { drawPattern } from '../terminal/pattern.ts';
import { brief, type Fact, formatFacts, formatJSON, formatShape, significant } from '../terminal/report.ts';
import type { Terminal } from '../terminal/terminal.ts';

/** What can be said of any matrix without factoring it. */
function survey(A: Values) {
  let [nonzeros, nonFinite] = [0, 0];
  const bandwidths = { lower: 0, upper: 0 };
  forEachMatrixEntry(A, (i, j, re, im) => {
    if (re === 0 && im === 0) return;
    nonzeros++;
    if (!Number.isFinite(re) || !Number.isFinite(im)) nonFinite++;
    bandwidths.lower = Math.max(bandwidths.lower, i - j);
    bandwidths.upper = Math.max(bandwidths.upper, j - i);
  });
  const norms = {
    one: norm(A, 'one'),
    infinity: norm(A, 'infinity'),
    frobenius: norm(A, 'frobenius'),
    max: norm(A, 'max'),
  };
  return { nonzeros, nonFinite, bandwidths, norms, pattern: drawPattern(A) };
}

type Survey = ReturnType<typeof survey>;

/** The analysis, or the reason why there is none. */
function tryToAnalyze(A: Values, { nonFinite }: Survey): Analysis | string {
  if (A.shape[0] !== A.shape[1]) return 'not square';
  if (nonFinite > 0) return 'not all entries are finite';
  try {
    return analyze(A);
  } catch (error) {
    if (error instanceof CapacityError) return 'too large to factor';
    throw error;
  }
}

/** The rank takes a full copy and m·n·min(m, n) steps. Within these, that is a few seconds. */
const RANK_LIMITS = { entries: 2 ** 25, steps: 4e9 };

/** The rank of a rectangular matrix, or the reason why there is none. */
function tryToRank(A: Values, { nonFinite }: Survey): number | string | undefined {
  const [m, n] = A.shape;
  if (A.shape.length !== 2 || m === n) return undefined;
  if (nonFinite > 0) return 'not all entries are finite';
  if (m * n > RANK_LIMITS.entries || m * n * Math.min(m, n) > RANK_LIMITS.steps)
    return 'too large to find quickly';
  return rank(inFull(A));
}

function factsOfRank({ shape }: Values, found: number | string | undefined): Fact[] {
  if (typeof found === 'number') return [['rank', String(found), `of at most ${Math.min(...shape)}`]];
  return found ? [['rank', 'none', found]] : [];
}

function factsOfSurvey(size: number, { nonzeros, nonFinite, bandwidths, norms }: Survey): Fact[] {
  const show = (x: number) => significant(x, 6);
  const share = size > 0 ? `${Number(((100 * nonzeros) / size).toPrecision(2))}%` : undefined;
  return [
    ['nonzeros', String(nonzeros), nonFinite > 0 ? `${nonFinite} NaN or infinite` : share],
    ['bandwidths', `${bandwidths.lower} below, ${bandwidths.upper} above`],
    ['1-norm', show(norms.one)],
    ['infinity norm', show(norms.infinity)],
    ['Frobenius norm', show(norms.frobenius)],
    ['largest entry', show(norms.max)],
  ];
}

function factsOfAnalysis(analysis: Analysis | string): Fact[] {
  if (typeof analysis === 'string') return [['rcond', 'none', analysis]];
  const { structure, symmetry, positiveDefinite, method, rcond, unscaledRcond, equilibrated } = analysis;
  const verdict = analysis.singular
    ? 'singular'
    : analysis.illConditioned
      ? 'singular to working precision'
      : undefined;
  const facts: Fact[] = [
    ['structure', structure],
    ['symmetry', positiveDefinite ? `${symmetry}, positive definite` : symmetry],
    ['method', method],
  ];
  if (analysis.fill?.factors) {
    const { matrix, factors } = analysis.fill;
    facts.push([
      'fill',
      `${factors} entries in the factors`,
      `${significant(factors / matrix, 3)} times the matrix's ${matrix}`,
    ]);
  }
  facts.push(['rcond', brief(unscaledRcond), verdict]);
  if (equilibrated) facts.push(['rcond, rescaled', brief(rcond), 'what a solve sees']);
  return facts;
}

export const infoCommand = (terminal: Terminal) =>
  sharedCommand('info')
    .summary('the structure, norms and condition of a matrix')
    .description('Show the structure, norms and condition of a matrix, and where its nonzero entries lie.')
    .argument('<A>', 'a matrix or a vector, or - for standard input')
    .addHelpText(
      'after',
      examples({ 'lin info A.mtx': 'for people', 'lin info A.mtx.gz --json': 'for a script' }),
    )
    .action(async (path, options) => {
      const { values: A } = await readInput(path, options, terminal, { preferSquare: true, sparse: true });
      const table = A instanceof NDArray && A.rank === 1 ? A.reshape([A.size, 1]) : A;
      await chooseBackend(options, terminal);
      const found = await terminal.during('Measuring', () => survey(table));
      const analysis = await terminal.during('Factoring', () => tryToAnalyze(A, found));
      const ranked = await terminal.during('Decomposing', () => tryToRank(A, found));

      if (options.json) {
        terminal.print(
          formatJSON({
            shape: A.shape,
            dtype: A.dtype,
            ...(typeof analysis === 'string' ? {} : analysis),
            ...found,
            ...(typeof ranked === 'number' && { rank: ranked }),
          }),
        );
        return;
      }
      const facts = formatFacts([
        ['matrix', `${formatShape(table.shape)} ${A.dtype}`],
        ...factsOfSurvey(table.shape[0] * table.shape[1], found),
        ...factsOfRank(A, ranked),
        ...factsOfAnalysis(analysis),
      ]);
      terminal.print(`${facts}\n${found.pattern.map((line) => `  ${line}\n`).join('')}`);
    });
