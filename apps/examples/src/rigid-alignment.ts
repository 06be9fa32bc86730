/**
 * Rigid alignment (Kabsch): the rotation and shift that best carry one set of points onto another. With H the sum of
 * qᵢ·pᵢᵀ over the centred points and H = U·Σ·Vᵀ, the nearest rotation is U·Vᵀ, unless that is a reflection.
 */
import { add, matrix, norm, vector } from '@lin/core';
import { lu } from '@lin/dense';
import { svd } from '@lin/eigen';
import { multiply } from '@lin/product';

function centre(points: number[][]) {
  const middle = [0, 1, 2].map((j) => points.reduce((sum, point) => sum + point[j], 0) / points.length);
  return { middle, offsets: matrix(points.map((point) => point.map((entry, j) => entry - middle[j]))) };
}

/** Each point `to` is about rotation·`from` + shift. */
export function align(from: number[][], to: number[][]) {
  const [p, q] = [centre(from), centre(to)];
  const { u, v } = svd(multiply(q.offsets.transpose(), p.offsets));
  // Turning over the direction of the least singular value costs the least.
  const handedness = Math.sign(lu(multiply(u, v.transpose())).determinant());
  const flip = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, handedness],
  ];
  const rotation = multiply(multiply(u, flip), v.transpose());
  const shift = add(vector(q.middle), multiply(rotation, p.middle), { beta: -1 });
  const misfits = add(q.offsets, multiply(p.offsets, rotation.transpose()), { beta: -1 });
  return { rotation, shift, misfit: norm(misfits, 'frobenius') / Math.sqrt(from.length) };
}

// Markers on a part, in millimetres: in its drawing, and where a scanner found them.
export const drawing = [
  [0, 0, 0],
  [100, 0, 0],
  [100, 60, 0],
  [0, 60, 0],
  [30, 20, 45],
];
const scan = [
  [250.02, -39.99, 10.0],
  [336.59, 10.01, 9.98],
  [306.61, 61.95, 10.02],
  [219.98, 11.97, 9.99],
  [265.99, -7.69, 55.01],
];

const { rotation, shift, misfit } = align(drawing, scan);
const degrees = (Math.atan2(rotation.get(1, 0), rotation.get(0, 0)) * 180) / Math.PI;
console.log(`turned by  ${degrees.toFixed(1)}° about the vertical`);
console.log(
  `moved by   ${shift
    .toArray()
    .map((entry) => entry.toFixed(1))
    .join(', ')} mm`,
);
console.log(`misfit     ${misfit.toFixed(2)} mm for each marker`);
