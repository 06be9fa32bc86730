/** Loads each kernel module on first use, from the back end that is in force. */

import type { DType } from '@lin/core';
import type { Backend, KernelFunction, ModuleSource } from './backend.ts';
import { defaultBackend } from './default-backend.ts';

/** Stands between callers and a module's functions; threads use it to record calls. */
export type Interceptor = (
  functions: KernelFunction[],
  source: ModuleSource,
  backend: Backend,
) => KernelFunction[];

let backend = defaultBackend;
let interceptor: Interceptor | undefined;
let backendVersion = 0;

/** Makes every module load again, from `next`. */
export function setBackend(next: Backend): void {
  backend = next;
  backendVersion++;
}

/** Makes every module load again, behind `next`. */
export function setInterceptor(next: Interceptor | undefined): void {
  interceptor = next;
  backendVersion++;
}

export const currentBackend = (): Backend => backend;

/** Changes with the back end. Whatever was built from kernels or their constants, such as a plan, is then stale. */
export const kernelVersion = (): number => backendVersion;

/** Called by generated code: the function that gives a kernel file's functions for a dtype. */
export function kernelModule<Kernels>(
  id: string,
  codes: Partial<Record<DType, string>>,
  bind: (functions: KernelFunction[]) => Kernels,
): (dtype: DType) => Kernels {
  let loaded: Partial<Record<DType, Kernels>> = {};
  let version = 0;
  // Calls come in runs of one dtype, and a comparison is much quicker than a lookup by name.
  let latestDType: DType | undefined;
  let latest: Kernels;

  function load(dtype: DType): Kernels {
    const code = codes[dtype];
    if (!code) throw new Error(`The kernels ${id} are not generated for ${dtype}.`);
    const source = { id, dtype, code };
    const direct = backend.load(source);
    return bind(interceptor?.(direct, source, backend) ?? direct);
  }

  function turnTo(dtype: DType): Kernels {
    if (version !== backendVersion) loaded = {};
    latest = loaded[dtype] ??= load(dtype);
    latestDType = dtype;
    version = backendVersion;
    return latest;
  }

  return (dtype) => (dtype === latestDType && version === backendVersion ? latest : turnTo(dtype));
}
