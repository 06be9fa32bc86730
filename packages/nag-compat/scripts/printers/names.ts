/** `docs/nag-names.md`. */
import type { Listing } from '../listing.ts';

const CHAPTERS: Record<string, string> = {
  f07: 'Linear equations',
  f08: 'QR, least squares, eigenvalues and singular values',
  f04: 'Black-box solvers',
  f03: 'Determinants',
  f01: 'Inverses',
  f06: 'Norms and BLAS',
  f16: 'Norms and BLAS in the C style',
  c06: 'Transforms',
  x02: 'Machine constants',
  x04: 'Printers',
};

const INTRODUCTION = `# NAG names

Every NAG name that \`@lin/nag-compat\` exports, with its LAPACK name and what does the same job in the public API.
[Porting from NAG and LAPACK](nag-porting.md) describes the three styles. LAPACK's single-precision routines (\`s\`, \`c\`), its
storage conversions, \`lacpy\` and \`lamch\` are exported too, and have no row here.

This page is generated: run \`pnpm --filter @lin/nag-compat generate --docs\`.
`;

const cell = (names: readonly string[] = []) => names.map((name) => `\`${name}\``).join(' ');

function printRow({ names, nag, purpose }: Listing): string {
  const fortran = names.fortran?.filter((name) => name !== nag?.lapack);
  const cells = [
    cell(fortran),
    cell(names.c),
    cell(names.toolbox),
    cell(nag?.lapack ? [nag.lapack] : []),
    purpose,
    nag?.api,
  ];
  return `| ${cells.join(' | ')} |\n`;
}

export function printNames(listings: readonly Listing[]): string {
  const stemOf = ({ nag }: Listing) => nag?.stem ?? '';
  const sorted = [...listings].sort((one, other) => (stemOf(one) < stemOf(other) ? -1 : 1));
  const tables = Object.entries(CHAPTERS).map(([chapter, title]) => {
    const rows = sorted.filter((listing) => stemOf(listing).startsWith(chapter)).map(printRow);
    const head =
      '| Fortran | C | Toolbox | LAPACK | purpose | public API |\n| --- | --- | --- | --- | --- | --- |\n';
    return rows.length > 0 ? `\n## ${chapter.toUpperCase()}: ${title}\n\n${head}${rows.join('')}` : '';
  });
  return INTRODUCTION + tables.join('');
}
