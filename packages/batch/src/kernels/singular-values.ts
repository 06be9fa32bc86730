/**
 * Singular values and vectors, by the one-sided Jacobi method: rotations V make the columns of A·V orthogonal, and
 * their norms are the values. U comes from a QR factorization of those columns, so it is orthonormal at any rank.
 */
import { array, constant, flag, type Int, kernel, Num, Real, select, variable, when } from '@lin/codegen';
import { rotated, rotationOf } from '../../../kernels/src/kernels/shared/rotations.ts';
import {
  each,
  eachShape,
  eachWideTile,
  epsilon,
  exchangeColumns,
  fixPhase,
  iterate,
  JACOBI,
  leastSquare,
  matrixAt,
  rotateColumns,
  type Shape,
  scaleColumn,
  setIdentity,
  sort,
  valuesAt,
} from './shared/jacobi.ts';
import type { Tile, TileMatrix } from './shared/tiles.ts';

/** The exponent that the largest entry should have: as high as fourth powers allow, with up to 2¹⁶ entries. */
export const peakExponent = constant(({ realBytes }) => (realBytes === 8 ? 240 : 20));

/** The sum of a term for each row, of which there is at least one. */
function overRows(rows: Int, term: (i: Int | 0) => Num): Num {
  const sum = variable(term(0));
  each(1, rows, (i) => {
    sum.value = sum.value.plus(term(i));
  });
  return sum.value;
}

const squaredNorm = (a: TileMatrix, rows: Int, j: Int): Real =>
  overRows(rows, (i) => new Num(a.at(i, j).absSquared())).re;

/** x / |x|, or 1 for a zero. */
function phaseOf(x: Num): Num {
  if (!x.im) return select(x.re.lessThan(0), Num.of(-1), Num.of(1));
  const unit = x.times(x.largestPart().unitScale());
  return select(x.isZero(), Num.of(1), unit.over(unit.absSquared().sqrt()));
}

/** Uses up W, and writes the U of W = U·R in which R's diagonal is not negative. */
function orthonormalize(w: TileMatrix, u: TileMatrix, { rows, columns }: Shape): void {
  // The rotation that zeros entry (i, j) waits in that place: its sine in W, and its cosine in U.
  each(0, columns, (j) =>
    each(j.plus(1), rows, (i) => {
      const rotation = rotationOf(w.at(j, j), w.at(i, j));
      each(j.plus(1), columns, (k) => {
        const [top, bottom] = rotated(rotation, w.at(j, k), w.at(i, k));
        w.set(j, k, top);
        w.set(i, k, bottom);
      });
      w.set(j, j, rotation.r);
      w.set(i, j, rotation.s);
      u.set(i, j, rotation.c);
    }),
  );
  // Their inverses act in the opposite order.
  each(0, columns, (step) => {
    const j = columns.minus(1).minus(step);
    u.set(j, j, phaseOf(w.at(j, j)));
    each(j.plus(1), columns, (k) => u.set(j, k, 0));
    each(j.plus(1), rows, (turn) => {
      const i = rows.plus(j).minus(turn);
      const inverse = { c: u.at(i, j).re, s: w.at(i, j).negated() };
      u.set(i, j, 0);
      each(j, columns, (k) => {
        const [top, bottom] = rotated(inverse, u.at(j, k), u.at(i, k));
        u.set(j, k, top);
        u.set(i, k, bottom);
      });
    });
  });
}

/**
 * Uses up the matrices, and writes descending values and, if they are wanted, row-major thin vectors. The phases are
 * fixed in the left ones if `isLeftLeading`, and otherwise in the right ones.
 */
export const decompose = kernel(
  { ...JACOBI, values: array, left: array, right: array, isLeftLeading: flag },
  (given, { isComplex }) =>
    eachShape(given.matrices, isComplex ? 2 : 3, (shape) => {
      const [{ matrices, wantsVectors }, { rows, columns: n }] = [given, shape];
      const wOf = (tile: Tile) => matrixAt(tile, matrices.address, rows, n);
      const vOf = (tile: Tile) => matrixAt(tile, given.right, n, n);
      when(wantsVectors, () => eachWideTile(matrices.count, (tile) => setIdentity(vOf(tile), n)));

      // Rounding alone leaves a squared cosine of about this size between two columns.
      const noise = Real.of(rows.plus(2)).times(epsilon() ** 2);
      iterate(given, n, {
        pivot(tile, p, q) {
          const w = wOf(tile);
          const [first, second] = [p, q].map((j) => squaredNorm(w, rows, j));
          const coupling = overRows(rows, (i) => w.at(i, p).timesConj(w.at(i, q)));
          // A column in the span of the others shrinks for ever, so one below eps times its partner counts as that long.
          const [larger, smaller] = [first.max(second), first.min(second)];
          const negligible = larger
            .times(smaller.max(larger.times(epsilon() ** 2)))
            .times(noise)
            .max(leastSquare());
          return {
            gap: first.minus(second),
            coupling,
            isCoupled: negligible.lessThan(coupling.absSquared()),
          };
        },
        rotate(tile, p, q, rotation) {
          rotateColumns(rotation, wOf(tile), rows, p, q);
          when(wantsVectors, () => rotateColumns(rotation, vOf(tile), n, p, q));
        },
      });

      eachWideTile(matrices.count, (tile) => {
        const [values, w] = [valuesAt(tile, given.values, n), wOf(tile)];
        each(0, n, (j) => values.set(j, squaredNorm(w, rows, j).sqrt()));
        sort(values, n, 'descending', (isExchanged, p, q) =>
          when(wantsVectors, () => {
            exchangeColumns(isExchanged, w, rows, p, q);
            exchangeColumns(isExchanged, vOf(tile), n, p, q);
          }),
        );
      });
      when(wantsVectors, () =>
        eachWideTile(matrices.count, (tile) => {
          const [u, v] = [matrixAt(tile, given.left, rows, n), vOf(tile)];
          orthonormalize(wOf(tile), u, shape);
          each(0, n, (j) =>
            when(
              given.isLeftLeading,
              () => scaleColumn(v, n, j, fixPhase(tile, u, rows, j)),
              () => scaleColumn(u, rows, j, fixPhase(tile, v, n, j)),
            ),
          );
        }),
      );
    }),
);
