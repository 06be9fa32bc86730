/** A matrix that is tridiagonal already, and so needs no reduction and no room for n² entries. */

import {
  bandwidthsOf,
  checkFinite,
  exponentOf,
  factsOf,
  hypot,
  type Layout,
  lowerForm,
  restricted,
} from '@lin/core/internal';
import { largestModulus } from '@lin/factor/internal';
import {
  allocateBanded,
  type Block,
  MatrixLoad,
  scaleBlock,
  shiftBlock,
  shiftIntoRange,
  tabulateReals,
} from '@lin/kernels/internal';
import { loadCondensed } from '../condensed/condensed.ts';
import { type Spectrum, spectrumOf, type Wanted } from './spectrum.ts';

/** Whether a Hermitian matrix is tridiagonal, by its entries. Up to order 2 the route for full matrices is quicker. */
export const isTridiagonal = (layout: Layout): boolean => layout.rows > 2 && bandwidthsOf(layout).lower <= 1;

/** Multiplies row k + 1 of the vectors by the product of the phases of e₀ to eₖ. */
function restorePhases(vectors: Block, e: Block): void {
  let [re, im] = [1, 0];
  for (let k = 0; k < e.rows; k++) {
    const [x, y] = e.get(k, 0);
    const size = Math.max(Math.abs(x), Math.abs(y));
    if (size > 0) {
      [re, im] = [re * (x / size) - im * (y / size), re * (y / size) + im * (x / size)];
      const length = hypot(re, im);
      [re, im] = [re / length, im / length];
    }
    scaleBlock(vectors.rowRange(k + 1, k + 2), re, im);
  }
}

/** A complex matrix is D·T·Dᴴ, for the real T of its off-diagonal's moduli and a diagonal D of phases. */
export function solveTridiagonalInput(layout: Layout, wanted: Wanted): Spectrum {
  const { dtype, rows: n } = layout;
  const band = allocateBanded(
    dtype,
    { rows: n, columns: n, lower: 1, upper: 0, symmetry: 'hermitian' },
    'diagonals',
  );
  const source = restricted(lowerForm(layout), 1, 0);
  new MatrixLoad(band, source).run(source.patches);
  const [d, e] = [band.entries.diagonal(), band.entries.diagonal(1, 0)];
  const peak = largestModulus(band);
  if (!(peak < Infinity)) checkFinite(layout, 'A');
  if (!factsOf(dtype).isComplex) return spectrumOf(loadCondensed(d, e), dtype, wanted);
  // Moduli could overflow, or lose digits to underflow.
  const shift = shiftIntoRange(dtype, exponentOf(peak < Infinity ? peak : factsOf(dtype).largest));
  for (const diagonal of [d, e]) shiftBlock(diagonal, shift);
  const moduli = tabulateReals('float64', e.rows, (k) => hypot(...e.get(k, 0)));
  const spectrum = spectrumOf(loadCondensed(d, moduli, shift), dtype, wanted);
  if (spectrum.vectors) restorePhases(spectrum.vectors, e);
  return spectrum;
}
