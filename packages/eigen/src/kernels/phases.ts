import {
  columnMajorBlock,
  Int,
  kernel,
  largest,
  loop,
  loopWhile,
  real,
  sweep,
  variable,
  when,
} from '@lin/codegen';

/**
 * Turns each column so that its first entry whose squared modulus is at least `share` of the largest is real and
 * positive, and turns the same column of `partners`, if there is one, alike.
 */
export const normalizePhases = kernel(
  { vectors: columnMajorBlock, partners: columnMajorBlock, share: real },
  ({ vectors, partners, share }) => {
    loop(vectors.columns, (j) => {
      const x = vectors.column(j);
      const scale = largest(vectors.rows, (i) => x.at(i).largestPart()).unitScale();
      const squareAt = (i: Int) => x.at(i).times(scale).absSquared();
      const least = largest(vectors.rows, squareAt).times(share);
      when(least.isPositive(), () => {
        const row = variable(Int.of(0));
        loopWhile(
          () => squareAt(row.value).lessThan(least).and(row.value.plus(1).lessThan(vectors.rows)),
          () => {
            row.value = row.value.plus(1);
          },
        );
        const lead = x.at(row.value);
        const size = lead.abs();
        const phase = lead.over(size);
        // Adding 0 turns −0 into 0.
        const turn = (y: typeof x, rows: Int) =>
          sweep(rows, (i) =>
            y.set(
              i,
              y
                .at(i)
                .timesConj(phase)
                .map((part) => part.plus(0)),
            ),
          );
        turn(x, vectors.rows);
        x.set(row.value, size);
        when(j.lessThan(partners.columns), () => turn(partners.column(j), partners.rows));
      });
    });
  },
);
