/** The error for a value that is no array, with the one line that converts it. */
import { describeValue, unexpected } from '../checks.ts';
import { ArgumentError } from '../errors.ts';
import { isSparse } from '../sparse/recognize.ts';
import { typedArrayName } from './span.ts';

/** An expression that gives the value, called `x`, as an array. */
function conversionOf(value: Record<PropertyKey, unknown>, x: string): string | undefined {
  const has = (...keys: PropertyKey[]) => keys.every((key) => value[key] !== undefined);
  const paired = (re: string, im: string) => `Array.from(${x}.${re}, (re, k) => ({ re, im: ${x}.${im}[k] }))`;
  const shaped = (shape: string) => `array(${x}.data, { shape: ${shape} })`;
  if (has('layout') || typedArrayName(value)?.startsWith('Big')) return `array(${x})`;
  if (has('arraySync')) return `${x}.arraySync()`;
  if (has('getChannelData')) return `${x}.getChannelData(0)`;
  for (const method of ['toArray', 'to2DArray', 'tolist']) if (has(method)) return `${x}.${method}()`;
  if (typeof value.re === 'number') return `[${x}]`;
  if (has('re', 'im')) return paired('re', 'im');
  if (has('real', 'imag'))
    return `{ re: ${x}.real, im: ${x}.imag } for a transform, or else ${paired('real', 'imag')}`;
  if (has('data', 'width', 'height')) return shaped(`[${x}.height, ${x}.width, -1]`);
  for (const key of ['shape', 'dims']) if (has('data', key)) return shaped(`${x}.${key}`);
  if (has('length') || has(Symbol.iterator)) return `Array.from(${x})`;
  if (has('buffer')) return `new Float64Array(${x}.buffer, ${x}.byteOffset, ${x}.byteLength / 8)`;
  if (has('byteLength')) return `new Float64Array(${x})`;
  if (has('then')) return `await ${x}`;
  // This is what JSON makes of a typed array.
  if (has(0)) return `Object.values(${x})`;
  return undefined;
}

function adviceFor(value: unknown, name: string): string | undefined {
  if (typeof value === 'number') return `Pass [${name}].`;
  if (typeof value === 'string') return `Pass read(${name}), with read from @lin/io.`;
  if (typeof value !== 'object' || value === null) return undefined;
  const conversion = conversionOf(value as Record<PropertyKey, unknown>, name);
  if (conversion) return `Pass ${conversion}.`;
  return describeValue(value) === 'an object'
    ? 'Wrap parts with ndarray(), tridiagonal(), band(), packed(), rfp() or sparse() first.'
    : 'Pass its entries as array(entries, { shape }).';
}

export function notAnArray(value: unknown, name: string): ArgumentError {
  if (!isSparse(value))
    return unexpected(name, 'an NDArray, nested arrays or a typed array', value, adviceFor(value, name));
  return new ArgumentError(
    `Expected ${name} not to be sparse, as this function would have to expand it. Convert it with ` +
      `matrix(${name}) or band(${name}). Or keep it sparse, with solve(), sparseLU() or sparseCholesky() for a square ` +
      'system, and sparseLeastSquares() for any other.',
  );
}
