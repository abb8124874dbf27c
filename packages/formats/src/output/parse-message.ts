import { InputError } from '@cutstream/core/primitives';
import { OUTPUT_FORMAT, type OutputMessage } from './message';

/** Checks all of a message before any of it is applied, so that a bad one changes nothing. */
export function parseMessage(json: string): OutputMessage {
  let message: OutputMessage | null;
  try {
    message = JSON.parse(json) as OutputMessage | null;
  } catch {
    message = null;
  }
  if (typeof message?.format !== 'number')
    throw refusal(`this is not a Cutstream output message: ${json.slice(0, 80)}`);
  if (message.format !== OUTPUT_FORMAT) {
    throw refusal(
      `the output has format ${message.format}, and this client reads format ${OUTPUT_FORMAT}; upgrade Cutstream`,
    );
  }
  const { version, part, parts, info, edges = [], hyperedges = [] } = message;
  const isSound =
    [version, part, parts, info?.version].every(Number.isInteger) &&
    !(info.error < 0) &&
    isListOf(edges, ([source, target, weight]) => isText(source) && isText(target) && isWeight(weight)) &&
    isListOf(hyperedges, ([members, weight]) => Array.isArray(members) && members.every(isText) && isWeight(weight));
  if (!isSound) throw refusal(`this output message is malformed: ${json.slice(0, 80)}`);
  return message;
}

function isListOf(list: unknown, isItem: (item: unknown[]) => boolean): boolean {
  return Array.isArray(list) && list.every((item) => Array.isArray(item) && isItem(item));
}

function isText(value: unknown): boolean {
  return typeof value === 'string';
}

function isWeight(value: unknown): boolean {
  return typeof value === 'number' && value >= 0;
}

function refusal(message: string): InputError {
  return new InputError(message, { code: 'BAD_STATE' });
}
