/**
 * The ε-pseudospectrum of T holds the eigenvalues of every T + E with ‖E‖₂ ≤ ε. It is where ‖(T − z·I)⁻¹‖₂ ≥ 1/ε, which
 * a few triangular solves can tell. About a defective eigenvalue it is the only honest measure: the condition number is
 * infinite there, and yet the value moves by no more than a root of ε.
 */
import { fillPseudoRandom } from '@lin/factor/internal';
import { allocateBlock, type Block, columnNorms, scaleBlock, solveTriangular } from '@lin/kernels/internal';
import { iterateDoubleShift } from './double-shift.ts';
import { complexCopyOf } from './parts.ts';

/** Where a circle is tried. Neither they nor their conjugates are related by a simple angle. */
const DIRECTIONS = [
  [0.96, 0.28],
  [-0.28, 0.96],
  [-0.96, -0.28],
  [0.28, -0.96],
] as const;

/** A radius is found to within this factor. */
const RESOLUTION = 1.5;

/** It keeps scratch of the enclosing scope. */
export class Pseudospectrum {
  private readonly shifted: Block;
  private readonly diagonal: [number, number][];
  private readonly x: Block;

  constructor(
    t: Block,
    private readonly epsilon: number,
  ) {
    const shifted = complexCopyOf(t);
    // In complex arithmetic, this splits the blocks of order 2.
    iterateDoubleShift(shifted, shifted.rowRange(0, 0), true);
    this.shifted = shifted;
    this.diagonal = Array.from({ length: t.rows }, (_, k) => shifted.get(k, k));
    this.x = allocateBlock(shifted.dtype, t.rows, 1);
  }

  /** By one step of inverse iteration. Near an eigenvalue one direction grows far more than the rest, so one is enough. */
  private contains(re: number, im: number): boolean {
    const { shifted, x } = this;
    for (const [k, entry] of this.diagonal.entries()) shifted.set(k, k, entry[0] - re, entry[1] - im);
    fillPseudoRandom(x, 1);
    solveTriangular(shifted, 'upper', 'stored', x);
    scaleBlock(x, 1 / columnNorms(x)[0]);
    solveTriangular(shifted.adjoint(), 'lower', 'stored', x);
    const [growth] = columnNorms(x);
    // A solve that overflows leaves NaN or zeros.
    return !(growth > 0 && growth * this.epsilon < 1);
  }

  /** The radius, at most `most`, of a circle about an eigenvalue that lies just outside the pseudospectrum. */
  radiusAbout([re, im]: readonly [number, number], most: number): number {
    let [inside, outside] = [this.epsilon, most];
    while (outside > RESOLUTION * inside) {
      const radius = Math.sqrt(inside) * Math.sqrt(outside);
      if (DIRECTIONS.some(([x, y]) => this.contains(re + radius * x, im + radius * y))) inside = radius;
      else outside = radius;
    }
    return outside;
  }
}
