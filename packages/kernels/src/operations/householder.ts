/**
 * Householder reflectors. H = I − tau·v·vᴴ is unitary, and takes a given column to a real multiple of the first unit
 * vector. A block holds one reflector in each column, below the diagonal: vₖ is 0 above entry k and 1 there. With a
 * contiguous column of taus, it stands for Q = H₀·H₁·…
 *
 *   ·  ·  ·
 *   v₀ ·  ·
 *   v₀ v₁ ·
 *   v₀ v₁ v₂
 *
 * Q is applied a panel of reflectors at a time: directly to a few columns or rows, and to many as matrix products.
 */

import { factsOf, type Transposition } from '@lin/core/internal';
import { withScratch } from '@lin/runtime/internal';
import { householderKernels } from '../generated/householder.ts';
import { householderRowsKernels } from '../generated/householder-rows.ts';
import { allocateBlock, type Block } from '../views/block.ts';
import { copyBlock, copyOfBlock, fillBlock, setIdentity } from './copy.ts';
import { multiplyAdd, multiplyAddLower } from './multiply.ts';
import { solveTriangular } from './triangular.ts';

export const REFLECTOR_BLOCKS = {
  /** Reflectors that are applied together as matrix products. */
  panel: 32,
  /** Fewer real columns than this do not repay the products' packing, nor the inner products among the reflectors. */
  leastColumns: 64,
  /** Finished reflectors are applied in panels that are wider by this factor, to a block that is four of them wide. */
  widening: 3,
};

/** Q itself, or Qᴴ. */
export type UnitaryTransposition = Exclude<Transposition, 'transpose'>;

/** Whether this many columns are better served by matrix products. */
export const repaysProducts = ({ dtype, columns }: Block): boolean =>
  columns * factsOf(dtype).parts >= REFLECTOR_BLOCKS.leastColumns;

/** Overwrites a contiguous x with (beta, the rest of v), where Hᴴ·x = (beta, 0, …), and writes tau[k]. */
export const makeReflector = (x: Block, tau: Block, k: number): void =>
  householderKernels(x.dtype).makeReflector(x.address, x.rows, tau.addressOf(k, 0));

/** Makes `tau.rows` reflectors from the first columns of a column-major A, and applies Qᴴ to all of its columns. */
export const factorPanel = (a: Block, tau: Block): void =>
  householderKernels(a.dtype).factorPanel(a, tau.address, tau.rows);

/**
 * With D = diag(tau) and L the part of Vᴴ·V below its diagonal, Qᴴ = I − V·Dᴴ·(I + L·Dᴴ)⁻¹·Vᴴ. This is the
 * UT transform (Joffrain and others, 2006), arranged so that a tau of 0 is not divided by.
 */
function applyByProducts(panel: Block, tau: Block, c: Block, trans: UnitaryTransposition): void {
  const { dtype, rows, columns: count } = panel;
  const { multiplyRows } = householderKernels(dtype);
  const v = allocateBlock(dtype, rows, count);
  setIdentity(v.rowRange(0, count));
  copyBlock(v, panel, rows, -1);
  const triangle = allocateBlock(dtype, count, count);
  fillBlock(triangle, 0);
  multiplyAddLower(triangle, v.adjoint(), v, 1);
  multiplyRows(triangle.transposed(), tau.conjugate());
  // W lies as C does, so that the products read C along its contiguous lines.
  const lines =
    c.rowStride === 1 ? allocateBlock(dtype, count, c.columns) : allocateBlock(dtype, c.columns, count);
  const w = c.rowStride === 1 ? lines : lines.transposed();
  fillBlock(lines, 0);
  multiplyAdd(w, v.adjoint(), c, 1);
  if (trans === 'adjoint') {
    solveTriangular(triangle, 'lower', 'unit', w);
    multiplyRows(w, tau.conjugate());
  } else {
    multiplyRows(w, tau);
    solveTriangular(triangle.adjoint(), 'upper', 'unit', w);
  }
  multiplyAdd(c, v, w, -1);
}

/** Whether a block is so small both ways that it stays in the cache, and a product's fixed costs count. */
const isCompact = ({ dtype, rows, columns }: Block) =>
  Math.max(rows, columns) * factsOf(dtype).parts <= 2 * REFLECTOR_BLOCKS.leastColumns;

const isColumnMajor = (a: Block) => a.rowStride === 1 && !a.conjugated;

/** Applies a column-major panel without packing. */
type DirectStep = (panel: Block, tau: Block, c: Block, trans: UnitaryTransposition) => void;

const reflectColumns: DirectStep = (panel, tau, c, trans) =>
  householderKernels(c.dtype).applyReflectors(panel, tau.address, c, trans === 'adjoint');

const reflectRows: DirectStep = (panel, tau, c, trans) =>
  householderRowsKernels(c.dtype).applyReflectors(panel, tau.address, c.adjoint(), trans === 'none');

const stepFor = (c: Block) => (isColumnMajor(c) ? reflectColumns : undefined);

/** Applies the panel of reflectors that starts at `first` to the rows of C that it changes. */
export function applyPanel(
  a: Block,
  tau: Block,
  first: number,
  c: Block,
  trans: UnitaryTransposition,
  step = stepFor(c),
  width = REFLECTOR_BLOCKS.panel,
): void {
  const end = Math.min(first + width, tau.rows);
  const [panel, scalars] = [a.part(first, first, a.rows - first, end - first), tau.rowRange(first, end)];
  const rows = c.rowRange(first);
  withScratch(() => {
    if (step && (!repaysProducts(c) || (step === reflectColumns && isCompact(rows))))
      step(isColumnMajor(panel) ? panel : copyOfBlock(panel), scalars, rows, trans);
    else applyByProducts(panel, scalars, rows, trans);
  });
}

/** Wider panels pass over a large C less often, but cost more operations of their own. */
function forEachPanel(
  tau: Block,
  c: Block,
  trans: UnitaryTransposition,
  visit: (first: number, width: number) => void,
): void {
  const { panel, widening } = REFLECTOR_BLOCKS;
  const width = Math.min(c.rows, c.columns) >= 4 * widening * panel ? widening * panel : panel;
  const count = Math.ceil(tau.rows / width);
  for (let k = 0; k < count; k++) visit(width * (trans === 'adjoint' ? k : count - 1 - k), width);
}

/**
 * C ← Q·C or Qᴴ·C in place, for the Q of the first `tau.rows` reflectors in A, which may be any view.
 * C has as many rows as A, and needs a stride of 1 one way or the other.
 */
export function applyQ(a: Block, tau: Block, c: Block, trans: UnitaryTransposition): void {
  if (c.columns > 0)
    forEachPanel(tau, c, trans, (first, width) => applyPanel(a, tau, first, c, trans, stepFor(c), width));
}

/** C ← C·Q or C·Qᴴ in place, as C·Q = (Qᴴ·Cᴴ)ᴴ. */
export function applyQFromRight(a: Block, tau: Block, c: Block, trans: UnitaryTransposition): void {
  const [adjoint, other] = [c.adjoint(), trans === 'none' ? 'adjoint' : 'none'] as const;
  const step = isColumnMajor(c) ? reflectRows : stepFor(adjoint);
  if (c.rows > 0)
    forEachPanel(tau, c, other, (first, width) => applyPanel(a, tau, first, adjoint, other, step, width));
}

/** Fills a column-major block, apart from A, with the first columns of Q: at least `tau.rows` of them. */
export function formQ(a: Block, tau: Block, q: Block): void {
  setIdentity(q);
  // The columns to the left of a panel are still those of the identity, which it leaves alone.
  forEachPanel(tau, q, 'none', (first, width) =>
    applyPanel(a, tau, first, q.columnRange(first), 'none', stepFor(q), width),
  );
}
