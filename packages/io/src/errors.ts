import { LinError } from '@lin/core';

/** A file breaks its format, or could be read in more than one way. */
export class FormatError extends LinError {
  /** @internal */
  static override get brand(): string {
    return 'lin.FormatError';
  }
  override name = 'FormatError';

  /** @param line Counted from 1, as editors do. A fault of a whole file, or of a binary one, has none. */
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(line === undefined ? message : `Line ${line}: ${message}`);
  }
}

/** The start of a piece of a file, safe to show in a terminal. */
export function quote(text: string): string {
  const start = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  return `"${start.replace(/[\t\n]/g, ' ').replace(/\p{C}/gu, '\ufffd')}"`;
}

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count} ${count === 1 ? one : many}`;
