/** A robot drives laps of a circle. Its odometry drifts, and places that it sees again pull the path back into shape. */
import { add, matrix, type NDArray, norm, select, sparse } from '@lin/core';
import { sparseLeastSquares } from '@lin/sparse';

const [perLap, laps, radius] = [200, 5, 10];
const count = perLap * laps;

/** Pose `to` as pose `from` sees it. A pose is x, y and a heading. */
function relative([x, y, heading]: number[], to: number[]): number[] {
  const [dx, dy, cos, sin] = [to[0] - x, to[1] - y, Math.cos(heading), Math.sin(heading)];
  return [cos * dx + sin * dy, cos * dy - sin * dx, to[2] - heading];
}

const truth = Array.from({ length: count }, (_, k) => {
  const heading = (2 * Math.PI * k) / perLap;
  return [radius * Math.sin(heading), radius * (1 - Math.cos(heading)), heading];
});

// Each pose is measured from the one before, and every tenth also from the lap before. The errors are 1 cm and 2 mrad.
const deviations = [0.01, 0.01, 0.002];
const edges = truth
  .flatMap((_, to) => [to - 1, to % 10 === 0 ? to - perLap : -1].map((from) => ({ from, to })))
  .filter(({ from }) => from >= 0)
  .map(({ from, to }, e) => {
    const noise = deviations.map((deviation, k) => Math.SQRT2 * deviation * Math.sin((3 * e + k) ** 2));
    return { from, to, measured: add(relative(truth[from], truth[to]), noise).toArray() };
  });

// The first guess follows the odometry alone.
const guess = [truth[0]];
for (const { measured } of edges.filter(({ from, to }) => to === from + 1)) {
  const [[x, y, heading], [ahead, left, turn]] = [guess[guess.length - 1], measured];
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
  guess.push([x + cos * ahead - sin * left, y + sin * ahead + cos * left, heading + turn]);
}

/** What the measurements differ by from the poses, and its derivatives, in units of the deviations. */
function linearize(poses: NDArray<'float64', 2>) {
  const [rows, columns, values, misfits]: number[][] = [[], [], [], []];
  for (const { from, to, measured } of edges) {
    const seen = relative([...poses.row(from)], [...poses.row(to)]);
    const [cos, sin] = [Math.cos(poses.get(from, 2)), Math.sin(poses.get(from, 2))];
    const derivatives = [
      [-cos, -sin, seen[1], cos, sin, 0],
      [sin, -cos, -seen[0], -sin, cos, 0],
      [0, 0, -1, 0, 0, 1],
    ];
    for (const [k, row] of derivatives.entries()) {
      for (const [c, derivative] of row.entries()) {
        rows.push(misfits.length);
        columns.push(3 * (c < 3 ? from : to) + (c % 3));
        values.push(derivative / deviations[k]);
      }
      misfits.push((measured[k] - seen[k]) / deviations[k]);
    }
  }
  return { J: sparse({ shape: [misfits.length, 3 * count], rows, columns, values }), misfits };
}

// Gauss-Newton steps. The measurements are all relative, so the first pose is held, and its columns are left out.
const poses = matrix(guess);
const moving = poses.subarray([1, count]).reshape([-1]);
const movingColumns = Array.from({ length: moving.size }, (_, k) => k + 3);
export const misfit: number[] = [];
for (let step = 0; step < 5; step++) {
  const { J, misfits } = linearize(poses);
  misfit.push(norm(misfits) ** 2);
  add(moving, sparseLeastSquares(select(J, null, movingColumns), misfits).x, { out: moving });
}

const driftOf = (path: NDArray) => norm(add(path, truth, { beta: -1 }).subarray(null, [0, 2]), 'max');
export const [before, after] = [driftOf(matrix(guess)), driftOf(poses)];
export const redundancy = 3 * edges.length - moving.size;

console.log(`${count} poses and ${edges.length} measurements`);
console.log(`Squared misfit at each step  ${misfit.map((sum) => sum.toFixed(1)).join('  ')}`);
console.log(`The noise explains about     ${redundancy}`);
console.log(`The largest error in a position falls from ${before.toFixed(2)} m to ${after.toFixed(2)} m`);
