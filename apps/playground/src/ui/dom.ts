/** Text reaches the page only as text nodes, so nothing that a visitor supplies is ever parsed as markup. */

export function find<Found extends Element = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found {
  const found = within.querySelector<Found>(selector);
  if (!found) throw new Error(`The page has no ${selector}.`);
  return found;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = '',
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** Its length is bounded, so that a visitor's endless digits can still wrap. */
const NUMBER = /([-−+]?\d(?:[\d.,:-]{0,22}\d)?(?:e[-+]?\d{1,3})?)/;

/** Text in which no number breaks across lines. */
export const prose = (text: string): (Node | string)[] =>
  text.split(NUMBER).flatMap((part, k) => (k % 2 === 1 ? element('span', 'number', part) : part || []));

/** Shows a message, or hides its place if there is none. */
export function showMessage(place: HTMLElement, message = ''): void {
  place.replaceChildren(...prose(message));
  place.hidden = message === '';
}

export function showNotes(list: HTMLElement, notes: readonly string[]): void {
  list.replaceChildren(...notes.map((note) => element('li', '', ...prose(note))));
}
