import {
  type FieldMapping,
  type Grouping,
  INCLUDE_CHOICES,
  mappingOf,
  PRESET_CHOICES,
  type PrefixLengths,
  TIME_UNITS,
} from '@cutstream/formats/mapping';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { addGroupFlags, type GroupFlags } from './group-flags';
import { parseDefaultWeight, parseList, parsePrefixLengths } from './values';

export interface MappingFlags extends FieldMapping, GroupFlags {
  groupPrefix?: PrefixLengths;
}

/** The flags that say where a row or a record keeps the parts of an event. Files and streams have the same. */
export function addMappingFlags(command: Command, heading = 'Records:'): Command {
  command
    .optionsGroup(heading)
    .addOption(
      new Option('--preset <producer>', "read this producer's log; a file finds its own, unless this is none").choices(
        PRESET_CHOICES,
      ),
    )
    .option('--source <field>', 'one end: a name, a dotted path or a position from 1; list fallbacks after commas')
    .option('--target <field>', 'the other end')
    .option('--weight <field>', 'the weight: a field, a sum or product such as sent+received or bytes*8, or "none"')
    .option('--time <field>', 'the time: an epoch number or a date with its year first; or "none"')
    .addOption(
      new Option('--time-unit <unit>', "unit of numeric times (default: by size; ms for an event's own time)").choices(
        TIME_UNITS,
      ),
    )
    .option('--default-weight <weight>', 'weight of an event that has none', parseDefaultWeight)
    .option(
      '--where <condition>',
      'keep only such events, as in proto=tcp,udp or "bytes>100 and src!=10.0.0.0/8"; may be repeated',
      (text: string, earlier: string[] = []) => [...earlier, text],
    )
    .option('--include <kinds>', `count what a preset passes over: ${INCLUDE_CHOICES.join(', ')}`, parseInclude)
    .option('--columns <names>', 'names of the cells of lines that have no header', (text) =>
      text
        .trim()
        .split(text.includes(',') ? /\s*,\s*/ : /\s+/)
        .map((name) => name.replace(/^\$\{(.*)\}$/, '$1')),
    )
    .option(
      '--group-prefix <ipv4[,ipv6]>',
      'turn addresses into subnets of these lengths (IPv6: 64)',
      parsePrefixLengths,
    );
  return addGroupFlags(command);
}

function parseInclude(text: string): FieldMapping['include'] {
  const kinds = parseList(text);
  const known = INCLUDE_CHOICES.filter((kind) => kinds.includes(kind));
  if (known.length > 0 && known.length === new Set(kinds).size) return known;
  throw new InvalidArgumentError(`Expected ${INCLUDE_CHOICES.join(', ')} or both.`);
}

/** A data folder keeps a hash of these as JSON, so their order must stay. */
export function mappingOptions(flags: MappingFlags): FieldMapping & Grouping {
  const { groupPrefix, byGroup, groupRules } = flags;
  return { ...mappingOf(flags), ...(groupPrefix && { groupPrefix }), ...(byGroup && { groups: groupRules }) };
}
