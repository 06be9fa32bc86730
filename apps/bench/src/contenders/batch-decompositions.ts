/** Batched eigenvalues and singular values, with their vectors. */
import { eighBatch, svdBatch } from '@lin/batch';
import { ndarray } from '@lin/core';
import type { Contender } from '../case.ts';
import type { MatrixStack } from '../problems/matrix-stack.ts';
import { timed } from '../timing.ts';
import { pythonCall } from './external.ts';

const viewOf = (stack: MatrixStack) =>
  ndarray(stack.data(), { shape: [stack.count, stack.order, stack.order] });

export const linEighBatch = (stack: MatrixStack): Contender =>
  timed('lin', () => {
    const A = viewOf(stack);
    return {
      run: () => eighBatch(A),
      check: ({ values, vectors }) => stack.checkFactors(vectors.data, values.data, vectors.data),
    };
  });

export const linSvdBatch = (stack: MatrixStack): Contender =>
  timed('lin', () => {
    const A = viewOf(stack);
    return {
      run: () => svdBatch(A),
      check: ({ u, values, v }) => stack.checkFactors(u.data, values.data, v.data),
    };
  });

export const numpyDecompositions = (name: 'eigh' | 'svd', stack: MatrixStack): Contender =>
  pythonCall('NumPy', {
    call: `batch_decompositions.${name}`,
    arrays: () => ({ a: stack.data() }),
    settings: { order: stack.order },
    check: (values) => stack.checkValues(values),
  });
