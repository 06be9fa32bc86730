import { element } from './dom.ts';

/** Where the answer lies below the inputs, and not beside them. It is the width at which `.split` stacks. */
const NARROW = '(max-width: 54rem)';

/**
 * Adds a button per example, and chooses the first. On a narrow screen, a click brings the answer into view.
 * Of an answer in several parts, the last has priority. Returns a function that marks none as chosen.
 */
export function offerExamples<Example extends { readonly name: string }>(
  place: HTMLElement,
  answer: Element | Element[],
  examples: readonly Example[],
  choose: (example: Example) => unknown,
): () => void {
  const mark = (chosen?: number) => {
    for (const [k, button] of buttons.entries()) button.setAttribute('aria-pressed', `${k === chosen}`);
  };
  const reveal = () => {
    if (matchMedia(NARROW).matches)
      for (const part of [answer].flat()) part.scrollIntoView({ block: 'nearest' });
  };
  const buttons = examples.map((example, k) => {
    const button = element('button', '', example.name);
    button.addEventListener('click', async () => {
      mark(k);
      const shown = choose(example);
      reveal();
      // The answer may be taller than the last one.
      await shown;
      reveal();
    });
    return button;
  });
  place.append(...buttons);
  mark(0);
  choose(examples[0]);
  return () => mark();
}
