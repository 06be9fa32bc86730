import { array, column, kernel } from '@lin/codegen';
import { rotate, rotationOf } from './shared/rotations.ts';

/** Replaces f with r, and writes c and s. */
export const makeRotation = kernel({ f: array, g: array, rotation: array }, ({ f, g, rotation }) => {
  const { c, s, r } = rotationOf(f.at(0), g.at(0));
  f.set(0, r);
  rotation.set(0, c);
  rotation.set(1, s);
});

export const applyRotation = kernel({ x: column, y: column, rotation: array }, ({ x, y, rotation }) =>
  rotate({ c: rotation.at(0).re, s: rotation.at(1) }, x.entries, y.entries, x.length),
);
