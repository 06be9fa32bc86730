import type { Layout } from '@lin/core/internal';
import type { Block } from '@lin/kernels/internal';
import type { Weights } from './weights.ts';

/** Checked arguments: minimize Σ weights[i]·|A·x − b|ᵢ² + Σ damping[j]²·|xⱼ|². */
export interface Problem {
  /** A, with nothing implied. It is still the caller's. */
  readonly layout: Layout;
  /** In the heap, in the dtype of the arithmetic. */
  readonly b: Block;
  readonly weights?: Weights;
  /** One for each unknown, and not all 0. */
  readonly damping?: Float64Array;
}
