import { allocate, stack } from './stack.ts';

/**
 * The scratch of one worker thread. A worker runs kernels after the code that allocated for them has returned, so
 * the calling thread must not reuse that scratch. This region stays allocated until the enclosing scope ends, and
 * the worker's ranges take turns in it, which is safe because the worker runs them in order.
 */
export class WorkerScratch {
  private start = 0;
  private end = 0;

  /**
   * Runs `work` with its allocations in the region. Those that do not fit go to the top of the stack, and the region
   * then moves there, large enough for all of them.
   */
  serve(work: () => void): void {
    const { top, floor } = stack;
    const bytes = this.end - this.start;
    stack.occupied = { start: this.end, end: top };
    stack.peak = top;
    stack.floor = 0;
    stack.top = bytes > 0 ? this.start : top;
    try {
      work();
    } finally {
      stack.occupied = undefined;
      stack.floor = floor;
      stack.top = stack.peak;
    }
    if (stack.peak === top) return;
    allocate(bytes);
    this.start = top;
    this.end = stack.top;
  }
}
