import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Library } from './bridge/bridge.ts';
import { type Options, UsageError } from './options.ts';

/** No order that the test programs can hold reaches the usual thresholds of the blocked reductions and multishift QR. */
async function lowerThresholds(): Promise<void> {
  const { HESSENBERG_BLOCKS, QR_BLOCKS, SPECTRAL_BLOCKS, SWEEP_BLOCKS } = await import('@lin/eigen/internal');
  Object.assign(SPECTRAL_BLOCKS, { panel: 3, unblockedBytes: 64, leaf: 2, valuesLeaf: 2, strip: 5 });
  Object.assign(HESSENBERG_BLOCKS, { unblocked: 0 });
  Object.assign(QR_BLOCKS, { doubleShift: 2 });
  Object.assign(SWEEP_BLOCKS, { advance: 4, strip: 5 });
}

/** The module under test, on the back end that was asked for. */
export async function loadLibrary({ module, native, smallBlocks }: Options): Promise<Library> {
  // A package script runs in its package's folder; INIT_CWD is where the user typed the command.
  const specifier = module
    ? pathToFileURL(resolve(process.env.INIT_CWD ?? '.', module)).href
    : '@lin/nag-compat';
  try {
    if (native && !(await import('@lin/native')).useNative())
      throw new UsageError('--native was given, but WebAssembly is still in use.');
    if (smallBlocks) await lowerThresholds();
    return await import(specifier);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new UsageError(`${(error as Error).message}\nIf the packages are not built yet, run: pnpm build`);
  }
}
