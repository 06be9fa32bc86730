import { columnMajorBlock, integers, record } from '@lin/codegen';

/** A `Front`: a dense square part of the matrix, and which rows and columns of the matrix it holds. */
export const front = record({ entries: columnMajorBlock, rowIndices: integers, columnIndices: integers });
