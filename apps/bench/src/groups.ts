import type { Case } from './case.ts';

export interface Group {
  readonly title: string;
  /** Whether its processes run under the export condition `no-wasm`. */
  readonly isNoWasm?: boolean;
  load(): Promise<{ readonly cases: readonly Case[] }>;
}

/** Each loads on demand, so that a measuring process holds only the packages that it times. */
export const GROUPS: Readonly<Record<string, Group>> = {
  dense: { title: 'Dense systems', load: () => import('./cases/dense.ts') },
  small: { title: 'Small orders', load: () => import('./cases/small.ts') },
  product: { title: 'Matrix products', load: () => import('./cases/product.ts') },
  shapes: { title: 'Shapes that alternate', load: () => import('./cases/shapes.ts') },
  garbage: { title: 'Garbage per call', load: () => import('./cases/garbage.ts') },
  storage: { title: 'Packed storage and kept factors', load: () => import('./cases/storage.ts') },
  band: { title: 'Tridiagonal and band systems', load: () => import('./cases/band.ts') },
  sparse: { title: 'Sparse systems', load: () => import('./cases/sparse.ts') },
  fit: { title: 'Least squares', load: () => import('./cases/least-squares.ts') },
  eigh: { title: 'Symmetric eigenvalues and singular values', load: () => import('./cases/eigh.ts') },
  eig: { title: 'General eigenvalues and the exponential', load: () => import('./cases/eig.ts') },
  iterative: { title: 'Sparse algebra and iterations', load: () => import('./cases/iterative.ts') },
  growth: { title: 'Cost per unknown, from n = 10^6 to 10^7', load: () => import('./cases/growth.ts') },
  batch: { title: 'Batches of small systems', load: () => import('./cases/batch.ts') },
  fft: { title: 'Fourier transforms', load: () => import('./cases/fft.ts') },
  signals: { title: 'Convolutions and spectrograms', load: () => import('./cases/signals.ts') },
  startup: { title: 'First calls and bundle sizes', load: () => import('./cases/startup.ts') },
  nag: { title: 'NAG calling styles', load: () => import('./cases/nag.ts') },
  threads: { title: 'Two threads', load: () => import('./cases/threads.ts') },
  javascript: {
    title: 'Kernels in plain JavaScript',
    isNoWasm: true,
    load: () => import('./cases/javascript.ts'),
  },
  native: { title: 'Native back end', load: () => import('./cases/native.ts') },
};
