/**
 * Calls in the Fortran and C styles, which work on typed arrays in place. Options, sizes and strides are checked,
 * and the routine prepared, only when they are new. The arrays are checked every time.
 */

import { closeScratch, Frame, openScratch, PlanCache } from '@lin/runtime/internal';
import { Nag_ColMajor, Nag_RowMajor } from '../constants.ts';
import { bindScalar } from './arguments.ts';
import type { Callee } from './call.ts';
import { Arguments } from './call.ts';
import type { Run } from './entry.ts';
import { SUCCESS } from './entry.ts';
import type { Computation, Outcome, Parameter, Workspace } from './routine.ts';
import type { Signature } from './signature.ts';
import { ArrayArgument, checkStride, checkWorkspace } from './typed-arrays.ts';

type Values = readonly unknown[];

/** A parameter, and its place in the list. */
interface Placed<P extends Parameter = Parameter> {
  readonly parameter: P;
  readonly index: number;
}

/** Whether a call must repeat this argument to reuse a plan. */
const isPlanned = (parameter: Parameter): boolean =>
  parameter.kind === 'option' ||
  parameter.kind === 'stride' ||
  (parameter.kind === 'scalar' && parameter.type === 'number' && !parameter.isData);

/** A routine's inputs by what is done with them. */
function sortInputs({ hasOrder, inputs }: Signature) {
  const all = inputs.map((parameter, k): Placed => ({ parameter, index: hasOrder ? k + 1 : k }));
  const planned = all.filter(({ parameter }) => isPlanned(parameter)).map(({ index }) => index);
  // A stride can be judged only once its array's sizes are known, and a few routines list those after it.
  const isEarly = ({ parameter }: Placed, k: number) =>
    parameter.kind === 'stride' && parameter.array.sizes?.some((size) => size && inputs.includes(size, k));
  return {
    all,
    inOrderOfChecks: [...all.filter((input, k) => !isEarly(input, k)), ...all.filter(isEarly)],
    planned: hasOrder ? [0, ...planned] : planned,
    unplanned: all.filter(({ parameter }) => parameter.kind === 'scalar' && !isPlanned(parameter)),
    workspaces: all.filter((input): input is Placed<Workspace> => input.parameter.kind === 'work'),
  };
}

type Inputs = ReturnType<typeof sortInputs>;

function bindOrder(got: unknown, call: Arguments): void {
  if (got !== Nag_RowMajor && got !== Nag_ColMajor)
    call.reject({ name: 'order' }, { expected: 'Nag_RowMajor or Nag_ColMajor', got });
  call.isRowMajor = got === Nag_RowMajor;
}

function writeFirst(work: Float64Array, parameter: Workspace, call: Arguments, outcome: Outcome): void {
  const { reports, dtype } = parameter;
  const first = reports ? outcome.outputs?.[reports] : parameter.optimalLength?.(call);
  if (first === undefined) return;
  work[0] = first as number;
  if (dtype.startsWith('complex')) work[1] = 0;
}

class PreparedCall {
  private readonly frame = new Frame();
  private readonly key: Values;
  private readonly call: Arguments;
  private readonly arrays: ArrayArgument[] = [];
  private readonly workspaces: Placed<Workspace>[];
  /** Absent if the call only asks how long a workspace should be. No other array is then looked at. */
  private readonly compute: Computation | undefined;

  constructor(
    callee: Callee,
    private readonly inputs: Inputs,
    values: Values,
  ) {
    const call = new Arguments(callee);
    this.call = call;
    this.key = inputs.planned.map((index) => values[index]);
    if (callee.signature.hasOrder) bindOrder(values[0], call);
    for (const { parameter, index } of inputs.inOrderOfChecks) {
      if (parameter.kind === 'stride') checkStride(parameter, values[index], call);
      else bindScalar(parameter, values[index], call);
    }
    const queries = inputs.workspaces.filter(({ parameter }) => parameter.isQuery?.(call));
    this.workspaces = queries.length > 0 ? queries : inputs.workspaces;
    if (queries.length > 0) return;
    for (const [k, { parameter, index }] of inputs.all.entries()) {
      if (parameter.kind === 'work') checkWorkspace(parameter, values[index], call);
      if (parameter.kind !== 'array' || parameter.isUsed?.(call) === false) continue;
      // A stride comes straight after its array. Sizes that the arrays do not bear out are refused before any planning.
      const stride = inputs.all[k + 1]?.parameter.kind === 'stride' ? (values[index + 1] as number) : 0;
      const array = new ArrayArgument(parameter, index, stride, call);
      array.bind(values[index]);
      this.arrays.push(array);
    }
    this.release();
    this.compute = callee.routine.prepare(call);
    this.frame.close();
  }

  claim(values: Values): boolean {
    const { key } = this;
    const { planned } = this.inputs;
    for (let k = 0; k < key.length; k++) if (values[planned[k]] !== key[k]) return false;
    return this.frame.enter();
  }

  run(values: Values): Outcome {
    const { call, arrays, workspaces } = this;
    const { unplanned } = this.inputs;
    for (let k = 0; k < unplanned.length; k++)
      bindScalar(unplanned[k].parameter, values[unplanned[k].index], call);
    try {
      for (let k = 0; k < arrays.length; k++) arrays[k].bind(values[arrays[k].index]);
      for (let k = 0; k < workspaces.length; k++)
        checkWorkspace(workspaces[k].parameter, values[workspaces[k].index], call);
      const outcome = this.compute?.() ?? SUCCESS;
      for (let k = 0; k < workspaces.length; k++) {
        const work = values[workspaces[k].index] as Float64Array | null | undefined;
        if (work) writeFirst(work, workspaces[k].parameter, call, outcome);
      }
      return outcome;
    } finally {
      this.release();
    }
  }

  private release(): void {
    const { arrays } = this;
    for (let k = 0; k < arrays.length; k++) arrays[k].release();
  }
}

export function inPlace(callee: Callee): Run {
  const inputs = sortInputs(callee.signature);
  const plans = new PlanCache<PreparedCall, Values>(
    (plan, values) => plan.claim(values),
    (values) => new PreparedCall(callee, inputs, values),
  );
  return (values) => {
    const mark = openScratch();
    try {
      return plans.get(values).run(values);
    } finally {
      closeScratch(mark);
    }
  };
}
