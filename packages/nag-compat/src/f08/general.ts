/** `geev`: the eigenvalues and vectors of any square matrix. */

import type { DType } from '@lin/core';
import { factsOf } from '@lin/core/internal';
import { checkGeneralFits, decomposeGeneral, normalizePhases, partOf } from '@lin/eigen/internal';
import { type Block, copyBlock, copyOfBlock } from '@lin/kernels/internal';
import { vector } from '../calling/parameters.ts';
import type { Call, Routine } from '../calling/routine.ts';
import { Nag_LeftVecs, Nag_NotLeftVecs, Nag_NotRightVecs, Nag_RightVecs } from '../constants.ts';
import { RectangleOperand } from '../lapack/operands/rectangle.ts';
import { n, option } from '../lapack/parameters.ts';
import { sizedWork } from '../lapack/workspace.ts';
import { realWork } from './parameters.ts';
import { decomposing, store, vectorsArray } from './results.ts';

/** A real matrix's vectors in real columns. Those of a conjugate pair hold the two parts of its first vector. */
function asRealColumns(vectors: Block, values: Block): Block {
  const [columns, imaginary] = [copyOfBlock(partOf(vectors, 're')), partOf(vectors, 'im')];
  for (let j = 0; j < columns.columns; j++)
    if (values.get(j, 0)[1] > 0) copyBlock(columns.column(j + 1), imaginary.column(j));
  return columns;
}

export function generalDriver(dtype: DType): Routine {
  const { isComplex } = factsOf(dtype);
  const jobs = {
    left: option('jobvl', 'Nag_LeftVecsType', { N: Nag_NotLeftVecs, V: Nag_LeftVecs }),
    right: option('jobvr', 'Nag_RightVecsType', { N: Nag_NotRightVecs, V: Nag_RightVecs }),
  };
  const sidesOf = (call: Call) =>
    (['left', 'right'] as const).filter((side) => call.letter(jobs[side]) === 'V');
  const arrayFor = (name: string, side: keyof typeof jobs) =>
    vectorsArray(name, dtype, (call) =>
      sidesOf(call).includes(side) ? [call.get(n), call.get(n)] : undefined,
    );
  const arrays = { left: arrayFor('vl', 'left'), right: arrayFor('vr', 'right') };
  const a = new RectangleOperand('a', dtype, 'inout', n, n);
  const w = (isComplex ? ['w'] : ['wr', 'wi']).map((name) => vector(name, dtype, 'out', n));
  const work = sizedWork(dtype, (call) => (isComplex ? 2 : sidesOf(call).length > 0 ? 4 : 3) * call.get(n));
  return {
    parameters: [
      jobs.left,
      jobs.right,
      n,
      ...a.parameters,
      ...w,
      ...arrays.left,
      ...arrays.right,
      ...work,
      ...realWork(dtype),
    ],
    status: 'info',
    prepare(call) {
      const sides = sidesOf(call);
      checkGeneralFits(dtype, call.get(n), sides.length);
      const matrix = a.prepare(call);
      return () =>
        decomposing(call, [matrix.load()], w, () => {
          const { values, ...system } = decomposeGeneral(matrix.block, sides);
          const parts = isComplex ? [values] : [partOf(values, 're'), partOf(values, 'im')].map(copyOfBlock);
          for (const [k, part] of parts.entries()) store(call, w[k], part);
          for (const side of sides) {
            const vectors = system[side] as Block;
            // LAPACK promises that the very largest entry is real, so none ties with it.
            normalizePhases(vectors, undefined, 0);
            store(call, arrays[side][0], isComplex ? vectors : asRealColumns(vectors, values));
          }
          return undefined;
        });
    },
  };
}
