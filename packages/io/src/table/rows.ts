/** Splits text into rows of trimmed cells. The CSV grammar is Papa Parse's. */
import Papa from 'papaparse';
import { isNumber } from '../text/cells.ts';
import { CHUNK } from '../text/decode.ts';

/** As many as a spreadsheet has. Columns past them must hold numbers, and are never all in memory as strings. */
export const JUDGED_COLUMNS = 2 ** 14;
/** A line longer than this is split a segment at a time, and a quoted cell must be shorter. */
const LONG_LINE = 8 * CHUNK;
/** As in "( 1 + 2 i )". */
const MOST_FRAGMENTS = 6;

/** A row is split only when its cells are asked for, since a pattern can often judge it whole. */
export class Row {
  hasBadQuotes = false;
  /** The number of rows just above this one that have delimiters and nothing else. */
  emptyAbove = 0;
  private judged: string[] | undefined;
  private others: (() => Iterable<string>) | undefined;

  /**
   * @param line Where the row begins, counted from 1.
   * @param source The row with its quotes.
   */
  constructor(
    readonly line: number,
    readonly source: string,
    private readonly split: (source: string) => Iterable<string>,
  ) {}

  /** At most `JUDGED_COLUMNS` of them. */
  get cells(): string[] {
    if (this.judged) return this.judged;
    const all = this.split(this.source);
    const cells: string[] = Array.isArray(all) ? all : [];
    if (cells !== all) for (const cell of all) if (cells.push(cell) > JUDGED_COLUMNS) break;
    if (cells.length > JUDGED_COLUMNS) this.others = () => after(JUDGED_COLUMNS, this.split(this.source));
    this.judged = cells.length > JUDGED_COLUMNS ? cells.slice(0, JUDGED_COLUMNS) : cells;
    return this.judged;
  }

  /** Gives the cells after those, if there are any. */
  get rest(): (() => Iterable<string>) | undefined {
    return this.cells && this.others;
  }

  /** The number of cells, without the empty ones at the end. */
  get width(): number {
    return this.cells.findLastIndex(Boolean) + 1;
  }

  /** For messages. */
  get text(): string {
    return this.cells.filter(Boolean).join(' ');
  }
}

function* after(count: number, cells: Iterable<string>): Generator<string> {
  let column = 0;
  for (const cell of cells) if (column++ >= count) yield cell;
}

/** Also takes off the quotes that CSV does not see because a space comes before them. */
function clean(cell: string): string {
  const text = cell.trim();
  return text.length > 1 && text[0] === '"' && text.endsWith('"') ? text.slice(1, -1).trim() : text;
}

/** How many cells, from cell k on, are one complex number that the delimiter has cut: "(1,2)" or "1 + 2i". */
function fragmentsAt(cells: string[], k: number, delimiter: string): number {
  const isOpen = cells[k][0] === '(' && !cells[k].includes(')');
  if (isOpen && cells[k + 1]?.endsWith(')')) return 2;
  const isSum = delimiter === ' ' && (/[\d.][+-]$/.test(cells[k]) || /^[+\-−]$/.test(cells[k + 1] ?? ''));
  if (!isOpen && !isSum) return 1;
  for (let count = 2; count <= MOST_FRAGMENTS; count++)
    if (isNumber(cells.slice(k, k + count).join(delimiter))) return count;
  return 1;
}

function joinFragments(cells: string[], delimiter: string): string[] {
  const joined: string[] = [];
  for (let k = 0; k < cells.length; ) {
    const count = fragmentsAt(cells, k, delimiter);
    joined.push(count === 1 ? cells[k] : cells.slice(k, k + count).join(delimiter));
    k += count;
  }
  return joined;
}

/** Every row of a short text, empty ones too. Lines count on from `line`. */
function split(text: string, delimiter: string, line: number): Row[] {
  const source = delimiter === ' ' ? text.replace(/[ \t]{2,}|\t/g, ' ').replace(/^ | $/gm, '') : text;
  const hasFragments = source.includes('(') || (delimiter === ' ' && /[+\-−] /.test(source));
  const joined = (cells: string[]) => (hasFragments ? joinFragments(cells, delimiter) : cells);
  // Quotes around no delimiter, line end or quote change nothing, and `clean` takes them off.
  const idleQuotes = new RegExp(`"[^"\\n${delimiter}]*"(?= *[${delimiter}\\n]|$)`, 'g');
  if (!source.includes('"') || !source.replace(idleQuotes, '').includes('"')) {
    const cellsOf = (row: string) =>
      row.includes(delimiter) ? joined(row.split(delimiter).map(clean)) : [clean(row)];
    return source.split('\n').map((row, k) => new Row(line + k, row, cellsOf));
  }
  const rows: Row[] = [];
  let start = 0;
  // CSV sees no quote that follows a space, and would cut `1, "a, b"` in three.
  const padding = new RegExp(`("(?:[^"]|"")*")|([${delimiter}]) +(?=")`, 'g');
  const tight = source.includes(`${delimiter} "`) ? source.replace(padding, '$1$2') : source;
  Papa.parse<string[]>(tight, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }) {
      const row = new Row(line++, tight.slice(start, meta.cursor), () => joined(data.map(clean)));
      row.hasBadQuotes = errors.length > 0;
      rows.push(row);
      start = meta.cursor;
      for (const cell of data) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    },
  });
  return rows;
}

/** Whether a delimiter after this text could be part of a cell: within quotes, parentheses or "1 + 2i". */
const endsWithinCell = (text: string, next: string) =>
  text.split('"').length % 2 === 0 ||
  text.lastIndexOf('(') > text.lastIndexOf(')') ||
  /[+\-−] *$/.test(text.slice(-32)) ||
  /^ *[+\-−] /.test(next);

/** A long line, cut at delimiters into segments of at least this length. */
export function* segmentsOf(line: string, delimiter: string, length: number): Generator<string> {
  const boundary = new RegExp(delimiter === ' ' ? '[ \\t]+' : `[${delimiter}]`, 'g');
  for (let start = 0, tries = 0; ; ) {
    if (tries === 0) boundary.lastIndex = start + length;
    const found = boundary.exec(line);
    const segment = line.slice(start, found?.index);
    if (found && ++tries < 64 && endsWithinCell(segment, line.slice(found.index, found.index + 32))) continue;
    yield segment;
    if (!found) return;
    [start, tries] = [boundary.lastIndex, 0];
  }
}

function* cellsOfLongLine(line: string, delimiter: string): Generator<string> {
  // A segment of this length has fewer cells than a row can hold.
  for (const segment of segmentsOf(line, delimiter, JUDGED_COLUMNS / 2)) {
    const [{ source, cells }] = split(segment, delimiter, 0);
    if (source || delimiter !== ' ') for (const cell of cells) yield cell;
  }
}

/** The rows that are not empty, from pieces of whole lines. A space stands for any run of blanks. */
export function* rowsOf(pieces: Iterable<string>, delimiter: string): Generator<Row> {
  const content = new RegExp(`[^\\s"${delimiter}]`);
  let [line, empty] = [1, 0];
  /** A last row whose quote is still open, which the next piece may close. */
  let open: Row | undefined;
  for (const piece of pieces) {
    const firstEnd = piece.indexOf('\n');
    if (open && open.source.length + firstEnd > LONG_LINE) break;
    const isLong = firstEnd > LONG_LINE;
    const rows = isLong
      ? [
          new Row(line, piece.slice(0, firstEnd), (source) => cellsOfLongLine(source, delimiter)),
          ...split(piece.slice(firstEnd + 1), delimiter, line + 1),
        ]
      : split((open?.source ?? '') + piece, delimiter, line);
    // After the last line end comes an empty row, unless a quote is open.
    const last = rows.pop();
    open = last?.hasBadQuotes ? last : undefined;
    line = last?.line ?? line;
    for (const row of rows) {
      if (row.hasBadQuotes || content.test(row.source)) {
        row.emptyAbove = empty;
        empty = 0;
        yield row;
      } else if (row.source.includes(delimiter) || row.source.includes('"')) empty++;
    }
  }
  if (open) yield open;
}
