/**
 * Factoring the augmented system with an α that suits it (Arioli, Duff and de Rijk, Numer. Math. 55, 1989).
 *
 * It starts from α = 1. The residuals are then stable pivots, so the cost is that of the normal equations, and
 * refinement reaches full accuracy if the condition number of Ã is below about 1/√eps. Otherwise the factors show how
 * much smaller α has to be, and pivoting does the rest.
 */

import type { SparseMatrix } from '@lin/core';
import { collect, compress, exponentOf, factsOf, timesPowerOfTwo } from '@lin/core/internal';
import { checkFactors, factorSparse, growthOf, NO_FAILURE } from '@lin/factor/internal';
import { Block, type Compressed, loadCompressed, tabulateReals } from '@lin/kernels/internal';
import {
  compressedOperatorOf,
  Judge,
  type Operator,
  type Provenance,
  sparseRowWidthOf,
} from '@lin/refine/internal';
import { freeScratchTo, scratchMark } from '@lin/runtime/internal';
import { sparseLDLMethod } from '../ldl/method.ts';
import { analyzeForCholesky } from '../symbolic/symmetric.ts';
import type { AugmentedSystem } from './augmented.ts';
import { SingularVector } from './singular-values.ts';

/**
 * The factors have this many times −eps in place of the zeros on the diagonal. That is no more than their rounding, and
 * gives them an inverse from which to find a null vector. It is raised if rounding cancels it exactly.
 */
const REGULARIZATIONS = [4, 13, 40];

export interface FactoredAugmented {
  readonly system: AugmentedSystem;
  readonly alpha: number;
  /** Its bounds are for x alone. */
  readonly judge: Judge;
  readonly provenance: Provenance;
  readonly rcond: number;
}

/** Factors with the given diagonal, in scratch of the enclosing scope. `scaled` is left without the regularization. */
function factorWith(
  { matrix, unknowns, variances }: AugmentedSystem,
  method: ReturnType<typeof sparseLDLMethod>,
  alpha: number,
) {
  const { dtype, columnStarts, values } = matrix;
  const { parts, epsilon } = factsOf(dtype);
  const mark = scratchMark();
  for (let i = 0; i < variances.length; i++)
    values[parts * columnStarts[unknowns + i]] = alpha * variances[i];
  for (const regularization of REGULARIZATIONS) {
    for (let j = 0; j < unknowns; j++) values[parts * columnStarts[j]] = -regularization * epsilon;
    const factored = factorSparse(method, matrix, dtype);
    checkFactors(factored, true);
    if (factored.failed === NO_FAILURE) {
      const loaded = new Block(dtype, factored.scaled.values, matrix.rows.length, 1, 1, 0);
      for (let j = 0; j < unknowns; j++) loaded.set(columnStarts[j], 0, 0);
      return factored;
    }
    freeScratchTo(mark);
  }
  return undefined;
}

/** The system, with the rounding errors of V added back where the residuals are precise enough to feel them. */
function operatorOf(
  { matrix, unknowns, varianceErrors }: AugmentedSystem,
  loaded: Compressed,
  alpha: number,
  width: number,
): Operator {
  const errors: SparseMatrix = compress(
    collect(matrix, (visit) => {
      for (let i = 0; i < varianceErrors.length; i++)
        if (varianceErrors[i] !== 0) visit(unknowns + i, unknowns + i, alpha * varianceErrors[i], 0);
    }),
  );
  const [main, rest] = [loaded, loadCompressed(errors, matrix.dtype)].map((a) =>
    compressedOperatorOf(a, width + 1),
  );
  return {
    ...main,
    subtractProductExtra(x, high, low) {
      main.subtractProductExtra(x, high, low);
      rest.subtractProductExtra(x, high, low);
    },
  };
}

/**
 * Factors in scratch of the enclosing scope. If the rcond of Ã is not above `tolerance`, or too small for any α, it
 * returns a column that depends on the others.
 */
export function factorAugmented(
  system: AugmentedSystem,
  tolerance: number,
): FactoredAugmented | { dependentColumn: number } {
  const { matrix, unknowns, columnScales, emptyColumn } = system;
  if (emptyColumn >= 0) return { dependentColumn: emptyColumn };
  const { dtype } = matrix;
  const method = sparseLDLMethod(analyzeForCholesky(matrix, dtype));
  const provenance = { width: sparseRowWidthOf(matrix, 'none'), epsilon: factsOf(dtype).epsilon };
  const mark = scratchMark();
  let dependentColumn = 0;
  for (let alpha = 1; ; ) {
    const factored = factorWith(system, method, alpha);
    if (!factored) break;
    const { factors, scaled, norm, maxAbsU } = factored;
    const judge = new Judge(
      {
        inverse: factors,
        trans: 'none',
        norm,
        growth: growthOf(maxAbsU, norm),
        unknownScales: tabulateReals(dtype, factors.order, (k) => (k < unknowns ? columnScales[k] : 0)),
        loadOperator: () => operatorOf(system, scaled, alpha, provenance.width),
      },
      provenance,
    );
    const vector = new SingularVector(scaled, unknowns);
    const largest = vector.largest();
    let least = vector.least(factors);
    if (least > tolerance * largest && judge.isFaithful)
      return { system, alpha, judge, provenance, rcond: Math.min(1, least / largest) };

    dependentColumn = vector.largestEntry;
    // Refinement can leave nothing of a vector that is far from null, and then gives NaN.
    const refined = vector.refined(factors);
    if (refined < least) [least, dependentColumn] = [refined, vector.largestEntry];
    if (!(least > tolerance * largest && least < alpha / 2)) break;
    alpha = timesPowerOfTwo(1, exponentOf(least));
    freeScratchTo(mark);
  }
  freeScratchTo(mark);
  return { dependentColumn };
}
