/** Takes out comments and the lines that the caller skips. They are left empty, so that the others keep their numbers. */
import { linesOf, type Text } from '../text/text.ts';

/** Not a spreadsheet's "#N/A", "#DIV/0!" or "####", which stand for values, nor a cell that is a color, as "#FF0000" is. */
const COMMENT =
  /^[ \t]*(?:#(?!N\/A|[A-Z/0]+[!?]|#*[,;\t]|#+$|\d|[\dA-Fa-f]{6}[,;\t])|%(?![,;\t])|\/\/|```).*/gm;
/** Excel's way to declare the delimiter. */
export const DECLARATION = /^"?sep=([\t;|, ])"?[\t;,]*$/im;

export function* withoutComments(text: Text, skipRows: number, onComment = () => {}): Generator<string> {
  let toSkip = skipRows;
  for (const piece of text.pieces()) {
    let [start, skipped] = [0, 0];
    for (; skipped < toSkip && start < piece.length; skipped++) start = piece.indexOf('\n', start) + 1;
    toSkip -= skipped;
    let rest = piece.slice(start);
    if (rest.includes('=')) rest = rest.replace(DECLARATION, '');
    if (['#', '%', '/', '`'].some((mark) => rest.includes(mark))) {
      rest = rest.replace(COMMENT, () => {
        onComment();
        return '';
      });
    }
    // A long line must stay the first of its piece.
    if (skipped > 0) yield '\n'.repeat(skipped);
    if (rest) yield rest;
  }
}

/** The last line above this one that is not blank, without the mark of a comment. */
export function lineAbove(text: Text, line: number): string {
  let [found, count] = ['', 0];
  for (const source of linesOf(text.pieces())) {
    if (++count >= line) break;
    if (source.trim()) found = source;
  }
  // In "# of rooms" the sign is part of a name.
  return found.replace(/^[ \t]*(?![#%] of )(?:#+|%+|\/\/)/, '');
}
