import { InputError } from '@cutstream/core/primitives';
import { isPosition } from './field-paths';
import type { FieldValues } from './field-values';
import { isWeight, numberOfValue } from './values';

/** A product of fields and a constant. */
interface Term<Field> {
  fields: Field[];
  constant: number;
}

/** Fallbacks, each a sum of terms. */
export type WeightExpression<Field> = Term<Field>[][];

/** The names in a list of fallbacks. */
export function parseFields(text: string): string[] {
  const names = text.split(',').map((name) => name.trim());
  if (!names.includes('')) return names;
  throw new InputError(`"${text}" names no field; write it like flow.src.name,flow.src.ip`, { code: 'BAD_OPTION' });
}

/**
 * Reads text such as `sent+received,bytes*8`. Whole numbers are positions where a fallback has no name, and constants
 * where it has one. A number with a decimal point is always a constant.
 */
export function parseWeightExpression(text: string): WeightExpression<string> {
  return parseFields(text).flatMap((fallback) => {
    const whole = [{ fields: [fallback], constant: 1 }];
    const terms = fallback.split('+').map((term) => term.split('*').map((factor) => factor.trim()));
    const factors = terms.flat();
    if (factors.length === 1 || factors.includes('')) return [whole];
    const hasName = factors.some((factor) => Number.isNaN(numberOfValue(factor)));
    const isConstant = (factor: string): boolean => isWeight(numberOfValue(factor)) && (hasName || !isPosition(factor));
    const sum = terms.map((term) => ({
      fields: term.filter((factor) => !isConstant(factor)),
      constant: term.filter(isConstant).reduce((product, factor) => product * Number(factor), 1),
    }));
    // A field may have a sign in its name.
    return [whole, sum];
  });
}

/** The fields that each fallback needs, leaving out a name that is only the text of the next one. */
export function fieldsOfWeight(text: string): string[][] {
  const expression = parseWeightExpression(text).map((sum) => sum.flatMap(({ fields }) => fields));
  return expression.filter(([name], index) => !/^[^+*].*[+*].*[^+*]$/.test(name) || index === expression.length - 1);
}

/**
 * The value of the first fallback that has one, or NaN. A sum leaves out its absent terms, and a product with an absent
 * factor is absent.
 */
export function evaluateWeight(expression: WeightExpression<number>, values: FieldValues): number {
  for (const terms of expression) {
    let sum = 0;
    let isPresent = false;
    for (const { fields, constant } of terms) {
      let product = constant;
      let field = 0;
      for (; field < fields.length && values.has(fields[field]); field++) product *= values.weight(fields[field]);
      if (field < fields.length) continue;
      sum += Number.isNaN(product) ? Infinity : product;
      isPresent ||= fields.length > 0;
    }
    if (isPresent) return sum;
  }
  return NaN;
}
