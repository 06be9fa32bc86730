import { complex } from '@lin/core';
import { readDelimited, writeDelimited } from '@lin/io';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyMatrix, damaged, outcomeOf, SEEDED } from './support.ts';

const valuesOf = (contents, options) => readDelimited(contents, options).values.toArray();
const CLEAN = [
  [1.5, -2],
  [3, 1234.25],
];
const LABELLED = 'größe,x,y\né,1.5,-2\nb,3,1234.25\n';

test.each([
  '1.5,-2\n3,1234.25\n',
  '1.5, -2\r\n3, 1234.25',
  '1.5\t-2\r3\t1234.25\r\x1a',
  '  1.5   -2\n  3 \t 1234.25  \n',
  '1,5;-2\n3;1234,25',
  '1,5 -2\n3 1234,25',
  '"1,5","-2"\n"3","1234,25"',
  '"1.5", "-2"\n3,"1,234.25"',
  '1,5;−2\n3;1.234,25',
  '1,5;-2\n3;1\u202f234,25',
  '.15D1,-2.\n+3,1.23425e+03',
  'sep=;\n1.5;-2\n3;1234.25',
  ',,,\n,1.5,-2,\n\n,,,\n,3,1234.25,\n',
  '# by savetxt\n1.5 -2\n% aside\n3 1234.25',
  'Stiffness of run 3\n\nx y\n1.5 -2\n3 1234.25',
  'Run 3;;\n;x;y\nrow 1;1,5;-2\nrow 2;3;1234,25\nTotal;4,5;1232,25',
  'Matrix 1\nrow 1\t1.5\t-2\nrow 2\t3\t1234.25',
  '"two\nlines","y, z"\n1.5,-2\n3,1234.25',
  'i,x\n1.5,-2\n3,1234.25',
  ',0,1\n0,1.5,-2\n1,3,1234.25',
  '"","V1","V2"\n"1",1.5,-2\n"2",3,1234.25',
  ',0,1\n7,1.5,-2\n4,3,1234.25',
  ',2019,2020\na,1.5,-2\nb,3,1234.25',
  '"x" "y"\n"3" 1.5 -2\n"8" 3 1234.25',
  '"x";"y"\n"a";1,5;-2\n"8";3;1234,25',
  '"1" 1.5 -2\n"2" 3 1234.25',
  'x\ty\n1\t1.5\t-2\n2\t3\t1234.25',
  '   V1      V2\n1 1.5   -2.00\n2 3.0 1234.25',
  '| x | y |\n| --- | ---: |\n| 1.5 | -2 |\n| 3 | 1234.25 |',
  '2024-01-01,1.5,-2,ok\n2024-01-02,3,1234.25,late',
  'h,1.5,-2\ni,3,1234.25',
])('reads %j as the clean table', (text) => {
  expect(valuesOf(text)).toEqual(CLEAN);
});

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${LABELLED}`)],
  ['UTF-16', Buffer.from(`\ufeff${LABELLED}`, 'utf16le')],
  ['UTF-16 without a mark', Buffer.from(LABELLED, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${LABELLED}`, 'utf16le').swap16()],
  ['a legacy code page', Buffer.from(LABELLED, 'latin1')],
])('reads %s', (_, bytes) => {
  expect(valuesOf(bytes)).toEqual(CLEAN);
});

test.each([
  '1+2i,3\n-i,0.5-1e-3i',
  '1+2j 3\n-1j 0.5-0.001J',
  '1 + 2i, 3\n0 - 1i, 0.5 - 0.001i',
  '1 + 2i   3 + 0i\n0 -      1i   0.5 - 0.001i',
  '1+ 2i 3+ 0i\n0- 1i 0.5- 0.001i',
  '1 +2i, 3\n0 - 1 i, 0.5 -0.001i',
  '( 1 , 2 ) (  3,  0)\n( 0 - 1j ) (0.5 ,-1e-3)',
  '(1,2),(3,0)\n(0,-1),(0.5,-1e-3)',
  '(1, 2) (3, 0)\n(0, -1) (0.5, -1e-3)',
  '"(1,2)";3\n(0,-1);(0.5,-1e-3)',
  ' (1.0e+00+2.0e+00j)  (3+0j)\n (0-1j)  (0.5-0.001j)',
  '1+2i;3\n-i;0,5-0,001i',
])('reads the complex table %j', (text) => {
  expect(valuesOf(text)).toEqual([
    [complex(1, 2), complex(3)],
    [complex(0, -1), complex(0.5, -0.001)],
  ]);
});

test.each([
  ['1.5,2\n3,4', []],
  ['Title\n,x\na,1.5\nb,2\n', ['Line 1: Skipped "Title"', 'Line 2: Skipped "x"', 'column 1 as labels']],
  ['# c\n1.5,,2\n3,,4', ['1 comment line', '1 empty column']],
  ['1\n\n3', ['1 line with no value']],
  ['0\n5.5\n2', ['header that pandas writes, set the option skipRows to 1']],
  ['0,1\n5.5,2', ['header that pandas writes']],
  ['Test matrix\n1 2 3\n2 5 6\n3 6 9', ['"Test matrix"', 'row names that R writes']],
  ['1,5\n2,25', ['"1,5" as two numbers']],
  ['1.234;2\n3;4', ['"1.234" as a decimal fraction']],
])('says what it set aside or assumed in %j', (text, notes) => {
  expect(readDelimited(text).notes).toEqual(notes.map((note) => expect.stringContaining(note)));
});

test.each([
  ['1,5\n2,05\n3', { decimal: ',' }, [[1.5], [2.05], [3]]],
  [
    '1,5\n2,05',
    { decimal: '.' },
    [
      [1, 5],
      [2, 5],
    ],
  ],
  ['1,234\t2', { decimal: '.' }, [[1234, 2]]],
  [
    '1\t\t2\n3\t4',
    { delimiter: ' ' },
    [
      [1, 2],
      [3, 4],
    ],
  ],
  ['0,1\n7,1.5\n8,2', { skipRows: 1, labelColumns: 1 }, [[1.5], [2]]],
  ['i\n2', { skipRows: 0 }, [[complex(0, 1)], [complex(2)]]],
])('options settle %j', (text, options, expected) => {
  expect(valuesOf(text, options)).toEqual(expected);
});

test.each([
  ['1,2,3\n4,5', 2, 'Expected 3 numbers, as on line 1, but found 2'],
  ['1,2\n3,4,5', 2, 'found 3'],
  ['1,,3\n4,5,6', 1, 'column 2, but it is empty'],
  ['1\t\t3\n4\t5\t\n', 1, 'column 2, but it is empty'],
  ['x,y\n1,\n3,4.5\n5,6', 2, 'column 2 ("y"), but it is empty. A matrix cannot have a missing value.'],
  ['1,x\n3,4', 1, '"x"'],
  ['x,2\n3,4', 1, '"x"'],
  ['1O\n2\n3', 1, '"1O"'],
  ['NA\n2\n3', 1, '"NA"'],
  ['x\nabout 4.5\n3', 2, '"about 4.5"'],
  ['1.5,2\n#N/A,4', 2, '"#N/A"'],
  ['1.5,2\n3,4\nThe end', 3, '"The end"'],
  ['"a\nb",c\n\n1.5,2\n3,4%', 5, '"4%"'],
  ['a,1.5\nb,2\n3,4', 3, 'labelColumns'],
  ['1.5;2\n3;4,5', 2, 'decimal mark "."'],
  ['1,234\t2', 1, 'decimals or thousands'],
  ['1,5\n2,05', 2, 'one number or two'],
  ['1.5\n(2)', 2, '"(2)"'],
  ['1.5\n10²', 2, '"10²"'],
  ['i\n2', 1, 'imaginary unit'],
  ['1.5,2\n3,"4\n5,6', 2, 'closing quote'],
  ['x,y', 1, 'only text'],
  ['\n', undefined, 'has none'],
  [Buffer.from('PK\x03\x04'), undefined, '.xlsx'],
])('refuses %j', (text, line, message) => {
  expect(() => readDelimited(text)).toThrow(
    expect.objectContaining({ name: 'FormatError', line, message: expect.stringContaining(message) }),
  );
});

test.each([
  ['Title\nid,x,y\n,[m],[s]\na,1.5,2', {}, 3],
  ['"x" "y"\n"1" 1.5 2\n"2" 3 4', {}, 1],
  ['# x y\n1.5 2', {}, 1],
  ['Made 2024\nData: x y\n\n1.5 2', { skipRows: 2 }, 0],
])('gives the names of the columns of %j', (text, options, noteCount) => {
  const { names, notes } = readDelimited(text, { ...options, names: true });
  expect([names, notes.length]).toEqual([['x', 'y'], noteCount]);
});

test('spaces between decimal commas do not group thousands', () => {
  expect(valuesOf('1,5 200,5\n2,5 300,5')).toEqual([
    [1.5, 200.5],
    [2.5, 300.5],
  ]);
});

test('rows past the sample are read and checked like the first', () => {
  const start = '1;;2\n'.repeat(500);
  expect(valuesOf(`${start}3,5;;4i`).at(-1)).toEqual([complex(3.5), complex(0, 4)]);
  expect(() => readDelimited(`${start}3;9;4`)).toThrow('column 2, but it is empty');
  expect(() => readDelimited(`${start}3;;x`)).toThrow('Line 501');
});

test('any matrix reads back exactly', () => {
  const holds = (A, delimiter) => {
    expect(readDelimited(writeDelimited(A, { delimiter })).values).toEqual(A);
  };
  fc.assert(fc.property(anyMatrix, fc.constantFrom(',', ';', '\t', ' ', '|'), holds), SEEDED);
  expect(writeDelimited([1, complex(0.1, -2)])).toBe('1+0j\n0.1-2j\n');
});

test('any mix of habits gives the clean result', () => {
  const habits = fc.record({
    rows: fc.array(fc.tuple(...Array(3).fill(fc.integer({ min: -9999, max: 9999 }).map((k) => k / 100))), {
      minLength: 2,
      maxLength: 5,
    }),
    delimiter: fc.constantFrom(';', '\t', '  ', ','),
    end: fc.constantFrom('\n', '\r\n', '\n\n'),
    ...Object.fromEntries(
      ['comma', 'quoted', 'title', 'header', 'labels'].map((habit) => [habit, fc.boolean()]),
    ),
  });
  const holds = ({ rows, delimiter, end, comma, quoted, title, header, labels }) => {
    const table = rows.map((row) => row.map((x) => String(x).replace('.', comma ? ',' : '.')));
    if (header) table.unshift(['x', 'y', 'z']);
    const lines = table.map((row, k) =>
      [...(labels ? [`r${k}`] : []), ...row]
        .map((cell) => (quoted || cell.includes(delimiter) ? `"${cell}"` : cell))
        .join(delimiter),
    );
    expect(valuesOf([...(title ? ['Test matrix'] : []), ...lines].join(end))).toEqual(rows);
  };
  fc.assert(fc.property(habits, holds), SEEDED);
});

test('a damaged file gives a table or a clear error', () => {
  const holds = (text) => {
    expect(outcomeOf(() => readDelimited(text))).toMatch(/^(none|FormatError)$/);
  };
  fc.assert(fc.property(damaged(LABELLED, [...'1,;"\n\t (#i']), holds), SEEDED);
});

test('names options as the caller asks', () => {
  const optionName = (option) => `<${option}>`;
  expect(readDelimited('4,1\n1,3', { optionName }).notes).toEqual([
    expect.stringContaining('Set <decimal> to'),
  ]);
  expect(() => readDelimited('1 x\n3 4', { optionName })).toThrow('set <skipRows> to 1');
  expect(() => readDelimited('1', { optionName: 'flag' })).toThrow('optionName to be a function');
});

test('a wish for a square matrix settles two lines of two numbers, and no more', () => {
  expect(readDelimited('4,1\n1,3', { preferSquare: true }).notes).toEqual([]);
  expect(readDelimited('4,1\n1,3\n2,5', { preferSquare: true }).notes).toHaveLength(1);
});

test('suspects decimal commas in a ragged table only if commas divide it', () => {
  expect(() => readDelimited('1,5\n2\n3,25')).toThrow('If commas mark decimals');
  expect(() => readDelimited('1 2\n3')).toThrow(/but found 1\.$/);
});
