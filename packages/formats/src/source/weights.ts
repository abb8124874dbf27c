import { type DecimalMark, isAmbiguous, MAX_NUMBER_LENGTH, parseNumber } from './numbers';
import { LineError, quote } from './reading';

interface WeightRules {
  decimal: DecimalMark;
  defaultWeight?: number;
  laplacian?: boolean;
}

/** The weight that a cell's text gives, or an error that says why it gives none. */
export function parseWeight(text: string, line: number, rules: WeightRules): number {
  if (text.length > MAX_NUMBER_LENGTH)
    throw new LineError(line, `the weight ${quote(text)} is not a number. Mend the row`);
  const bare = text.includes('#') ? text.replace(/\s+#.*/, '') : text.trim();
  const weight = parseNumber(bare, rules.decimal);
  if (weight >= 0 && weight < Infinity) return Math.abs(weight);
  throw new LineError(line, weightProblem(bare, weight, rules));
}

function weightProblem(text: string, weight: number, { decimal, laplacian }: WeightRules): string {
  if (weight < 0 && laplacian) {
    return (
      `the weight ${text} is negative, and the matrix looks like a Laplacian. Pass the adjacency matrix in its ` +
      'place: drop the diagonal and negate the rest'
    );
  }
  if (weight < 0) {
    return `the weight ${text} is negative, and a cut needs weights of 0 or more. Remove or shift such rows, or pass --weight none to count each row as 1`;
  }
  if (weight === Infinity)
    return `the weight ${quote(text)} is too large to be a finite number. Scale the weights down`;
  if (isAmbiguous(text))
    return `the weight ${quote(text)} can be read in two ways. Pass --decimal point or --decimal comma`;
  if (!Number.isNaN(parseNumber(text, 'unknown'))) {
    return `the weight ${quote(text)} does not have the decimal ${decimal} of the other rows. Use one mark throughout`;
  }
  return `the weight ${quote(text)} is not a finite number. Mend the row, pass --skip-bad-rows, or choose another column with --weight`;
}
