/** Substitution with a lower triangle T that is stored as panels. `symbolic/panels.ts` draws them. */

import {
  array,
  columnMajorBlock,
  flag,
  Int,
  type IntArray,
  int,
  integers,
  kernel,
  loop,
  loopDown,
  type Num,
  type NumArray,
  real,
  record,
  select,
  sum,
  sweep,
  type Values,
  variable,
  when,
} from '@lin/codegen';

const triangle = record({
  count: int,
  firstSteps: integers,
  indexStarts: integers,
  valueStarts: integers,
  indices: integers,
  values: array,
  /** Whether these are the panels of Uᵀ, each of which follows that of L. */
  isSecond: flag,
  isUnit: flag,
  /** −1 to take the conjugate. */
  sign: real,
});
const SIGNATURE = { t: triangle, x: columnMajorBlock, work: array };

interface Panel {
  readonly width: Int;
  readonly height: Int;
  column(j: Int): NumArray;
  /** Divides by the diagonal entry of column j. */
  divided(value: Num, j: Int): Num;
}

/** For each column of X: gathers the rows of panel s into `work`, runs `substitute`, and puts back as many as it returns. */
function withPanel(
  { t, x, work }: Values<typeof SIGNATURE>,
  s: Int,
  substitute: (panel: Panel) => Int,
): void {
  const lengthIn = (starts: IntArray) => starts.at(s.plus(1)).minus(starts.at(s));
  const [width, height] = [lengthIn(t.firstSteps), lengthIn(t.indexStarts)];
  const indices = t.indices.from(t.indexStarts.at(s));
  // Column j starts with its diagonal entry, and is indexed from the top of the panel.
  const columnAt = (j: Int) => j.times(height.times(2).minus(j).minus(1)).over(2);
  const start = t.valueStarts.at(s).plus(select(t.isSecond, columnAt(width).plus(width), Int.of(0)));
  const column = (j: Int) => t.values.from(start.plus(columnAt(j)));
  const divided = (value: Num, j: Int) => {
    const quotient = variable(value);
    when(t.isUnit.not(), () => {
      quotient.value = value.over(column(j).at(j).conjBy(t.sign));
    });
    return quotient.value;
  };
  loop(x.columns, (k) => {
    const side = x.column(k);
    loop(height, (i) => work.set(i, side.at(indices.at(i))));
    loop(substitute({ width, height, column, divided }), (i) => side.set(indices.at(i), work.at(i)));
  });
}

/** X ← T⁻¹·X. `work` must be as long as the tallest panel. */
export const solveForward = kernel(SIGNATURE, (operands) => {
  const { t, work } = operands;
  loop(t.count, (s) =>
    withPanel(operands, s, (panel) => {
      loop(panel.width, (j) => {
        const [column, known] = [panel.column(j), panel.divided(work.at(j), j)];
        work.set(j, known);
        sweep({ from: j.plus(1), to: panel.height }, (i) =>
          work.set(i, work.at(i).minusProduct(column.at(i).conjBy(t.sign), known)),
        );
      });
      return panel.height;
    }),
  );
});

/** X ← T⁻ᵀ·X */
export const solveBackward = kernel(SIGNATURE, (operands) => {
  const { t, work } = operands;
  loopDown(t.count, (s) =>
    withPanel(operands, s, (panel) => {
      loopDown(panel.width, (j) => {
        const column = panel.column(j);
        const known = sum({ from: j.plus(1), to: panel.height }, (i) =>
          column.at(i).conjBy(t.sign).times(work.at(i)),
        );
        work.set(j, panel.divided(work.at(j).minus(known), j));
      });
      return panel.width;
    }),
  );
});
