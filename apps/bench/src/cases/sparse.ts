import { type Case, type Comparison, versus } from '../case.ts';
import { on } from '../contenders/backends.ts';
import { superLU } from '../contenders/external.ts';
import { linSparse, linSparseLDL, linSparseSolve, mathjsSparse } from '../contenders/sparse.ts';
import { borderedGrid, collected, grid, kkt, type SparseSystem } from '../problems/sparse-system.ts';

const beside = (system: SparseSystem, target?: number, ...more: Comparison[]): Case => ({
  name: system.name,
  ours: linSparse(system),
  against: [versus(superLU(system), target), ...more],
});

const native = (system: SparseSystem, target: number): Case => ({
  ...beside(system, target),
  name: `${system.name}, native`,
  ours: on({ native: true }, linSparse(system)),
});

const byLDL = (system: SparseSystem, target: number): Case => ({
  ...beside(system, target),
  name: `${system.name}, LDL`,
  ours: linSparseLDL(system),
});

const [large, bordered] = [grid(50, 3), borderedGrid(316)];
const [small, plane, space, bayer10] = [grid(100, 2), grid(300, 2), grid(25, 3), collected('bayer10')];

export const cases: Case[] = [
  beside(small, undefined, versus(mathjsSparse(small), 10)),
  beside(plane, 2),
  beside(space, 2.5),
  beside(bayer10, 0.7, versus(mathjsSparse(bayer10), 10)),
  beside(collected('Pd'), 0.7),
  beside(collected('adder_dcop_05'), 0.7),
  { name: large.name, ours: linSparse(large), against: [], baselineTarget: 2 },
  byLDL(collected('hangGlider_2'), 1.2),
  byLDL(kkt(100), 1.2),
  {
    name: bordered.name,
    ours: linSparseSolve(bordered),
    against: [versus(linSparseSolve(grid(316, 2), 'the grid without its border'), 0.4)],
  },
  native(plane, 3),
  native(space, 5),
];
