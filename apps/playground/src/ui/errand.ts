/** Long work runs in a worker, so that the page stays responsive and the work can be stopped. */
import { messageOf } from './text.ts';

type Reply<Answer> = { answer: Answer } | { error: string };

/** Asks an idle worker one question. After an abort it rejects. */
export function request<Answer>(worker: Worker, question: unknown, signal?: AbortSignal): Promise<Answer> {
  return new Promise<Answer>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Reply<Answer>>) =>
      'error' in data ? reject(new Error(data.error)) : resolve(data.answer);
    worker.onerror = ({ message }) => reject(new Error(message ?? 'The worker could not be loaded.'));
    signal?.addEventListener('abort', () => reject(signal.reason));
    worker.postMessage(question);
  });
}

/** Asks a new worker one question, and ends it. */
export const ask = <Answer>(worker: Worker, question: unknown, signal?: AbortSignal): Promise<Answer> =>
  request<Answer>(worker, question, signal).finally(() => worker.terminate());

/** The worker's side of `ask`. */
export function answerWith<Question>(work: (question: Question) => unknown): void {
  self.onmessage = async ({ data }: MessageEvent<Question>) => {
    try {
      self.postMessage({ answer: await work(data) });
    } catch (error) {
      self.postMessage({ error: messageOf(error) });
    }
  };
}
