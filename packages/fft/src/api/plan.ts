/** A transform prepared for arrays of one shape and dtype, for loops that must not make garbage. */

import { ArgumentError } from '@lin/core';
import { checkOptions, describeExtent, isSameList, NO_OPTIONS, unexpected } from '@lin/core/internal';
import { extentOf } from '../driver/operand.ts';
import { asInput, inputGeometries } from './arguments.ts';
import { Calls, type Options } from './calls.ts';
import { operationOf } from './operation.ts';
import type { Destination, Result, TransformFunction, Yield } from './types.ts';

export interface Plan<Input, Output> {
  /** Where results go unless `execute` is given another place. Each call overwrites it. */
  readonly output: Output;
  /** Transforms an array of the planned shape and dtype, and returns `output`. */
  execute(x: Input): Output;
  /** The same into `out`, which may be `x`. */
  execute<Out extends Destination>(x: Input, out: Out): Out;
}

/**
 * Prepares one of the transforms for arrays like `example`. Running the plan allocates nothing, as long as its
 * arrays are row-major and span their data.
 * @example
 * const frame = new Float32Array(1024);
 * const plan = createPlan(rfft, frame);
 * plan.execute(frame); // 513 complex entries, in plan.output
 */
export function createPlan<Y extends Yield, Input, Choices, X extends Input>(
  transform: TransformFunction<Y, Input, Choices>,
  example: X,
  options?: NoInfer<Choices>,
): Plan<X, Result<X, Y>>;
export function createPlan(
  transform: object,
  example: unknown,
  options: object = {},
): Plan<unknown, unknown> {
  const operation = operationOf(transform);
  if (!operation) throw unexpected('the first argument', 'a transform, such as fft or dct', transform);
  checkOptions(
    options as Options,
    operation.options.filter((name) => name !== 'out'),
  );
  const sample = asInput(example);
  const planned = extentOf(inputGeometries(sample));
  const request = operation.request(planned, options as Options);
  const calls = new Calls((given) => {
    if (given.dtype === planned.dtype && isSameList(given.shape, planned.shape)) return request;
    throw new ArgumentError(
      `Expected x to be ${describeExtent(planned)}, as planned, but got ${describeExtent(given)}.`,
    );
  }, false);

  // A first run compiles the kernels and fills the tables, so that the loop does not pay for them.
  const output = calls.run(sample, undefined, NO_OPTIONS);
  const repeat = calls.bind(example, output);
  const execute = (x: unknown, out: unknown = output) => calls.run(x, out, NO_OPTIONS);
  return { output, execute: repeat ? shortened(execute, repeat, example, output) : execute };
}

/** Most loops refill the example and read the plan's own output. Only these closures keep the example alive. */
const shortened =
  (
    execute: (x: unknown, out: unknown) => unknown,
    repeat: () => boolean,
    example: unknown,
    output: unknown,
  ) =>
  (x: unknown, out: unknown = output) =>
    x === example && out === output && repeat() ? output : execute(x, out);
