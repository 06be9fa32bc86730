import { arrayLayout } from '@lin/core/internal';
import { arrayOf, loadBlock } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import { describe, expect, test } from 'vitest';
import { DTYPES } from '../../../test/support/random.ts';
import { decomposeGeneral } from '../src/general/internal.ts';
import { FAMILIES, vectorResidual, withSmallBlocks } from './general-support.ts';

const decomposed = (A, sides) =>
  withScratch(() => {
    const { values, right, left } = decomposeGeneral(loadBlock(arrayLayout(A), A.dtype), sides);
    return {
      values: arrayOf(values, [values.rows]),
      right: right && arrayOf(right),
      left: left && arrayOf(left),
    };
  });

describe.each([
  ['usual', () => {}],
  ['small', withSmallBlocks],
])('in the heap, with %s blocks', (_, setBlocks) => {
  setBlocks();
  test.each(DTYPES)('no %s result depends on which others are wanted', (dtype) => {
    for (const family of ['random', 'sparse', 'glued']) {
      const A = FAMILIES[family](dtype, 19, 5);
      const { values, right, left } = decomposed(A, ['right', 'left']);
      expect(vectorResidual(A, values, right), family).toBeLessThan(4);
      expect(vectorResidual(A, values, left, 'left'), family).toBeLessThan(4);
      expect(decomposed(A, []).values.data, family).toEqual(values.data);
      expect(decomposed(A, ['right']).right.data, family).toEqual(right.data);
      expect(decomposed(A, ['left']).left.data, family).toEqual(left.data);
    }
  });
});
