/**
 * The commonest call, and the one where overhead shows: one short line, from a whole array into another. A kernel
 * takes 30 ns at length 16, so there is time for nothing but a few comparisons. It runs in the heap's stage, where
 * every address is known ahead.
 */

import { type DataOf, type DType, NDArray } from '@lin/core';
import { type DirectArray, dataOf, type Extent, factsOf, lengthOfData } from '@lin/core/internal';
import {
  type HeapViews,
  heapViews,
  kernelVersion,
  realsAt,
  STAGE_ADDRESS,
  STAGE_BYTES,
  sharesFor,
  withScratch,
} from '@lin/runtime/internal';
import type { Tables } from '../algorithms/tables.ts';
import { aligned, type Transform } from '../algorithms/transform.ts';
import { type MovesKernels, movesKernels } from '../generated/moves.ts';
import { SLACK } from './axis.ts';
import { repaysDirectPass } from './direct-pass.ts';
import { type Geometries, isDense } from './operand.ts';
import type { Request } from './request.ts';
import { type Built, transformFor } from './transform-cache.ts';

/** The data of `array`, if that is a vector of this extent that starts where its data does. */
function dataOfVector(array: unknown, { dtype, shape }: Extent): DataOf | undefined {
  if (ArrayBuffer.isView(array)) return dataOfBare(array, dtype);
  if (!(array instanceof NDArray)) return undefined;
  const isAlike =
    array.dtype === dtype &&
    array.offset === 0 &&
    array.shape.length === 1 &&
    array.shape[0] === shape[0] &&
    array.strides[0] === 1;
  return isAlike ? array.data : undefined;
}

function dataOfBare(array: unknown, dtype: DType): DataOf | undefined {
  if (array instanceof Float32Array) return dtype === 'float32' ? array : undefined;
  return array instanceof Float64Array && dtype === 'float64' ? array : undefined;
}

const realsOf = ({ dtype, shape }: Extent) => shape[0] * factsOf(dtype).parts;

export class LoneLine {
  private readonly transform: Transform;
  private readonly tables: Tables;
  private readonly input: Extent;
  private readonly output: Extent;
  private readonly inputReals: number;
  private readonly outputReals: number;
  private readonly work: number;
  private readonly scale: number;
  /** Only a scaled transform compiles them. */
  private readonly moves: MovesKernels | undefined;
  private staged: { readonly heap: HeapViews; readonly input: DataOf; readonly output: DataOf };

  private constructor({ transform, packing }: Built, { input, output, scale }: Request) {
    this.transform = transform;
    this.tables = packing.tables;
    this.input = input;
    this.output = output;
    this.inputReals = realsOf(input);
    this.outputReals = realsOf(output);
    this.work = STAGE_ADDRESS + aligned(transform.bytes) + SLACK;
    this.scale = scale;
    this.moves = scale === 1 ? undefined : movesKernels(packing.dtype);
    this.staged = this.viewStage();
  }

  /** If the request is of that kind and fits, and native kernels would not do better without a copy. */
  static of(request: Request, from: Geometries, to: Geometries): LoneLine | undefined {
    const { input, output, passes } = request;
    const { complex, bytes, isComplex } = factsOf(input.dtype);
    const [pass] = passes;
    const isSuited =
      input.shape.length === 1 &&
      isDense(from, input) &&
      isDense(to, output) &&
      isComplex === (pass.method.reads !== 'real') &&
      2 * pass.n * bytes < STAGE_BYTES;
    if (!isSuited) return undefined;
    const built = transformFor(pass, complex, 'line');
    if (built.transform.runMany && repaysDirectPass(from[0])) return undefined;
    const needed = aligned(built.transform.bytes) + SLACK + built.transform.workBytes;
    // Sharing among threads needs scratch. No part of a transform this short takes 20 operations per byte.
    return needed <= STAGE_BYTES && sharesFor(20 * needed) === 1 ? new LoneLine(built, request) : undefined;
  }

  /** Takes unchecked arguments. If they are not such arrays, it does nothing and returns false. */
  run(x: unknown, out: unknown): boolean {
    const source = dataOfVector(x, this.input);
    const target = dataOfVector(out, this.output);
    return source !== undefined && target !== undefined && this.runOnData(source, target);
  }

  /** `run` for these two arrays, with their layouts tested once. It outlives the cache, so it checks the back end. */
  bind(x: unknown, out: unknown): (() => boolean) | undefined {
    if (!dataOfVector(x, this.input) || !dataOfVector(out, this.output)) return undefined;
    const version = kernelVersion();
    return () =>
      version === kernelVersion() && this.runOnData(dataOf(x as DirectArray), dataOf(out as DirectArray));
  }

  private runOnData(source: DataOf, target: DataOf): boolean {
    if (lengthOfData(source) !== this.inputReals || lengthOfData(target) !== this.outputReals) return false;
    if (this.tables.areCached && this.staged.heap === heapViews()) this.transformData(source, target);
    else this.prepareAndTransform(source, target);
    return true;
  }

  private prepareAndTransform(source: DataOf, target: DataOf): void {
    withScratch(() => {
      this.tables.load();
      this.staged = this.viewStage();
      this.transformData(source, target);
    });
  }

  private transformData(source: DataOf, target: DataOf): void {
    const { staged } = this;
    staged.input.set(source);
    this.transform.run(STAGE_ADDRESS, this.work);
    this.moves?.copyScaled(this.outputReals, STAGE_ADDRESS, STAGE_ADDRESS, this.scale);
    target.set(staged.output);
  }

  private viewStage() {
    const viewOf = ({ dtype, shape }: Extent) => realsAt(dtype, STAGE_ADDRESS, shape[0]);
    return { heap: heapViews(), input: viewOf(this.input), output: viewOf(this.output) };
  }
}
