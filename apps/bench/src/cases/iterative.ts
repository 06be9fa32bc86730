import type { SparseMatrix } from '@lin/core';
import * as core from '@lin/core';
import { multiply } from '@lin/product';
import { checkExport, checkPackage } from '../availability.ts';
import { type Case, versus } from '../case.ts';
import { pythonCall } from '../contenders/external.ts';
import { checkLowestValues, checkResidual, checkSquareOfGrid, laplacian } from '../problems/iterative.ts';
import { filled } from '../problems/random.ts';
import { timed } from '../timing.ts';

const [SIDE, MODES] = [300, 10];
const [CUBE, TOLERANCE] = [100, 1e-8];

const partsOf = ({ columnStarts, rows, values }: SparseMatrix) => ({
  columnStarts,
  rows,
  values: values as Float64Array,
});
const load = () => filled(new Float64Array(CUBE ** 3), 1);

function iterative() {
  checkPackage('@lin/iterative');
  return import('@lin/iterative');
}

export const cases: Case[] = [
  {
    name: `square of the grid ${SIDE}^2`,
    ours: timed('lin', () => {
      checkExport(core, 'blocks');
      const A = laplacian(SIDE, 2);
      return {
        run: () => multiply(A, A, { sparse: true }),
        check: ({ values }) => checkSquareOfGrid(SIDE, values as Float64Array),
      };
    }),
    against: [
      versus(
        pythonCall('SciPy', {
          call: 'iterative.square',
          arrays: () => partsOf(laplacian(SIDE, 2)),
          check: (values) => checkSquareOfGrid(SIDE, values),
        }),
        0.6,
      ),
    ],
  },
  {
    name: `${MODES} lowest modes of the grid ${SIDE}^2`,
    ours: timed('lin', async () => {
      const { eigsh } = await iterative();
      const A = laplacian(SIDE, 2);
      return {
        run: () => eigsh(A, { count: MODES, which: 'smallest' }),
        check: ({ values }) => checkLowestValues(SIDE, MODES, values.data),
      };
    }),
    against: [
      versus(
        pythonCall('SciPy', {
          call: 'iterative.lowest_modes',
          arrays: () => partsOf(laplacian(SIDE, 2)),
          settings: { count: MODES },
          check: (values) => checkLowestValues(SIDE, MODES, values),
        }),
        1.5,
      ),
    ],
  },
  {
    name: `cg on the grid ${CUBE}^3`,
    ours: timed('lin', async () => {
      const { cg } = await iterative();
      const [A, b] = [laplacian(CUBE, 3), load()];
      return {
        run: () => cg(A, b, { tolerance: TOLERANCE }),
        check: ({ x }) => checkResidual(A, x.data, b, TOLERANCE),
      };
    }),
    against: [
      versus(
        pythonCall('SciPy', {
          call: 'iterative.cg',
          arrays: () => ({ ...partsOf(laplacian(CUBE, 3)), b: load() }),
          settings: { tolerance: TOLERANCE },
          check: (x) => checkResidual(laplacian(CUBE, 3), x, load(), TOLERANCE),
        }),
        1.5,
      ),
    ],
  },
];
