import type { DType } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import type { Factors } from '@lin/factor/internal';
import {
  classicEstimator,
  growthOf,
  isScaled,
  largestInU,
  largestModulus,
  matrixNorm,
  measureU,
  NO_FAILURE,
  NO_SCALING,
  ScalableBand,
  scaleLines,
  scalingFor,
} from '@lin/factor/internal';
import type { Banded } from '@lin/kernels/internal';
import { copyBlock, copyInto, scaleRows } from '@lin/kernels/internal';
import { Expert, operatorOf } from '@lin/refine/internal';
import { output } from '../../calling/parameters.ts';
import type { Condition, Parameter, Routine } from '../../calling/routine.ts';
import { Nag_EquilibrateAndFactor, Nag_Factored, Nag_NotFactored } from '../../constants.ts';
import { NE_SINGULAR_WP } from '../../errors/codes.ts';
import { badPivot, illConditioned } from '../failures.ts';
import { type Family, sizesOf, systemOptions } from '../families/family.ts';
import { boundsOperand } from '../operands/bounds.ts';
import { columnsOperand } from '../operands/columns.ts';
import { FactorsOperand } from '../operands/factors.ts';
import { matrixOperand } from '../operands/matrix.ts';
import { scalesOperand } from '../operands/scales.ts';
import { nrhs, option, transpositionOf } from '../parameters.ts';
import { bothWorks } from '../workspace.ts';

const GROWTH = 'recip_growth_factor';

/** The pivot growth goes to the work array that is real. */
const reportingGrowth = (work: readonly Parameter[], dtype: DType): Parameter[] =>
  work.map((array) =>
    array.kind === 'work' && array.dtype === factsOf(dtype).real ? { ...array, reports: GROWTH } : array,
  );

/** max |A| / max |U|, over the columns up to a failed pivot. A value far below 1 warns that elimination was unstable. */
function reciprocalGrowth(a: Banded, factors: Factors, failed: number): number {
  const columns = failed === NO_FAILURE ? factors.order : failed + 1;
  const peak = largestInU(factors, columns);
  return peak === 0 ? 1 : largestModulus({ ...a, entries: a.entries.columnRange(0, columns) }) / peak;
}

/** `svx`: equilibrates, factors, estimates the condition, solves, refines and bounds the error. */
export function expertDriver(family: Family, dtype: DType): Routine {
  const { isScalable = false, structure } = family;
  const fact = option('fact', 'Nag_FactoredFormType', {
    F: Nag_Factored,
    N: Nag_NotFactored,
    ...(isScalable && { E: Nag_EquilibrateAndFactor }),
  });
  const isFactored: Condition = (call) => call.letter(fact) === 'F';
  const wantsScaling: Condition = (call) => call.letter(fact) === 'E';
  const hasGrowth = isScalable && structure === 'general';

  const a = matrixOperand(family, dtype, isScalable ? 'inout' : 'in');
  const af = new FactorsOperand(family, { dtype, role: 'copy', intent: 'inout', isRead: isFactored });
  const scales = isScalable ? scalesOperand(family, dtype, isFactored, wantsScaling) : undefined;
  const b = columnsOperand('b', family, dtype, isScalable ? 'inout' : 'in');
  const x = columnsOperand('x', family, dtype, 'out');
  const bounds = boundsOperand(dtype);
  const work = (family.work?.svx ?? bothWorks)(dtype);
  return {
    parameters: [
      fact,
      ...systemOptions(family, dtype),
      ...sizesOf(family),
      nrhs,
      ...[a, af, scales, b, x].flatMap((operand) => operand?.parameters ?? []),
      output('rcond'),
      ...bounds.parameters,
      ...(hasGrowth ? reportingGrowth(work, dtype) : work),
    ],
    status: 'info',
    prepare(call) {
      const [original, factored] = [a.prepare(call), af.prepare(call, 'factors')];
      const [sides, solution] = [b.prepare(call), x.prepare(call)];
      const { factors } = factored;
      const trans = transpositionOf(call);
      const operator = operatorOf(original.matrix, trans);

      /** Scales A and B, in the heap and in the caller's arrays. Returns the scales of op(A), and the new `equed`. */
      function scaleSystem(matrix: Banded) {
        const isFresh = wantsScaling(call);
        const scaling = isFresh
          ? scaleLines(new ScalableBand(matrix), 'reciprocals', structure === 'definite')
          : (scales?.load(call) ?? NO_SCALING);
        const { rows, columns } = scalingFor(scaling, trans);
        scaleRows(sides.load(), rows);
        if (isFresh && isScaled(scaling)) original.store();
        if (rows) sides.store();
        return {
          unknownScales: columns,
          equed: isFresh ? scales?.store(call, scaling) : scales?.given(call),
        };
      }

      function factorCopy(matrix: Banded): number {
        copyInto(factors, matrix);
        const failed = factors.method.factor(factors);
        factored.store();
        return failed;
      }

      return () => {
        const matrix = original.load();
        const { unknownScales, equed } = scaleSystem(matrix);
        if (isFactored(call)) factored.load();
        const failed = isFactored(call) ? NO_FAILURE : factorCopy(matrix);
        const outputs: Record<string, number | string> = equed ? { rcond: 0, equed } : { rcond: 0 };
        if (hasGrowth) outputs[GROWTH] = reciprocalGrowth(matrix, factors, failed);
        if (failed !== NO_FAILURE) return { outputs, failure: badPivot(family, call, failed) };

        const norm = matrixNorm(matrix, trans === 'none' ? 'one' : 'infinity');
        const growth = growthOf(measureU(factors, norm), norm);
        const expert = new Expert(
          {
            inverse: factors,
            trans,
            norm,
            growth,
            unknownScales,
            loadOperator: () => operator,
          },
          classicEstimator,
        );
        copyBlock(solution.block, sides.block);
        bounds.store(call, expert.solve(solution.block));
        scaleRows(solution.block, unknownScales);
        solution.store();
        outputs.rcond = expert.rcond;
        return { outputs, failure: illConditioned(call, dtype, expert.rcond, NE_SINGULAR_WP) };
      };
    },
  };
}
