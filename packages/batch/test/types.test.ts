import { eighBatch, solveBatch, svdBatch } from '@lin/batch';
import { complex, type NDArray } from '@lin/core';
import { expect, expectTypeOf, test } from 'vitest';

test('types carry the dtype, the rank and the figures asked for', () => {
  const { x, rcond } = solveBatch([[[2]]], [[complex(0, 2)]], { rcond: true });
  expectTypeOf(x).toEqualTypeOf<NDArray<'complex128', 2>>();
  expectTypeOf(rcond).toEqualTypeOf<Float64Array>();
  expect(x.toArray()).toEqual([[complex(0, 1)]]);
});

test('values are real, and vectors are present unless they are turned off', () => {
  const { values, vectors } = eighBatch([[[complex(2)]]]);
  expectTypeOf(values).toEqualTypeOf<NDArray<'float64', 2>>();
  expectTypeOf(vectors).toEqualTypeOf<NDArray<'complex128', 3>>();
  const { u, v } = svdBatch([[[2]]], { vectors: false });
  expectTypeOf(u).toEqualTypeOf<undefined>();
  expect([values.toArray(), u, v]).toEqual([[[2]], undefined, undefined]);
});
