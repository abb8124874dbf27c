import { InputError } from '@cutstream/core/primitives';
import type { GroupRule, Groups } from '@cutstream/core/vertices';
import { readGroups } from '@cutstream/formats/groups';
import type { Command } from 'commander';

export interface GroupFlags {
  groups?: Groups;
  /** The same table as JSON. */
  groupRules?: GroupRule[];
  /** How the table was read, for the user. */
  groupsReading?: string;
  byGroup?: boolean;
}

/** The table is read before the command's action, which finds it in `groups` in place of its path. */
export function addGroupFlags(command: Command): Command {
  // The flags of the mapping and those of the queries both bring these.
  if (command.options.some((option) => option.long === '--groups')) return command;
  return command
    .option('--groups <file>', 'a CSV of networks, prefixes or ids, and the names of their groups')
    .option('--group-column <column>', 'the column of the names in that file: a header, or a position from 1')
    .option('--by-group', 'make each group one vertex; an id in no group stays itself')
    .hook('preAction', async () => {
      const flags = command.opts<{ groups?: string; groupColumn?: string; byGroup?: boolean }>();
      if (flags.groups === undefined) {
        if (!flags.byGroup && flags.groupColumn === undefined) return;
        throw new InputError(`${flags.byGroup ? '--by-group' : '--group-column'} needs --groups FILE`);
      }
      if (flags.groups === '-') throw new InputError('--groups needs a file, not standard input');
      const { groups, rules, description } = await readGroups(flags.groups, flags.groupColumn);
      command.setOptionValue('groupsReading', `Read groups from ${flags.groups}: ${description}`);
      command.setOptionValue('groupRules', rules);
      command.setOptionValue('groups', groups);
    });
}
