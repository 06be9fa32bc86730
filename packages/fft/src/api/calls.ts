/** The way of every transform, planned or not: check and prepare once for each geometry, and then run. */

import { ArgumentError } from '@lin/core';
import type { DirectArray, Extent } from '@lin/core/internal';
import {
  allocateArray,
  asDirectArray,
  type Geometry,
  isNDArray,
  isSameList,
  NO_OPTIONS,
  OverlapTest,
  typedArrayName,
  writableViewOf,
} from '@lin/core/internal';
import { PlanCache } from '@lin/runtime/internal';
import { LoneLine } from '../driver/lone-line.ts';
import { extentOf, type Geometries, isSplit, type Operand, type Split } from '../driver/operand.ts';
import { Pipeline } from '../driver/pipeline.ts';
import type { Request } from '../driver/request.ts';
import { asInput, freshGeometries, inputGeometries, outputGeometries } from './arguments.ts';

/** Options as they arrive, unchecked. */
export type Options = { readonly [name: string]: unknown };

const isSameValue = (a: unknown, b: unknown) =>
  a === b || (Array.isArray(a) && Array.isArray(b) && isSameList(a, b));

// Each option is named, as a lookup by a variable key would take as long as a short transform.
const areSameOptions = (a: Options, b: Options) =>
  a.axis === b.axis &&
  a.n === b.n &&
  a.norm === b.norm &&
  a.type === b.type &&
  isSameValue(a.axes, b.axes) &&
  isSameValue(a.s, b.s);

/** A copy that holds none of the caller's arrays. */
function snapshot(options: Options): Options {
  if (options === NO_OPTIONS) return options;
  const { axis, n, norm, type, axes, s } = options;
  const copy = (list: unknown) => (Array.isArray(list) ? [...list] : list);
  return { axis, n, norm, type, axes: copy(axes), s: copy(s) };
}

/** Also true for an array from another realm or another copy of the package. */
const isDirectArray = (value: unknown): value is DirectArray =>
  value instanceof Float32Array ||
  value instanceof Float64Array ||
  isNDArray(value) ||
  /^Float(32|64)/.test(typedArrayName(value) ?? '');

/** `out`, with a view of ours in the place of each view of another library. Anything else is left to the checks. */
function asOutput(out: unknown): unknown {
  if (out === undefined || isDirectArray(out)) return out;
  if (!isSplit(out)) return writableViewOf(out, 'out') ?? out;
  if (isDirectArray(out.re) && isDirectArray(out.im)) return out;
  return { re: writableViewOf(out.re, 'out.re') ?? out.re, im: writableViewOf(out.im, 'out.im') ?? out.im };
}

const fits = (value: unknown, geometry: Geometry) => isDirectArray(value) && geometry.matches(value);

const hasGeometries = (value: unknown, parts: Geometries) =>
  parts.length === 1
    ? fits(value, parts[0])
    : isSplit(value) && fits(value.re, parts[0]) && fits(value.im, parts[1]);

const allocateLike = ({ dtype, shape }: Geometry) => allocateArray(dtype, shape.slice());

/** A call that has passed every check that depends only on its options and the geometries of its arrays. */
class PreparedCall {
  readonly line: LoneLine | undefined;
  private pipeline: Pipeline | undefined;
  private readonly output: Geometries;
  private readonly isFresh: boolean;
  /** Of the two parts of a split output. */
  private readonly overlap: OverlapTest | undefined;

  constructor(
    private readonly request: Request,
    private readonly input: Geometries,
    out: unknown,
    private readonly options: Options,
    private readonly streams: boolean,
  ) {
    this.isFresh = out === undefined;
    this.output = this.isFresh
      ? freshGeometries(request.output, input)
      : outputGeometries(out, request.output);
    this.overlap = this.output[1] && new OverlapTest(this.output[0], this.output[1]);
    this.line = LoneLine.of(request, input, this.output);
    // This refuses a job that is too large, before its result is allocated.
    if (!this.line) this.planPipeline();
  }

  /** Runs the call with no more checks if it is the same lone line again, and tells whether it did. */
  repeats(x: unknown, out: unknown, options: Options): boolean {
    return this.line !== undefined && this.hasOptions(options) && this.line.run(x, out);
  }

  serves(input: Operand, out: unknown, options: Options): boolean {
    return (
      hasGeometries(input, this.input) &&
      (out === undefined ? this.isFresh : hasGeometries(out, this.output)) &&
      this.hasOptions(options)
    );
  }

  run(input: Operand, out: unknown): Operand {
    const output = out === undefined ? this.freshOutput() : this.checkPlace(out);
    if (!this.line?.run(input, output)) this.planPipeline().run(input, output);
    return output;
  }

  private hasOptions(options: Options): boolean {
    return options === this.options || areSameOptions(options, this.options);
  }

  private planPipeline(): Pipeline {
    this.pipeline ??= new Pipeline(this.request, this.input, this.output, this.streams);
    return this.pipeline;
  }

  private freshOutput(): Operand {
    const { output } = this;
    return output.length === 1
      ? allocateLike(output[0])
      : { re: allocateLike(output[0]), im: allocateLike(output[1]) };
  }

  /** The checks of `out` that its geometry does not settle: it lies within its data, and its parts lie apart. */
  private checkPlace(out: unknown): Operand {
    if (!this.overlap) asDirectArray(out, 'out');
    else {
      const { re, im } = out as Split<unknown>;
      if (this.overlap.between(asDirectArray(re, 'out.re'), asDirectArray(im, 'out.im')))
        throw new ArgumentError('Expected out.re and out.im to be separate arrays, but they overlap.');
    }
    return out as Operand;
  }
}

const repeats = (call: PreparedCall, x: unknown, out: unknown, options: Options) =>
  call.repeats(x, out, options);

/** The recent calls of one function or one plan. */
export class Calls {
  private readonly prepared: PlanCache<PreparedCall, Operand, unknown, Options>;

  /** @param streams Whether a batch may go in slabs, which is quicker but makes a little garbage. */
  constructor(requestFor: (input: Extent, options: Options) => Request, streams: boolean) {
    this.prepared = new PlanCache(
      (call, input, out, options) => call.serves(input, out, options),
      (input, out, options) => {
        const geometries = inputGeometries(input);
        const request = requestFor(extentOf(geometries), options);
        return new PreparedCall(request, geometries, out, snapshot(options), streams);
      },
    );
  }

  /** Returns `out`, or a fresh result if there is none. */
  run(x: unknown, out: unknown, options: Options): unknown {
    // Trying a lone line again takes less time than checking the arguments.
    return out !== undefined && this.prepared.some(repeats, x, out, options)
      ? out
      : this.checkAndRun(x, out, options);
  }

  /** A quicker way to repeat a call on these two arrays, if it is a lone line. It returns false when it cannot. */
  bind(x: unknown, out: unknown): (() => boolean) | undefined {
    return this.prepared.get(asInput(x), out, NO_OPTIONS).line?.bind(x, out);
  }

  private checkAndRun(x: unknown, out: unknown, options: Options): unknown {
    const input = asInput(x);
    const output = asOutput(out);
    const result = this.prepared.get(input, output, options).run(input, output);
    return out ?? result;
  }
}
