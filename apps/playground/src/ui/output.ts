import { element } from './dom.ts';
import { request } from './errand.ts';
import { messageOf } from './text.ts';

/** Milliseconds without a change before work on typed text starts. */
export const TYPING_PAUSE = 150;
/** Milliseconds for which an old answer may stay, so that a quick new one does not flicker. */
const GRACE = 350;
/** Milliseconds. */
const LONG_WORK = 1000;

/** What a question came to. Both are absent while there is no answer to show. */
export interface Result<Answer> {
  readonly answer?: Answer;
  readonly failure?: string;
}

/** A place that shows a worker's answer to the latest question, and never an earlier one for more than a moment. */
export class Output<Question, Answer> {
  private readonly place: HTMLElement;
  private readonly startWorker: () => Worker;
  private readonly show: (result: Result<Answer>) => void;
  private readonly status: HTMLElement;
  private latest = new AbortController();
  private withdrawal: ReturnType<typeof setTimeout> | undefined;
  /** A worker that is quick to answer again, as it has loaded its code. */
  private idle: Worker | undefined;

  constructor(place: HTMLElement, startWorker: () => Worker, show: (result: Result<Answer>) => void) {
    [this.place, this.startWorker, this.show] = [place, startWorker, show];
    const stop = element('button', '', 'Stop');
    stop.addEventListener('click', () =>
      this.settle({ failure: 'Stopped. Change the input to start again.' }),
    );
    this.status = element('p', 'status', 'Working…', stop);
    Object.assign(this.status, { role: 'status', hidden: true });
    place.prepend(this.status);
  }

  async ask(question: Question, delay = 0): Promise<void> {
    this.latest.abort();
    this.latest = new AbortController();
    const { signal } = this.latest;
    // The wait counts from the first change, so that steady typing cannot keep an old answer on screen.
    if (this.place.ariaBusy !== 'true') this.withdrawal = setTimeout(() => this.withdraw(), GRACE);
    this.place.ariaBusy = 'true';
    await new Promise((resolve) => setTimeout(resolve, delay));
    if (signal.aborted) return;

    const worker = this.idle ?? this.startWorker();
    this.idle = undefined;
    const start = performance.now();
    const result: Result<Answer> = await request<Answer>(worker, question, signal).then(
      (answer) => ({ answer }),
      (error) => ({ failure: messageOf(error) }),
    );
    // Only ending a worker stops its work, and frees the memory of a large problem.
    if (signal.aborted || result.failure || performance.now() - start > LONG_WORK) worker.terminate();
    else this.idle = worker;
    if (!signal.aborted) this.settle(result);
  }

  /** Ends any work, and shows this instead. */
  settle(result: Result<Answer> = {}): void {
    this.latest.abort();
    clearTimeout(this.withdrawal);
    this.status.hidden = true;
    this.show(result);
    this.place.ariaBusy = 'false';
  }

  private withdraw(): void {
    this.show({});
    this.status.hidden = false;
  }
}
