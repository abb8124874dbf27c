import { InputError } from '@cutstream/core/primitives';
import { contains, parseNetwork } from '@cutstream/core/vertices';
import type { FieldValues } from './field-values';
import { numberOfValue } from './values';

export type Condition = (values: FieldValues) => boolean;

interface Comparison {
  field: string;
  operator: string;
  operand: string;
}

/** Alternatives split by `or`, each of comparisons split by `and`. */
function parseCondition(text: string): Comparison[][] {
  return text.split(/ or (?=[^=<>]+[=<>])/i).map((alternative) =>
    alternative.split(/ and (?=[^=<>]+[=<>])/i).map((comparison) => {
      const [, field = '', operator = '', operand = ''] =
        /^([^=<>]+?)(!=|==|<=|>=|=|<|>)(.*)$/s.exec(comparison)?.map((part) => part.trim()) ?? [];
      const isOrder = /[<>]/.test(operator);
      if (field !== '' && (isOrder ? !Number.isNaN(numberOfValue(operand)) : operand !== '')) {
        return { field, operator, operand };
      }
      throw new InputError(
        `--where "${comparison}" is no condition; write it like proto=tcp,udp or action!=deny or "bytes>=100"`,
        { code: 'BAD_OPTION' },
      );
    }),
  );
}

export function fieldsOfCondition(text: string): string[] {
  return parseCondition(text).flatMap((all) => all.map(({ field }) => field));
}

export function compileCondition(text: string, slotOf: (field: string) => number): Condition {
  const alternatives = parseCondition(text).map((all) => all.map((each) => compare(slotOf(each.field), each)));
  if (alternatives.length === 1 && alternatives[0].length === 1) return alternatives[0][0];
  return (values) => {
    for (const all of alternatives) {
      let held = 0;
      while (held < all.length && all[held](values)) held++;
      if (held === all.length) return true;
    }
    return false;
  };
}

function compare(slot: number, { operator, operand }: Comparison): Condition {
  if (/[<>]/.test(operator)) {
    const sign = operator.startsWith('<') ? -1 : 1;
    const limit = Number(operand);
    const orEqual = operator.length === 2;
    return (values) => {
      const number = values.has(slot) ? values.number(slot) : NaN;
      return sign * number > sign * limit || (orEqual && number === limit);
    };
  }
  const choices = operand.split(',').map((choice) => choice.trim().replace(/^(["'])(.*)\1$/s, '$2'));
  const matchers = choices.filter((choice) => choice !== '-').map((choice) => matcher(slot, choice));
  const matchesAbsent = choices.includes('-');
  const isWanted = operator !== '!=';
  return (values) => {
    if (!values.has(slot)) return matchesAbsent === isWanted;
    for (const matches of matchers) if (matches(values)) return isWanted;
    return !isWanted;
  };
}

/** A network matches its addresses, a short number any spelling of it, and other text only itself. */
function matcher(slot: number, choice: string): Condition {
  const network = choice.includes('/') ? parseNetwork(choice) : undefined;
  if (network) {
    return (values) => {
      const own = parseNetwork(String(values.value(slot)));
      return own !== undefined && contains(network, own);
    };
  }
  const number = Number(choice);
  if (String(number) === choice && Math.abs(number) < 1e15) return (values) => values.number(slot) === number;
  const encoded = Buffer.from(choice);
  return (values) => values.equals(slot, choice, encoded);
}
