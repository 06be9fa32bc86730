/** A tall matrix enters the heap a slab of rows at a time, and each slab is factored while it is in the cache. */

import type { Layout } from '@lin/core/internal';
import { factsOf, fullLayout, haveSameGeometry, NO_DATA, withoutData } from '@lin/core/internal';
import { allocateBlock, asBanded, type Block, copyBlock, MatrixLoad } from '@lin/kernels/internal';
import { Frame, PlanCache } from '@lin/runtime/internal';

export const SLABS = {
  /** A slab stays in the second-level cache. */
  bytes: 128 * 1024,
  /** Each slab leaves a triangle to be factored again, so it has at least this many times as many rows as columns. */
  leastAspect: 16,
};

const isRectangle = ({ rows, columns, lower, upper, patches }: Layout) =>
  patches.length === 1 && lower === rows - 1 && upper === columns - 1;

const firstRowsOf = ({ dtype, columns, patches: [{ rowStride, columnStride }] }: Layout, rows: number) =>
  fullLayout({ dtype, data: NO_DATA, offset: 0, strides: [rowStride, columnStride] }, rows, columns);

/** Workspace for some rows of [A b], and the transfer of A's. */
class Slab {
  private readonly loading: MatrixLoad;
  private readonly b: Block;

  constructor(
    readonly system: Block,
    layout: Layout,
  ) {
    const { columns } = layout;
    const part = system.rows < layout.rows ? firstRowsOf(layout, system.rows) : layout;
    this.loading = new MatrixLoad(asBanded(system.columnRange(0, columns)), part);
    this.b = system.columnRange(columns);
  }

  load({ patches }: Layout, b: Block, start: number): Block {
    const [first] = patches;
    this.loading.run(
      start === 0 ? patches : [{ data: first.data, offset: first.offset + start * first.rowStride }],
    );
    copyBlock(this.b, b.rowRange(start, start + this.b.rows));
    return this.system;
  }
}

/** The slabs of every problem of one geometry. All but the last have one height, and they share their workspace. */
export class Slabs {
  readonly frame = new Frame();
  readonly geometry: Layout;
  readonly count: number;
  readonly height: number;
  private readonly usual: Slab;
  private readonly last: Slab;

  constructor(layout: Layout, b: Block) {
    const { rows: m, columns: n } = layout;
    const most = Math.max(SLABS.leastAspect * n, SLABS.bytes / ((n + 1) * factsOf(b.dtype).bytes));
    this.geometry = withoutData(layout);
    this.height = isRectangle(layout) && m > most ? Math.ceil(m / Math.ceil(m / most)) : m;
    this.count = m > 0 ? Math.ceil(m / this.height) : 1;
    const workspace = allocateBlock(b.dtype, this.height, n + b.columns);
    this.frame.close();
    this.usual = new Slab(workspace, layout);
    this.last =
      this.count > 1
        ? new Slab(workspace.rowRange(0, m - (this.count - 1) * this.height), layout)
        : this.usual;
  }

  serves(layout: Layout, b: Block): boolean {
    const { dtype, columns } = this.usual.system;
    return (
      dtype === b.dtype && columns === layout.columns + b.columns && haveSameGeometry(this.geometry, layout)
    );
  }

  /** The rows of [A b] in slab k, until the next is loaded. */
  load(layout: Layout, b: Block, k: number): Block {
    return (k === this.count - 1 ? this.last : this.usual).load(layout, b, k * this.height);
  }
}

const plans = /* @__PURE__ */ new PlanCache<Slabs, Layout, Block>(
  (slabs, layout, b) => slabs.serves(layout, b) && slabs.frame.enter(),
  (layout, b) => new Slabs(layout, b),
);

/** Takes scratch of the enclosing scope, by a recent plan if one fits. */
export const prepareSlabs = (layout: Layout, b: Block): Slabs => plans.get(layout, b);
