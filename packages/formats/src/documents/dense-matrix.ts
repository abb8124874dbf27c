import { SIDE_PREFIXES } from '../mapping';
import { type Chunks, LineError, parseWeight, splitLines, textBlocks } from '../source';
import { checkSquare, declaredSizes, matrixKind } from '../tables';
import type { Document } from './document';

/** Matrix Market's array form: one value a line, down each column, and only from the diagonal if it is symmetric. */
export async function* readDenseMatrix(text: Chunks, { batch, options, reading }: Document): AsyncGenerator<void> {
  const [left, right] = options.bipartite ? SIDE_PREFIXES : ['', ''];
  const vertex = (side: string, index: number): number => batch.ids.intern(`${side}${index + 1}`);
  let sizes: number[] | undefined;
  let isGeneral = true;
  let laplacian = false;
  let [line, row, column] = [0, 0, 0];
  for await (const block of textBlocks(text)) {
    for (const cell of splitLines(block).map((content) => content.trim())) {
      if (++line === 1) isGeneral = matrixKind(cell).symmetry === 'general';
      if (cell === '' || cell.startsWith('%')) continue;
      if (!sizes) {
        sizes = declaredSizes([...cell.split(/\s+/), '0'], 3, line, 'the numbers of rows and columns');
        checkSquare(sizes, line, options);
        continue;
      }
      if (column === sizes[1] || sizes[0] === 0)
        throw new LineError(line, 'there are more values than the header declares. Correct the header');
      const value =
        options.weight === 'none'
          ? Number(Number(cell) !== 0)
          : parseWeight(cell, line, { decimal: 'point', laplacian });
      // So far the signs are a Laplacian's if only the diagonal has been positive.
      if (value > 0) laplacian = row === column && (laplacian || row === 0);
      const ends = [vertex(left, row), vertex(right, column)];
      if (value > 0) batch.push(ends[0], ends[1], value, NaN, undefined, line);
      if (++row === sizes[0]) [row, column] = [isGeneral ? 0 : column + 1, column + 1];
    }
    yield;
  }
  if (!sizes || column < sizes[1])
    throw new LineError(line, 'the matrix ends early. The file is truncated, or the header is wrong');
  Object.assign(reading, { format: 'Matrix Market', description: `${sizes[0]} × ${sizes[1]}, dense` });
}
