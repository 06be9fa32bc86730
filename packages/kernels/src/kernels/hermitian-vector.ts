import { column, columnMajorBlock, kernel } from '@lin/codegen';
import { addHermitianProduct, type ColumnReader } from './shared/hermitian.ts';

/** y += A·x */
export const multiplyAdd = kernel(
  { y: column, a: columnMajorBlock, x: column },
  ({ y, a, x }, { isComplex, vectorRegisters }) => {
    const read: ColumnReader = (group) => {
      const columns = group.map((j) => a.column(j));
      return (i, count) => columns.slice(0, count).map((entries) => entries.at(i));
    };
    const width = (vectorRegisters >= 32 ? 8 : 4) / (isComplex ? 2 : 1);
    addHermitianProduct(y.entries, read, x.entries, a.rows, width);
  },
);
