/** Splits a matrix in brackets into brackets, separators and numbers. */
import { toAscii } from '../text/cells.ts';
import { MAGNITUDE } from '../text/real.ts';
import { linesOf, type Text } from '../text/text.ts';

const COMMENT = String.raw`(?:[%#]|//|\`\`\`).*`;
/** What may stand before the first bracket: `const A = np.array(`, or a prompt. */
const LEAD = String.raw`(?:>>>? *)?(?:(?:(?:const|let|var) +)?[\w.]+ *=\s*)?(?:[\w.]+\(\s*)?`;
const ENTRY = String.raw`(?:[+\-−]?${MAGNITUDE}[\s,;\]+\-−ij]|[\]({]|null|["'])`;
const OPENING = /* @__PURE__ */ new RegExp(
  String.raw`^(?:\s|${COMMENT}\n)*${LEAD}(?=\[(?:[\s[]|${COMMENT}\n|\.\.\.)*${ENTRY})`,
  'i',
);
/** A line such as "Range = [0 5]" above a line without brackets is the title of a table. */
const TITLE = /^\[[^[\]\n]*\][^[\n]*\n\s*[^\s[\]%#/`)][^[\]\n]*(?:\n|$)/;

export function isBracketed({ start }: Text): boolean {
  const opening = OPENING.exec(start);
  return opening !== null && !TITLE.test(start.slice(opening[0].length));
}

const WORD = String.raw`[^\s,;[\]%#]+`;
const UNIT = String.raw`\*?(?:im|[ij])(?![\w.])`;
/** Blanks after the sign make a sum of it. */
const SPACED_SUM = `[+-]?${MAGNITUDE} *[+-] +${MAGNITUDE}${UNIT}`;
/** NumPy pads before the sign. To MATLAB that separates two entries. */
const PADDED_SUM = String.raw`[+-]?(?:\d+\.\d*(?:e[+-]\d+)?|nan|inf) +[+-](?:\d+\.\d*(?:e[+-]\d+)?|nan|inf)j`;
/** As in `(1+2j)`, `(1, 2)` and the JSON of a complex number. */
const GROUP = String.raw`\([^()[\]]*\)|\{[^{}[\]]*\}`;

/** Visits each token with its line and the column where it ends. The end of a line is the token `\n`. */
export function forEachToken(text: Text, visit: (token: string, line: number, column: number) => void): void {
  const sums = text.start.includes(';') ? SPACED_SUM : `${SPACED_SUM}|${PADDED_SUM}`;
  // The costly patterns are tried only on lines that have a complex number.
  const [real, complex] = [WORD, `${sums}|${GROUP}|${WORD}`].map(
    (entry) => new RegExp(String.raw`[[\],;]|${COMMENT}|\.\.\.|${entry}`, 'gi'),
  );
  const lead = (OPENING.exec(text.start)?.[0] ?? '').split('\n');
  let line = 0;
  for (const typed of linesOf(text.pieces())) {
    if (++line < lead.length) continue;
    const source = toAscii(typed);
    const pattern = /[ij({]/i.test(source) ? complex : real;
    pattern.lastIndex = line === lead.length ? lead[line - 1].length : 0;
    for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
      const [token] = match;
      const isComment = token[0] === '%' || token[0] === '#' || token.startsWith('//') || token[0] === '`';
      if (!isComment) visit(token, line, pattern.lastIndex);
    }
    visit('\n', line, source.length);
  }
}
