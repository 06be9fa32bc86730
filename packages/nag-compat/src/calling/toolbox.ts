/** The style of NAG's MATLAB Toolbox: shapes give the sizes, no input changes, and results form a tuple. */

import { NDArray } from '@lin/core';
import { describeShape } from '@lin/core/internal';
import { withScratch } from '@lin/runtime/internal';
import { NE_INT_2 } from '../errors/codes.ts';
import { bindScalar } from './arguments.ts';
import type { Callee } from './call.ts';
import { Arguments } from './call.ts';
import { Entry, type Invoke, SUCCESS } from './entry.ts';
import type { ArrayParameter, Call, Parameter, Routine } from './routine.ts';
import { endsOrHasString } from './shared-name.ts';
import { nameIn, type Signature, toolboxSignatures } from './signature.ts';
import { ToolboxArray } from './toolbox-array.ts';

type Given = Map<string, unknown>;

function namedArguments(call: Call, { inputs, optional }: Signature, values: readonly unknown[]): Given {
  const given: Given = new Map(inputs.map(({ name }, k) => [name, values[k]]));
  for (let k = inputs.length; k < values.length; k += 2) {
    const parameter = optional.find((candidate) => nameIn('toolbox', candidate) === values[k]);
    if (parameter && k + 1 < values.length) given.set(parameter.name, values[k + 1]);
    else {
      const names = optional.map((candidate) => `'${nameIn('toolbox', candidate)}'`).join(' or ');
      const expected = names ? `${names}, followed by a value` : 'absent';
      call.reject({ name: `argument ${k + 1}` }, { expected, got: values[k] });
    }
  }
  return given;
}

/** The length of the axes that stand for a size. They must agree, as a silent choice would hide a mistake. */
function inferSize(size: Parameter, arrays: readonly ToolboxArray[], call: Call): number {
  let first: { length: number; source: ToolboxArray } | undefined;
  for (const source of arrays) {
    for (const length of source.lengthsOf(size)) {
      first ??= { length, source };
      if (length === first.length) continue;
      const name = nameIn('toolbox', size);
      const origin = `${first.source.parameter.name} of shape ${describeShape(first.source.shape)}`;
      const expected = `sized for ${name} = ${first.length}, as ${origin} implies (or pass '${name}')`;
      call.reject(source.parameter, { expected, got: length, code: NE_INT_2 });
    }
  }
  return first?.length ?? 0;
}

function invoke(callee: Callee, signature: Signature, values: readonly unknown[]): unknown[] {
  const { routine } = callee;
  const { parameters, status } = routine;
  const call = new Arguments(callee);
  const given = namedArguments(call, signature, values);
  const arrays = parameters
    .filter((parameter): parameter is ArrayParameter => parameter.kind === 'array')
    .map((parameter) => new ToolboxArray(parameter, given.get(parameter.name), call));

  // Options go first, since they say which arrays are read.
  for (const parameter of signature.inputs) {
    if (parameter.kind === 'option') bindScalar(parameter, given.get(parameter.name), call);
  }
  for (const parameter of parameters) {
    if (parameter.kind !== 'scalar' || parameter.absentFrom?.includes('toolbox')) continue;
    const { name, ifAbsent } = parameter;
    if (given.has(name)) bindScalar(parameter, given.get(name), call);
    else bindScalar(parameter, ifAbsent ? ifAbsent.value : inferSize(parameter, arrays, call), call);
  }
  for (const array of arrays) {
    const { isFlattened, sizes } = array.parameter;
    if (isFlattened && sizes?.[1] && !given.has(sizes[1].name)) array.checkColumns();
    array.bind(arrays);
  }

  const { outputs = {}, failure } = withScratch(() => routine.prepare(call)()) ?? SUCCESS;
  const results = signature.outputs.map((parameter) => {
    if (parameter.kind === 'array') return arrays.find((array) => array.parameter === parameter)?.result();
    if (parameter.kind !== 'work') return outputs[parameter.name];
    return new NDArray('float64', Float64Array.of(Number(outputs[nameIn('c', parameter)] ?? 0)), [1], [1], 0);
  });
  return status === 'value' ? results : [...results, failure?.status ?? 0];
}

function open(callee: Callee): Invoke {
  const [shortest, positional = shortest] = toolboxSignatures(callee.routine);
  // Only names can follow the shortest list.
  return (values) =>
    invoke(callee, endsOrHasString(values, shortest.inputs.length) ? shortest : positional, values);
}

export const toolbox = (name: string, describe: () => Routine): Entry =>
  new Entry('toolbox', open, name, describe);
