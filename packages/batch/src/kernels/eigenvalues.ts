/** Eigenvalues and vectors of Hermitian matrices, by the cyclic Jacobi method. */
import { array, constant, kernel, Num, select, when } from '@lin/codegen';
import { rotated } from '../../../kernels/src/kernels/shared/rotations.ts';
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
  setIdentity,
  sort,
  valuesAt,
} from './shared/jacobi.ts';
import type { Tile } from './shared/tiles.ts';

/** The exponent that the largest entry should have: as high as squares allow, so that small entries keep theirs. */
export const peakExponent = constant(({ realBytes }) => (realBytes === 8 ? 496 : 48));

/** Uses up the lower triangles, and writes ascending values and, if they are wanted, row-major vectors. */
export const diagonalize = kernel({ ...JACOBI, values: array, vectors: array }, (given, { isComplex }) =>
  eachShape(given.matrices, isComplex ? 2 : 4, ({ columns: n }) => {
    const { matrices, wantsVectors } = given;
    const [aOf, vOf] = [matrices.address, given.vectors].map(
      (address) => (tile: Tile) => matrixAt(tile, address, n, n),
    );
    when(wantsVectors, () => eachWideTile(matrices.count, (tile) => setIdentity(vOf(tile), n)));

    iterate(given, n, {
      // Judged beside its own two diagonal entries, a coupling cannot spoil a small value (Demmel and Veselić).
      pivot(tile, p, q) {
        const a = aOf(tile);
        const [first, second, coupling] = [a.at(p, p).re, a.at(q, q).re, a.at(q, p)];
        const negligible = first
          .times(second)
          .abs()
          .max(leastSquare() / (epsilon() / 2) ** 2)
          .times((epsilon() / 2) ** 2);
        return { gap: first.minus(second), coupling, isCoupled: negligible.lessThan(coupling.absSquared()) };
      },
      rotate(tile, p, q, rotation) {
        const a = aOf(tile);
        a.set(p, p, a.at(p, p).re.plus(rotation.shift));
        a.set(q, q, a.at(q, q).re.minus(rotation.shift));
        a.set(q, p, select(rotation.s.isZero(), a.at(q, p), Num.of(0)));
        // Above the diagonal, a column goes on as the conjugate of its row.
        const stretches = [
          { from: 0, to: p, areAbove: [true, true] },
          { from: p.plus(1), to: q, areAbove: [false, true] },
          { from: q.plus(1), to: n, areAbove: [false, false] },
        ];
        for (const { from, to, areAbove } of stretches) {
          const lines = [p, q].map((j, k) => (areAbove[k] ? a.row(j) : a.column(j)));
          each(from, to, (i) => {
            const [x, y] = lines.map((line, k) => line.at(i).conjIf(areAbove[k]));
            for (const [k, entry] of rotated(rotation, x, y).entries())
              lines[k].set(i, entry.conjIf(areAbove[k]));
          });
        }
        when(wantsVectors, () => rotateColumns(rotation, vOf(tile), n, p, q));
      },
    });

    eachWideTile(matrices.count, (tile) => {
      const [values, v] = [valuesAt(tile, given.values, n), vOf(tile)];
      each(0, n, (k) => values.set(k, aOf(tile).at(k, k).re));
      sort(values, n, 'ascending', (isExchanged, p, q) =>
        when(wantsVectors, () => exchangeColumns(isExchanged, v, n, p, q)),
      );
      when(wantsVectors, () => each(0, n, (j) => fixPhase(tile, v, n, j)));
    });
  }),
);
