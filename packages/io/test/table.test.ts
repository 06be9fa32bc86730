import { readFileSync } from 'node:fs';
import { sparse } from '@lin/core';
import {
  read,
  readDelimited,
  readMatrixMarket,
  readNpy,
  readTable,
  writeMatrixMarket,
  writeNpy,
} from '@lin/io';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dataPath } from '../../../test/support/data.ts';
import { damaged, outcomeOf, SEEDED } from './support.ts';

const plain = ({ columns }) => columns.map(({ name, type, values }) => ({ name, type, values: [...values] }));
const valuesOf = (text, options) =>
  Object.fromEntries(plain(readTable(text, options)).map(({ name, values }) => [name, values]));
/** The first of two columns. */
const columnOf = (cells, options) =>
  plain(readTable(`a\tb\n${cells.map((cell) => `${cell}\t1.5\n`).join('')}`, options))[0];
const day = (year, month, date) => Date.UTC(year, month - 1, date);

test('random typed tables read back in every dialect', () => {
  const WORDS = [
    'None',
    'red',
    '2 bed 1 bath',
    'a, b',
    'x;y',
    'say "no"',
    'größe',
    'left|right',
    'two\nlines',
    'Average',
  ];
  const hundredths = fc.integer({ min: -1e7, max: 1e7 }).map((k) => k / 100);
  const VALUES = {
    number: fc.oneof(hundredths, fc.integer({ min: 0, max: 999 }), fc.double({ noNaN: true })),
    complex: fc.record({ re: hundredths, im: hundredths }),
    date: fc.integer({ min: -9000, max: 30_000 }).map((k) => k * 86_400_000),
    time: fc.nat(86_399).map((k) => k * 1000),
    boolean: fc.boolean(),
    text: fc.constantFrom(...WORDS),
  };
  /** Each column has one value that settles how it is written. */
  const SETTLING = {
    number: 0.5,
    complex: { re: 0.5, im: 1 },
    date: day(2024, 1, 31),
    time: 0,
    boolean: true,
    text: 'red',
  };
  const MISSING = {
    number: NaN,
    complex: { re: NaN, im: 0 },
    date: NaN,
    time: NaN,
    boolean: null,
    text: null,
  };
  const tables = fc
    .tuple(
      fc.array(fc.constantFrom(...Object.keys(VALUES)), { minLength: 1, maxLength: 4 }),
      fc.constantFrom(1, 2, 5, 70),
    )
    .chain(([types, height]) =>
      fc.tuple(
        ...[...types, 'number'].map((type, k) =>
          fc
            .array(fc.option(VALUES[type]), { minLength: height, maxLength: height })
            .map((cells) => ({ name: `name${k}`, type, cells: [...cells, SETTLING[type]] })),
        ),
      ),
    );
  const dialects = fc.record({
    delimiter: fc.constantFrom(',', ', ', ';', '\t', '|', ' ', '   '),
    mark: fc.constantFrom('.', ','),
    end: fc.constantFrom('\n', '\r\n', '\r'),
    missing: fc.constantFrom('', 'NA', '#N/A'),
    date: fc.constantFrom('$1-$2-$3', '$3/$2/$1', '$2/$3/$1', '$3.$2.$1'),
    title: fc.constantFrom([], ['Results of run 3', ''], ['# a comment']),
    isQuoted: fc.boolean(),
  });
  const holds = (columns, { delimiter, mark, end, missing, date, title, isQuoted }) => {
    const number = (x) => (Object.is(x, -0) ? '-0' : String(x).replace('.', mark));
    const formats = {
      number,
      complex: ({ re, im }) => `${number(re)}${im < 0 ? '' : '+'}${number(im)}i`,
      date: (time) => new Date(time).toISOString().replace(/(\d+)-(\d+)-(\d+).*/, date),
      time: (time) => new Date(time).toISOString().slice(11, 19),
      boolean: String,
      text: String,
    };
    const separator = delimiter.trim() || delimiter[0];
    const quoted = (cell) =>
      isQuoted || /["\n]/.test(cell) || cell.includes(separator) || (!cell && separator === ' ')
        ? `"${cell.replaceAll('"', '""')}"`
        : cell;
    const rows = columns[0].cells.map((_, i) =>
      columns.map(({ type, cells }) => (cells[i] === null ? missing : formats[type](cells[i]))),
    );
    // Empty rows above the data are taken for spacing.
    fc.pre(rows[0].some(Boolean));
    const lines = [columns.map(({ name }) => name), ...rows].map((row) => row.map(quoted).join(delimiter));
    expect(plain(readTable([...title, ...lines].join(end)))).toEqual(
      columns.map(({ name, type, cells }) => ({
        name,
        type,
        values: cells.map((cell) => cell ?? MISSING[type]),
      })),
    );
  };
  fc.assert(fc.property(tables, dialects, holds), { ...SEEDED, numRuns: 100 });
});

// biome-ignore format: one case to a line
test.each([
  [['1', '', 'NA', 'None', '?', '#DIV/0!'], 'number', [1, NaN, NaN, NaN, NaN, NaN]],
  [['None', 'Minor', 'NA', '-'], 'text', ['None', 'Minor', null, '-']],
  [['$1,200', '-$3.50', '($4)', '7'], 'number', [1200, -3.5, -4, 7]],
  [['7%', '0', '12.3 %'], 'number', [0.07, 0, 0.123]],
  [['TRUE', 'false', ''], 'boolean', [true, false, null]],
  [['01/02/2024', '13/02/2024'], 'date', [day(2024, 2, 1), day(2024, 2, 13)]],
  [['01/02/24', '1/13/24'], 'date', [day(2024, 1, 2), day(2024, 1, 13)]],
  [['2020-02', '3 Jan 2024', 'March 4, 1969', '05-Sep-24'], 'date', [day(2020, 2, 1), day(2024, 1, 3), day(1969, 3, 4), day(2024, 9, 5)]],
  [['2024-01-01T01:30:00.25+01:30', '2024-01-01 1:00 PM'], 'date', [day(2024, 1, 1) + 250, day(2024, 1, 1) + 13 * 3.6e6]],
  [['0:01', '25:00:01.5'], 'time', [60_000, 90_001_500]],
  [['1st', '2nd', '18-25'], 'text', ['1st', '2nd', '18-25']],
])('reads the column %j', (cells, type, values) => {
  expect(columnOf(cells)).toEqual({ name: 'a', type, values });
});

test('the last row of a long file still counts towards the types', () => {
  const start = `a,b,c\n${'1,,01/02/2024\n'.repeat(300)}`;
  const { columns, notes } = readTable(`${start}x,2.5,01/13/2024`);
  expect(columns.map(({ type }) => type)).toEqual(['text', 'number', 'date']);
  expect([columns[2].values[0], notes]).toEqual([day(2024, 1, 2), [expect.stringContaining('Line 302')]]);
});

// biome-ignore format: one case to a line
test.each([
  ['time,volts\nms,mV\n1,2', { time: [1], volts: [2] }],
  ['Group,Group\nx,y\n1,2', { x: [1], y: [2] }],
  ['Rows,2\nx,y\n1,2\n3,4', { x: [1, 3], y: [2, 4] }],
  ['k,x\nA,\nB,1.5', { k: ['A', 'B'], x: [NaN, 1.5] }],
  ['k,2020-01\nA,1.5\nB,2', { k: ['A', 'B'], '2020-01': [1.5, 2] }],
  ['k,g\nA,u\nB,v', { k: ['A', 'B'], g: ['u', 'v'] }],
  ['x,y\n1,2\n,\n3,4\n,', { x: [1, NaN, 3], y: [2, NaN, 4] }],
  ['x,y\n1,2\n3,5\nTotal,7\nMean,3.5\nSource: a survey', { x: [1, 3], y: [2, 5] }],
  ['grade,n\nGood,2\nPoor,5\nAverage,9', { grade: ['Good', 'Poor', 'Average'], n: [2, 5, 9] }],
  ['firm,n\nShell,2\nTotal,5\nEni,9', { firm: ['Shell', 'Total', 'Eni'], n: [2, 5, 9] }],
  ['name x\na 1,5\nb 2,5', { name: ['a', 'b'], x: [1.5, 2.5] }],
  ['Test matrix\nx, y\n2.647, 1.817\n5.936, 8.949', { x: [2.647, 5.936], y: [1.817, 8.949] }],
  ['Run 3\n\nid\tcol a\nrow 0\t710', { id: ['row 0'], 'col a': [710] }],
  ['Results of 3\n\nk g x\na u 1\nb v 2', { k: ['a', 'b'], g: ['u', 'v'], x: [1, 2] }],
  ['A =\n\n  1.0e+03 *\n\n  4.0  1.0\n  1.0  3.0', { 'column 1': [4000, 1000], 'column 2': [1000, 3000] }],
  ['k,y\na,2,redone\nb,3\nc,5', { k: ['a', 'b', 'c'], y: [2, 3, 5], 'column 3': ['redone', null, null] }],
  ['k,x,y\na,ND,ND\nb,2,3\nc,3,5', { k: ['b', 'c'], x: [2, 3], y: [3, 5] }],
  ['color,x\n#FF0000,1\n#abcdef,2', { color: ['#FF0000', '#abcdef'], x: [1, 2] }],
  ['# of rooms,y\n1,2.5', { '# of rooms': [1], y: [2.5] }],
  ['k,x\na,1\nb,2\nc,4\nTotal sales,7', { k: ['a', 'b', 'c'], x: [1, 2, 4] }],
  ['k,x\na,1\nb,2\nc,4\n,7', { k: ['a', 'b', 'c'], x: [1, 2, 4] }],
  ['k,x\na,1\nb,2\n,3', { k: ['a', 'b', null], x: [1, 2, 3] }],
  ['k,x\na,1\nb,2\nc,4\nAll,9\nMean,4', { k: ['a', 'b', 'c', 'All'], x: [1, 2, 4, 9] }],
  ['k,x\na,1\nb,2\nc,3\nSD,1\nMean,2', { k: ['a', 'b', 'c'], x: [1, 2, 3] }],
  ['k;x\nAnn;1\nMax;0,5', { k: ['Ann', 'Max'], x: [1, 0.5] }],
  ['[[1, 2], [3, 4]]', { 'column 1': [1, 3], 'column 2': [2, 4] }],
])('finds the data in %j', (text, expected) => {
  expect(valuesOf(text)).toEqual(expected);
});

test.each([
  [
    'd,y\n01/02/2024,1\n03/04/2024,2',
    'dateOrder to "day-first" or "month-first"',
    { dateOrder: 'day-first' },
  ],
  ['x,y\n1,"1,200"', 'decimal to "," for decimals, or to "." for thousands', { decimal: '.' }],
  ['x;y\n1;1.200\n2;950', 'decimal to "." for decimals, or to "," for thousands', { decimal: ',' }],
  ['2019,2020,2021\n1,2.5,3', 'skipRows to 1 for a header, or to 0 for data', { skipRows: 1 }],
  ['x,7\n1,2\n3,4', 'Only if it is a header', { skipRows: 0 }],
  ['x\n1,5\n2,25\n3,5', 'for one column, or to "." for two', { decimal: ',' }],
])('refuses %j until an option settles it', (text, message, options) => {
  expect(() => readTable(text)).toThrow(
    expect.objectContaining({ name: 'FormatError', message: expect.stringContaining(message) }),
  );
  expect(readTable(text, options).columns[0].values.length).toBeGreaterThan(0);
});

test.each([
  ['k,x\na,1\nb,2\nMin,1\nMax,2', 'Read "Min", "Max" as data'],
  ['country,2019,2020\nUS,2100,2050\nUK,1900,1950', 'If it is a header'],
  ['dose,10,20,50\na,1.5,2.5,3.1\nb,2.5,3.5,1.2', 'If it is a header'],
  ['x\ty\n1\t1.200\n2\t950', 'If it counts thousands'],
])('notes the doubt in %j', (text, note) => {
  expect(readTable(text).notes).toEqual([expect.stringContaining(note)]);
});

test('a last row that is cut short is not put down to decimal commas under two names', () => {
  expect(() => readTable('x,y\n1,2\n3,4\n5')).toThrow(/but found 1\.$/);
});

test('a doubt about one column can be left to its user', () => {
  const { columns, notes } = readTable('d,y\n01/02/2024,1\n03/04/2024,2', { deferDoubts: true });
  expect([columns[0], notes]).toMatchObject([{ type: 'text', doubt: { type: 'date' } }, []]);
});

test('a damaged table gives columns of one length or a clear error', () => {
  const holds = (text) => {
    const lengths = new Set();
    const outcome = outcomeOf(() => readTable(text).columns.map(({ values }) => lengths.add(values.length)));
    expect([outcome, lengths.size <= 1]).toEqual([expect.stringMatching(/^(none|FormatError)$/), true]);
  };
  const text = 'Title\nd,k,x\n2024-01-31,a,1.5\n2024-02-01,b,$2\nTotal,,3.5\n';
  fc.assert(fc.property(damaged(text, [...'1,;"\n\t (#i%', '\n,,\n', 'Mean', '1e999']), holds), SEEDED);
});

describe('the matrix of a table', () => {
  const WIDE = [
    [1, 2.5, 3],
    [4, 5, 6],
  ];

  // biome-ignore format: one case to a line
  test.for([
    ['pandas-numeric-names.csv', WIDE, 'header'],
    ['pandas-years.csv', WIDE, 'header'],
    ['r-quoted-years.csv', WIDE, 'header'],
    ['pandas-empty-row.csv', [[1, 1], [3, 3]], 'Line 3: Skipped 1 empty row'],
    ['matlab-scale.txt', [[4000, 1000], [1000, 3000]], 'by 1e3'],
  ])('is found in %s', ([name, expected, note], context) => {
    const { values, notes } = read(readFileSync(dataPath(context, 'tables', name)));
    expect([values.toArray(), notes.join()]).toEqual([expected, expect.stringContaining(note)]);
  });

  test('keeps its scale factor when the caller skips that line', () => {
    expect(readDelimited('1.0e-03 *\n1.1 2', { skipRows: 1 }).values.toArray()).toEqual([[0.0011, 0.002]]);
  });
});

test('every reader gives the dtype that is asked for, and loses no part of a number', () => {
  const A = [0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => (i === j ? 1.5 : 0)));
  const market = writeMatrixMarket(sparse(A, { symmetry: 'symmetric' }));
  for (const dtype of ['float32', 'complex128']) {
    const results = [
      read('1.5', { dtype }).values,
      readDelimited('1.5', { dtype }).values,
      readNpy(writeNpy(A), { dtype }),
      readMatrixMarket(market, { dtype }),
      readMatrixMarket(market, { dtype, sparse: true }),
    ];
    for (const result of results)
      expect([result.dtype, result.get(0, 0)]).toEqual([
        dtype,
        dtype === 'float32' ? 1.5 : { re: 1.5, im: 0 },
      ]);
  }
  expect(read('1+0i\n2', { dtype: 'float64', vector: true }).values.toArray()).toEqual([1, 2]);
  expect(() => read('1+2i', { dtype: 'float64' })).toThrow('imaginary part 2');
  expect(() => read('1e39', { dtype: 'float32' })).toThrow('fit the dtype');
  expect(() => read('1', { dtype: 'int32' })).toThrow('dtype');
});
