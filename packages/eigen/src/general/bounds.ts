/**
 * How far the eigenvalues and eigenvectors can be trusted. The Schur form is exact for a matrix within ε of the
 * balanced A. Each value gets a disc that covers its part of the ε-pseudospectrum. As with Gershgorin's, a group of
 * discs that overlap holds as many true eigenvalues as it has discs, but nothing says which is which.
 */
import { factsOf, hypot } from '@lin/core/internal';
import { type Block, columnNorms, copyOfBlock, dot, scaleRows, valuesOf } from '@lin/kernels/internal';
import { withScratch } from '@lin/runtime/internal';
import type { SpectralBounds } from '../value-bounds.ts';
import { reciprocalsOf } from './balance.ts';
import { eigenvaluesOfSchur } from './double-shift.ts';
import { Pseudospectrum } from './pseudospectrum.ts';
import type { SchurForm } from './schur-form.ts';
import { type Side, unpacked, vectorsOfSchur } from './vectors.ts';

/** Below this condition number, a value in a cluster is taken to move in proportion to ε, as a simple one does. */
const MODERATE_CONDITION = 100;

interface Disc {
  readonly center: readonly [number, number];
  radius: number;
}

const distance = ({ center: a }: Disc, { center: b }: Disc) => hypot(a[0] - b[0], a[1] - b[1]);

/** ‖x‖·‖y‖/|yᴴ·x| for each value's right and left vectors. */
function conditionNumbers(t: Block, values: Block): number[] {
  return withScratch(() => {
    const [x, y] = (['right', 'left'] as const).map((side) => unpacked(vectorsOfSchur(t, side), values));
    const [right, left] = [columnNorms(x), columnNorms(y)];
    return right.map((norm, k) => (norm * left[k]) / hypot(...dot(y.column(k), x.column(k))));
  });
}

/** A radius is twice the first-order change. Where that reaches toward another value it means nothing, and is measured. */
function discsOf(t: Block, values: Block): Disc[] {
  const norm = columnNorms(t).reduce(hypot, 0);
  const epsilon = (6 + Math.sqrt(t.rows)) * factsOf(t.dtype).epsilon * norm;
  const conditions = conditionNumbers(t, values);
  // No eigenvalue is larger than the norm.
  const discs = conditions.map((condition, k) => ({
    center: values.get(k, 0),
    radius: norm > 0 ? 2 * Math.min(condition * epsilon, norm + epsilon) : 0,
  }));
  const isCrowded = (disc: Disc) =>
    discs.some((other) => other !== disc && distance(disc, other) < 4 * disc.radius);
  const doubtful = discs.filter((disc, k) => conditions[k] > MODERATE_CONDITION && isCrowded(disc));
  if (doubtful.length === 0) return discs;

  const pseudospectrum = new Pseudospectrum(t, epsilon);
  const measured: Disc[] = [];
  for (const disc of doubtful) {
    const near = measured.find((other) => distance(disc, other) <= other.radius / 2);
    if (near) disc.radius = Math.min(disc.radius, near.radius + distance(disc, near));
    else {
      disc.radius = pseudospectrum.radiusAbout(disc.center, disc.radius);
      measured.push(disc);
    }
  }
  return discs;
}

/** For each disc, all those that it is joined to by overlaps, itself included. */
function groupsOf(discs: readonly Disc[]): Disc[][] {
  const groups: Disc[][] = [];
  for (const [first, seed] of discs.entries()) {
    if (groups[first]) continue;
    const group = [seed];
    groups[first] = group;
    for (const member of group) {
      for (let k = first + 1; k < discs.length; k++) {
        if (groups[k] || distance(member, discs[k]) > member.radius + discs[k].radius) continue;
        group.push(discs[k]);
        groups[k] = group;
      }
    }
  }
  return groups;
}

/** How much undoing the balancing can magnify an error in each of these vectors of norm 1, beside the vector itself. */
function magnifications(scales: Block, vectors: Block, side: Side): number[] {
  const diagonal = valuesOf(scales);
  const [least, most] = [Math.min(...diagonal), Math.max(...diagonal)];
  return withScratch(() => {
    const balanced = copyOfBlock(vectors);
    scaleRows(balanced, side === 'right' ? reciprocalsOf(scales, most) : scales);
    return columnNorms(balanced).map((norm) => (side === 'right' ? norm : norm / least));
  });
}

/**
 * Bounds on the errors of the values of T, and on the angles of A's vectors on the given sides, in the order of T.
 * A vector turns toward each other one by at most the other's radius over their distance.
 */
export function boundsOf({ t, scales }: SchurForm, vectors: Partial<Record<Side, Block>>): SpectralBounds {
  const discs = withScratch(() => discsOf(t, eigenvaluesOfSchur(t)));
  const groups = groupsOf(discs);
  const factors = (['right', 'left'] as const).flatMap((side) =>
    scales && vectors[side] ? [magnifications(scales, vectors[side], side)] : [],
  );
  const rounding = 4 * factsOf(t.dtype).epsilon;
  const turnOf = (disc: Disc) =>
    discs.reduce(
      (sum, other) => (other === disc ? sum : sum + other.radius / (distance(disc, other) - disc.radius)),
      rounding,
    );
  return {
    valueError: discs.map((disc, k) =>
      groups[k].reduce((most, other) => Math.max(most, distance(disc, other) + other.radius), 0),
    ),
    vectorError: discs.map((disc, k) => {
      const turn =
        groups[k].length > 1 ? Infinity : turnOf(disc) * Math.max(1, ...factors.map((each) => each[k]));
      return turn < 1 / 2 ? turn / (1 - turn) : Math.PI / 2;
    }),
  };
}
