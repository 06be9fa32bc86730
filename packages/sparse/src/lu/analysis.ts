/**
 * Choosing, from the pattern alone, an order for LU and the way to eliminate. The first of these that applies is taken:
 *
 *   pattern                                   rows       order of   elimination
 *   symmetric, with many gaps in its diagonal as given   A + Aᵀ     by fronts
 *   fills in much                             matched    A + Aᵀ     by fronts
 *   nearly symmetric once matched             matched    A + Aᵀ     by columns, preferring the diagonal
 *   any other                                 matched    AᵀA        by columns
 */

import type { DType } from '@lin/core';
import { checkWorkingMemory, factsOf, WORKING_MEMORY_LIMIT } from '@lin/core/internal';
import { BlockForm } from '../ordering/block-form.ts';
import { composed, type Graph, NONE, orderOf, type Pattern, symmetrized } from '../ordering/graph.ts';
import { Matching } from '../ordering/matching.ts';
import { columnMinimumDegree, minimumDegree, type Ordering } from '../ordering/minimum-degree.ts';
import { type AssemblyTree, assemblyTree } from '../symbolic/assembly-tree.ts';
import { betterOrdering } from '../symbolic/better-order.ts';

interface Forecast {
  /** The entries of the factors. */
  readonly entries: number;
  /** The time of elimination, in multiply-adds of the dense kernels. */
  readonly work: number;
}

/** Dense fronts, for patterns that fill in much. */
export interface FrontPlan extends Forecast {
  readonly tree: AssemblyTree;
  /** The row of A that stands on the diagonal with each index. */
  readonly rowOrder: Int32Array;
}

/** One column at a time, within the diagonal blocks. */
export interface ColumnPlan extends Forecast {
  readonly columnOrder: Int32Array;
  readonly rowOrder: Int32Array;
  readonly blockStarts: Int32Array;
  /** Whether the forecast holds only if the pivots are mostly in `rowOrder`. */
  readonly prefersDiagonal: boolean;
}

export type Plan = FrontPlan | ColumnPlan;

/** A multiply-add on compressed columns takes as long as this many in the dense kernels. */
const COLUMN_COST = 8;
/** Fronts are worth analyzing if elimination by columns would have more `work` than this for each entry of A. */
const HEAVY_WORK = { symmetric: 500, unsymmetric: 20_000 };

/** The least `symmetryOf` a saddle point, and of a pattern that an order of A + Aᵀ suits. */
const LEAST_SYMMETRY = { saddle: 0.9, matched: 0.5 };
/** A diagonal has many gaps if the matching moves more than this share of the rows. */
const MANY_MOVED = 1 / 20;

/** The share of the entries off the diagonal that have a mirror image. `graph` is the pattern plus its transpose. */
function symmetryOf({ columnStarts, rows }: Pattern, graph: Graph): number {
  let offDiagonal = 0;
  for (let j = 0, p = 0; p < rows.length; j++)
    for (; p < columnStarts[j + 1]; p++) if (rows[p] !== j) offDiagonal++;
  return offDiagonal === 0 ? 1 : 2 - graph.rows.length / offDiagonal;
}

export class LUAnalysis {
  /** A column that no choice of pivots can serve, or `NONE`. Without one there is a `plan`. */
  readonly unmatched: number;
  readonly plan: Plan | undefined;
  private readonly matching: Pick<Matching, 'rowOfColumn' | 'columnOfRow'>;
  /** The bytes of an entry of L and its counterpart in U. */
  private readonly pairBytes: number;
  private knownForm: BlockForm | undefined;
  private knownGeneralPlan: ColumnPlan | undefined;

  /** @throws CapacityError if no order is found in which the factors fit. */
  constructor(
    readonly pattern: Pattern,
    dtype: DType,
  ) {
    const { rowOfColumn, columnOfRow } = new Matching(pattern);
    this.matching = { rowOfColumn, columnOfRow };
    this.pairBytes = 2 * factsOf(dtype).bytes;
    this.unmatched = rowOfColumn.indexOf(NONE);
    if (this.unmatched === NONE) this.plan = this.saddlePlan() ?? this.matchedPlan();
  }

  /** The planned orders of the rows and of the columns. A matrix without a plan is singular, and has none. */
  get orders(): Int32Array[] {
    const { plan } = this;
    if (!plan) return [];
    return [plan.rowOrder, 'tree' in plan ? plan.tree.order : plan.columnOrder];
  }

  /** An order of the columns that bounds the fill whichever rows are pivots (George and Ng, 1987), dense rows apart. */
  get generalPlan(): ColumnPlan {
    this.knownGeneralPlan ??= this.byColumns(columnMinimumDegree(this.form.inner, this.mostPairs), false);
    return this.knownGeneralPlan;
  }

  private get form(): BlockForm {
    this.knownForm ??= new BlockForm(this.pattern, this.matching.columnOfRow);
    return this.knownForm;
  }

  private get mostPairs(): number {
    return WORKING_MEMORY_LIMIT / this.pairBytes;
  }

  /**
   * Moving rows to fill the gaps in a saddle point's diagonal would destroy its symmetric pattern. So the rows stay, and
   * a column with a zero on the diagonal is delayed until the elimination of its neighbours has put a pivot there.
   */
  private saddlePlan(): FrontPlan | undefined {
    const { pattern } = this;
    const { rowOfColumn } = this.matching;
    let moved = 0;
    for (let j = 0; j < rowOfColumn.length; j++) if (rowOfColumn[j] !== j) moved++;
    if (moved <= MANY_MOVED * rowOfColumn.length) return undefined;
    const graph = symmetrized(pattern);
    if (symmetryOf(pattern, graph) < LEAST_SYMMETRY.saddle) return undefined;
    return this.byFronts(
      pattern,
      graph,
      betterOrdering(graph, minimumDegree(graph, this.mostPairs), this.mostPairs),
    );
  }

  private matchedPlan(): Plan {
    const { inner, count } = this.form;
    const entries = this.pattern.rows.length;
    const graph = symmetrized(inner);
    if (symmetryOf(inner, graph) < LEAST_SYMMETRY.matched) {
      const plan = this.generalPlan;
      return plan.work <= HEAVY_WORK.unsymmetric * entries ? plan : this.frontsIfBetter(plan);
    }
    const ordering = minimumDegree(graph, this.mostPairs);
    const plan = this.byColumns(ordering, true);
    if (plan.work <= HEAVY_WORK.symmetric * entries) return plan;
    // A single block is the whole matrix, so its graph and its order serve the fronts too.
    if (count === 1) return this.frontsIfBetter(plan, graph, ordering);
    return this.frontsIfBetter(plan);
  }

  /** Fronts on the whole matched pattern, if they are quicker than `plan` or that would not fit. */
  private frontsIfBetter(plan: ColumnPlan, knownGraph?: Graph, knownOrdering?: Ordering): Plan {
    const { pattern, matching, mostPairs } = this;
    const matched = {
      columnStarts: pattern.columnStarts,
      rows: composed(matching.columnOfRow, pattern.rows),
    };
    const graph = knownGraph ?? symmetrized(matched);
    const ordering = betterOrdering(graph, knownOrdering ?? minimumDegree(graph, mostPairs), mostPairs);
    const areQuicker = ordering.entries <= mostPairs && 2 * ordering.work < plan.work;
    const doColumnsFit = plan.entries <= 2 * mostPairs;
    if (doColumnsFit && !areQuicker) return plan;
    return this.byFronts(matched, graph, ordering, matching.rowOfColumn);
  }

  private byColumns({ order, entries, work }: Ordering, prefersDiagonal: boolean): ColumnPlan {
    const columnOrder = this.form.columnOrder(order);
    return {
      columnOrder,
      rowOrder: composed(this.matching.rowOfColumn, columnOrder),
      blockStarts: this.form.blockStarts,
      prefersDiagonal,
      entries: 2 * entries + this.pattern.rows.length - this.form.inner.rows.length,
      work: 2 * work * COLUMN_COST,
    };
  }

  private byFronts(
    pattern: Pattern,
    graph: Graph,
    { order, entries }: Ordering,
    rowOfColumn?: Int32Array,
  ): FrontPlan {
    checkWorkingMemory(entries * this.pairBytes);
    const tree = assemblyTree(pattern, graph, order, this.pairBytes);
    const rowOrder = rowOfColumn ? composed(rowOfColumn, tree.order) : tree.order;
    return { tree, rowOrder, entries: 2 * tree.nonzeros - orderOf(pattern), work: 2 * tree.work };
  }
}
