/**
 * Streams a batch through scratch of a fixed size. The calling thread copies a chunk of systems in; the threads
 * work through it in sub-batches that stay in cache; and the calling thread copies the results out.
 */

import { factsOf } from '@lin/core/internal';
import {
  allocate,
  checkCapacity,
  type Direction,
  inParallel,
  type Numbers,
  planRun,
  sharesFor,
  withScratch,
} from '@lin/runtime/internal';
import type { TileMethod } from '../methods/method.ts';
import { type ChunkTransfer, chunkTransfer } from './chunk-transfer.ts';
import { type Operand, Stage } from './stage.ts';
import type { SubBatch } from './tiles.ts';

export const PIPELINE_BYTES = {
  /** The tiles of a sub-batch fit the second-level cache. */
  subBatch: 2 ** 18,
  /** A thread's share of a chunk repays waking the thread. */
  share: 2 ** 20,
};

/** Moving one real in and out of a tile takes as long as this many floating-point operations. */
const MOVE_COST = 16;

/** The address of the data of a system, given its index within the chunk. */
export type Locator = (first: number) => number;

const roundUp = (count: number, grain: number) => Math.ceil(count / grain) * grain;

export class Pipeline {
  /** Systems in a chunk. */
  private readonly capacity: number;
  private readonly subBatchSize: number;
  /** Operations per system, or 0 if the work cannot be shared. */
  private readonly cost: number;
  private readonly stages: Stage[] = [];
  private readonly transfers: Record<Direction, ChunkTransfer[]> = { load: [], store: [] };

  /** Use it inside `withScratch`. */
  constructor(
    private readonly method: TileMethod,
    private readonly count: number,
    columns: number,
  ) {
    const { dtype, layout, grain, effort = 1 } = method;
    const { bytes, parts } = factsOf(dtype);
    const slots = Math.max(1, layout.size + layout.n * columns);
    const systemsIn = (room: number) => roundUp(room / (slots * bytes), grain);
    this.cost = method.isShareable ? slots * parts * (MOVE_COST + effort * layout.bandwidth * parts) : 0;
    this.subBatchSize = systemsIn(PIPELINE_BYTES.subBatch);
    const shares = sharesFor(this.cost * count);
    const chunk = shares > 1 ? shares * systemsIn(PIPELINE_BYTES.share) : this.subBatchSize;
    this.capacity = Math.min(chunk, roundUp(count, grain));
    checkCapacity(2 * this.capacity * slots * bytes);
  }

  /** Passes a caller's systems, which kernels move to or from tiles. */
  stage(direction: Direction, operand: Operand, dtype = this.method.dtype): Stage {
    const stage = new Stage(operand, dtype, this.capacity);
    this.stages.push(stage);
    this.transfers[direction].push((way, start, count) => stage.copy(way, start, count));
    return stage;
  }

  /** Passes an array with `each` numbers per system as it is. Reals must have the method's precision. */
  stream(direction: Direction | 'both', data: Numbers, each = 1): Locator {
    const { dtype, grain } = this.method;
    const type = data instanceof Int32Array ? 'int32' : factsOf(dtype).real;
    const bytes = each * data.BYTES_PER_ELEMENT;
    const address = allocate(this.capacity * bytes);
    // The unused lanes of the last tiles go along if the array has room for them, as an array of tiles does.
    const transfer = chunkTransfer(data, 0, each, (start, count) =>
      planRun(type, type, address, Math.min(roundUp(count, grain) * each, data.length - start * each)),
    );
    if (direction !== 'store') this.transfers.load.push(transfer);
    if (direction !== 'load') this.transfers.store.push(transfer);
    return (first) => address + first * bytes;
  }

  /**
   * Calls `work` for each sub-batch, with the index of its first system within the chunk. It may allocate scratch and
   * call kernels. Lanes past the last system hold arbitrary numbers, and are dropped.
   */
  run(work: (systems: SubBatch, first: number) => void): void {
    const { capacity, subBatchSize, transfers } = this;
    const { dtype, width, grain } = this.method;
    for (let start = 0; start < this.count; start += capacity) {
      const count = Math.min(capacity, this.count - start);
      for (const stage of this.stages) stage.open(start, count % grain === 0);
      for (const transfer of transfers.load) transfer('load', start, count);
      inParallel(roundUp(count, grain), grain, this.cost * count, (from, to) => {
        for (let first = from; first < to; first += subBatchSize) {
          withScratch(() => work({ dtype, width, count: Math.min(subBatchSize, to - first) / width }, first));
        }
      });
      for (const transfer of transfers.store) transfer('store', start, count);
    }
  }
}
