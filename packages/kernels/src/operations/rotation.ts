/** Plane rotations [c s; −conj(s) c]. One is held as a contiguous column (c, s), whose c is real. */

import { rotationKernels } from '../generated/rotation.ts';
import type { Block } from '../views/block.ts';

/** Finds the rotation that takes the first entries of f and g to (r, 0), and replaces that of f with r. */
export const makeRotation = (f: Block, g: Block, rotation: Block): void =>
  rotationKernels(f.dtype).makeRotation(f.address, g.address, rotation.address);

/** Rotates each pair (x[i], y[i]) of two contiguous columns. */
export const applyRotation = (x: Block, y: Block, rotation: Block): void =>
  rotationKernels(x.dtype).applyRotation(x, y, rotation.address);
