/** A pass straight from one of the caller's arrays into another, which only native kernels can do. */

import type { DirectArray, Geometry } from '@lin/core/internal';
import { asDirectArray, dataOf, dtypeOf, OverlapTest, offsetOf, sizeOf } from '@lin/core/internal';
import { allocate, directAddress, repaysDirectAccess } from '@lin/runtime/internal';
import type { AxisPass } from './axis.ts';
import type { Operand } from './operand.ts';

const addressOf = (array: DirectArray) => directAddress(dtypeOf(array), dataOf(array), offsetOf(array));

export const repaysDirectPass = ({ dtype, shape }: Geometry): boolean =>
  repaysDirectAccess(dtype, dtype, sizeOf(shape));

/** For two dense arrays and a pass that stays within them. */
export class DirectPass {
  private readonly overlap: OverlapTest;

  constructor(
    private readonly pass: AxisPass,
    private readonly rows: number,
    from: Geometry,
    to: Geometry,
  ) {
    this.overlap = new OverlapTest(from, to);
  }

  /** @returns False if the kernels cannot reach the arrays, or if they overlap in part. Nothing is done then. */
  run(input: Operand, output: Operand): boolean {
    // The spans are tested last of all, as a getter among the options could have shrunk a buffer.
    const source = addressOf(asDirectArray(input, 'x'));
    const target = addressOf(asDirectArray(output, 'out'));
    if (source === undefined || target === undefined) return false;
    if (source !== target && this.overlap.at(target - source)) return false;
    this.pass.run(source, target, allocate(this.pass.workBytes), this.rows, this.rows);
    return true;
  }
}
