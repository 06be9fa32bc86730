/** Seeded least-squares problems, from easy to beyond the reach of the working precision. */
import { entryOf, product } from '../../../test/support/oracle.ts';
import { isComplex, isDouble, seeded, tabulate } from '../../../test/support/random.ts';
import { ofRank } from './support.ts';

/** Each draws an m by n matrix, and gives its rank if that is sure to be found. */
const MATRICES = {
  random: ({ dtype, m, n, draw }) => ({ A: tabulate(dtype, [m, n], draw), rank: Math.min(m, n) }),
  'nearly parallel columns'({ dtype, m, n, draw, upTo }) {
    const [common, gap] = [tabulate(dtype, [m], draw), 2 ** -upTo(isDouble(dtype) ? 42 : 15)];
    return { A: tabulate(dtype, [m, n], (i) => entryOf(common, i).map((part, k) => part + gap * draw()[k])) };
  },
  polynomial({ dtype, m, n, draw, upTo }) {
    const start = upTo(isDouble(dtype) ? 12 : 1);
    const points = Array.from({ length: m }, () => start + draw()[0]);
    return { A: tabulate(dtype, [m, n], (i, j) => points[i] ** j) };
  },
  'deficient rank'({ dtype, m, n, upTo, seed }) {
    const rank = 1 + upTo(Math.min(m, n) - 1);
    return { A: ofRank(dtype, m, n, rank, seed), rank };
  },
};

export function drawProblem(dtype, seed) {
  const next = seeded(seed);
  const upTo = (most) => Math.floor(((next() + 1) / 2) * (most + 1));
  const draw = () => [next(), next()];
  const [m, n] = [1 + upTo(upTo(3) ? 9 : 40), 1 + upTo(5)];
  const kind = Object.keys(MATRICES)[seed % 4];
  const { A: drawn, rank } = MATRICES[kind]({ dtype, m, n, draw, upTo, seed });

  const reach = upTo(1) * (isDouble(dtype) ? 40 : 12);
  const units = Array.from({ length: n }, () => 2 ** upTo(reach));
  const A = tabulate(dtype, [m, n], (i, j) => entryOf(drawn, i, j).map((part) => part * units[j]));
  const [fitted, noise] = [product(drawn, tabulate(dtype, [n], draw)), [0, 1e-4, 1, 1e3][upTo(3)]];
  const b = tabulate(dtype, [m], (i) => entryOf(fitted, i).map((part) => part + noise * next()));

  const options = {
    ...(upTo(2) === 0 && { weights: Array.from({ length: m }, () => 10 ** (2 * next())) }),
    ...(upTo(3) === 0 && { damping: Math.fround(10 ** (3 * next())) }),
  };
  return { A, b, options, rank, label: `seed ${seed}: ${kind}, ${m} by ${n}, ${Object.keys(options)}` };
}

/**
 * A small problem whose rows, columns, right-hand side, weights and damping each have sizes of their own, from any part
 * of the exponent range. `isPlain` says that only the columns of A are scaled, and exactly, so that its rank is clear.
 */
export function drawScaledProblem(dtype, seed) {
  const next = seeded(seed);
  const upTo = (most) => Math.floor(((next() + 1) / 2) * (most + 1));
  const top = isDouble(dtype) ? 1023 : 127;
  const [m, n] = [1 + upTo(4), 1 + upTo(isComplex(dtype) ? 2 : 3)];
  const exponents = (length, most) => {
    const [spread, centre] = [[0, 0.03, 0.1, 0.4, 1][upTo(4)] * most, upTo(1) * next()];
    return Array.from({ length }, () => Math.round(centre * (most - spread) + spread * next()));
  };
  const drawn = [
    () => tabulate(dtype, [m, n], () => [next(), next()]),
    () => tabulate(dtype, [m, n], () => (upTo(1) ? [upTo(6) - 3, upTo(2) - 1] : 0)),
    () => ofRank(dtype, m, n, 1 + upTo(Math.min(m, n) - 1), seed),
  ][seed % 3]();
  const columns = exponents(n, top);
  const rows = upTo(3) ? Array(m).fill(0) : exponents(m, top);
  const shifted = (parts, exponent) =>
    parts.map((part) => part * 2 ** Math.max(-top - 45, Math.min(top - 9, exponent)));
  const A = tabulate(dtype, [m, n], (i, j) => shifted(entryOf(drawn, i, j), rows[i] + columns[j]));
  const [sides, follows] = [exponents(m, top), upTo(1)];
  const b = tabulate(dtype, [m], (i) =>
    upTo(7) ? shifted([next(), next()], sides[i] + follows * rows[i]) : 0,
  );

  const sizes = (length, most, zeros) =>
    exponents(length, most).map((exponent) =>
      upTo(zeros) ? Math.fround(1.25 + next() / 4) * 2 ** exponent : 0,
    );
  const options = {
    ...(upTo(1) && { weights: sizes(m, upTo(1) ? 1023 : top, 9) }),
    ...(upTo(2) === 0 && { damping: upTo(1) ? sizes(1, top, 99)[0] : sizes(n, top, 3) }),
  };
  const isPlain =
    rows.every((exponent) => exponent === 0) && columns.every((exponent) => exponent > 10 - top);
  return { A, b, options, isPlain, label: `${dtype}, seed ${seed}: ${m} by ${n}, ${Object.keys(options)}` };
}
