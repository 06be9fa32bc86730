import { factsOf, hypot } from '@lin/core/internal';
import {
  type Block,
  columnNorms,
  copyOfBlock,
  multiplyAdd,
  scaleBlock,
  scaleIntoRange,
  shiftBlock,
  valuesOf,
} from '@lin/kernels/internal';
import { freeScratchTo, scratchMark, withScratch } from '@lin/runtime/internal';
import { eigenvaluesOfSchur } from './double-shift.ts';
import { complexCopyOf } from './parts.ts';
import { type SchurForm, schurFormOf } from './schur-form.ts';
import { type Side, transformBack, unpacked, vectorsOfSchur } from './vectors.ts';

/**
 * Complex, column-major blocks in the order of the Schur form. Each vector has norm 1, and its phase is left to
 * `normalizePhases`. A real matrix has real vectors for its real values. Its other values and vectors come in exactly
 * conjugate pairs, side by side, and the value with a positive imaginary part is first.
 */
export interface Eigensystem extends Partial<Record<Side, Block>> {
  /** A column. A value is infinite if it is too large for the dtype. */
  readonly values: Block;
  /** What they were found from. */
  readonly form: SchurForm;
}

/** Scales that differ by no more than this factor cannot spoil a vector. */
const HARMLESS_SPREAD = 4;

function eigensystemOf(a: Block, sides: readonly Side[], balances: boolean): Eigensystem {
  const form = schurFormOf(a, { isWhole: sides.length > 0, balances });
  const system: Eigensystem = { values: eigenvaluesOfSchur(form.t), form };
  for (const side of sides) {
    const packed = vectorsOfSchur(form.t, side);
    transformBack(form, packed, side);
    const vectors = unpacked(packed, system.values);
    for (const [j, norm] of columnNorms(vectors).entries()) scaleBlock(vectors.column(j), 1 / norm);
    system[side] = vectors;
  }
  shiftBlock(system.values, -form.shift);
  return system;
}

/** Whether undoing the balancing has magnified the vectors' errors until a residual is large beside A itself. */
function isSpoiled(a: Block, system: Eigensystem, side: Side): boolean {
  const { values, form, [side]: vectors } = system;
  if (!form.scales || !vectors) return false;
  const scales = valuesOf(form.scales);
  if (Math.max(...scales) <= HARMLESS_SPREAD * Math.min(...scales)) return false;
  const allowed = (16 + 2 * Math.sqrt(a.rows)) * factsOf(a.dtype).epsilon * columnNorms(a).reduce(hypot, 0);
  return withScratch(() => {
    const [matrix, residuals] = [complexCopyOf(a), copyOfBlock(vectors)];
    const factors = side === 'right' ? values : values.conjugate();
    for (let j = 0; j < a.rows; j++) scaleBlock(residuals.column(j), ...factors.get(j, 0));
    multiplyAdd(residuals, side === 'right' ? matrix : matrix.adjoint(), vectors, -1);
    return !columnNorms(residuals).every((norm) => norm <= allowed);
  });
}

/**
 * Decomposes a finite, square, column-major A, which it overwrites. The results lie in scratch of the enclosing scope.
 * A is balanced, unless that turns out to spoil a wanted vector. But for that, no result's bits depend on `sides`.
 * @throws ConvergenceError
 */
export function decomposeGeneral(a: Block, sides: readonly Side[]): Eigensystem {
  // A larger shift must wait until after balancing, as it could flush the small entries to zero.
  const shift = scaleIntoRange(a);
  const original = sides.length > 0 ? copyOfBlock(a) : a;
  const mark = scratchMark();
  let system = eigensystemOf(a, sides, true);
  if (sides.some((side) => isSpoiled(original, system, side))) {
    freeScratchTo(mark);
    system = eigensystemOf(original, sides, false);
  }
  shiftBlock(system.values, -shift);
  return { ...system, form: { ...system.form, shift: system.form.shift + shift } };
}
