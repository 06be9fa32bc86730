/** Each orders, factors and solves once. */

import type { NDArray, SparseMatrix } from '@lin/core';
import { solve } from '@lin/solve';
// As a namespace, since a baseline may lack some of its functions.
import * as lin from '@lin/sparse';
import { checkExport, checkPackage } from '../availability.ts';
import { checkSparseSolution, rightHandSideFor, type SparseSystem } from '../problems/sparse-system.ts';
import { type Timed, timed } from '../timing.ts';

/** mathjs declares `reviver` as a function that returns one. */
type Reviver = (key: string, value: unknown) => unknown;

type Solver = (A: SparseMatrix, b: Float64Array) => NDArray;

const solving = (label: string, system: SparseSystem, solver: Solver, needs = 'sparseLU'): Timed =>
  timed(label, () => {
    checkPackage('@lin/sparse');
    checkExport(lin, needs);
    const A = system.matrix();
    const b = rightHandSideFor(A);
    return { run: () => solver(A, b), check: (x) => checkSparseSolution(A, x.data) };
  });

export const linSparse = (system: SparseSystem): Timed =>
  solving('lin', system, (A, b) => (system.isDefinite ? lin.sparseCholesky(A) : lin.sparseLU(A)).solve(b));

export const linSparseLDL = (system: SparseSystem): Timed =>
  solving('lin', system, (A, b) => lin.sparseLDL(A).solve(b), 'sparseLDL');

/** It also chooses the method, and judges the condition. */
export const linSparseSolve = (system: SparseSystem, label = 'lin'): Timed =>
  solving(label, system, (A, b) => solve(A, b));

/** It orders A + Aᵀ and keeps the diagonal for a definite matrix, and orders AᵀA and pivots for any other. */
export const mathjsSparse = (system: SparseSystem): Timed =>
  timed('mathjs', async () => {
    const math = await import('mathjs');
    const A = system.matrix();
    const b = [...rightHandSideFor(A)];
    const stored = {
      mathjs: 'SparseMatrix',
      size: [...A.shape],
      ptr: [...A.columnStarts],
      index: [...A.rows],
      values: [...A.values],
      datatype: 'number',
    };
    const matrix = JSON.parse(JSON.stringify(stored), math.reviver as unknown as Reviver);
    const [order, threshold] = system.isDefinite ? [1, 0.001] : [2, 1];
    return {
      run: () => math.lusolve(matrix, b, order, threshold),
      check: (x) => checkSparseSolution(A, (x.valueOf() as number[][]).flat()),
    };
  });
