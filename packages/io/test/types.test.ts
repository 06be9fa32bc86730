import { read, readDelimited, readMatrixMarket, readNpy, writeMatrixMarket, writeNpy } from '@lin/io';
import { expect, test } from 'vitest';

test('with a real dtype, entries are numbers to the compiler', () => {
  const dtype = 'float64';
  const entries: number[] = [
    read('2', { dtype, vector: true }).values.get(0),
    read('2', { dtype }).values.get(0, 0),
    readDelimited('2', { dtype }).values.get(0, 0),
    readNpy(writeNpy([2]), { dtype }).get(0),
    readMatrixMarket(writeMatrixMarket([[2]]), { dtype }).get(0, 0),
  ];
  expect(entries).toEqual([2, 2, 2, 2, 2]);
});
