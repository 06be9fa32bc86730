/** For the other `@lin` packages. Nothing here is covered by the compatibility promise. */
export { Resident } from './heap/cache.ts';
export { Frame } from './heap/frame.ts';
export {
  type HeapViews,
  heapMemory,
  heapReals,
  heapViews,
  intsAt,
  realsAt,
  STAGE_ADDRESS,
  STAGE_BYTES,
  watchHeap,
} from './heap/memory.ts';
export {
  allocate,
  checkCapacity,
  closeScratch,
  freeScratchTo,
  openScratch,
  resizeScratch,
  scratchMark,
  scratchTop,
  withScratch,
} from './heap/stack.ts';
export { type Addon, openAddon } from './loader/addon.ts';
export type { Backend, KernelFunction } from './loader/backend.ts';
export { kernelModule, kernelVersion, setBackend } from './loader/modules.ts';
export { PlanCache } from './plan-cache.ts';
export { Feeder, PATIENCE } from './threads/feeder.ts';
export { inParallel, sharesFor } from './threads/parallel.ts';
export { WorkerTeam } from './threads/team.ts';
export { useThreads } from './threads/use-threads.ts';
export { planArrayTransfer } from './transfer/array.ts';
export { directAddress, repaysDirectAccess } from './transfer/direct.ts';
export { planMove, planRun, type Walk } from './transfer/move.ts';
export { type Direction, type Numbers, type Site, type Step, Transfer } from './transfer/transfer.ts';
