import { InputError } from '@cutstream/core/errors';
import type { Command, Option } from 'commander';

/** Makes each flag declared so far a variable too: `--data-dir` is `CUTSTREAM_DATA_DIR`. A flag beats its variable. */
export function bindEnvironment(command: Command): Command {
  for (const option of command.options) {
    // Compose and Kubernetes templates leave an unused variable empty.
    if (process.env[variableOf(option)] !== '') option.env(variableOf(option));
  }
  return command.hook('preAction', () => {
    // Commander turns a switch on whenever its variable is set, even to "false".
    for (const option of command.options) {
      const key = option.attributeName();
      if (option.required || option.optional || command.getOptionValueSource(key) !== 'env') continue;
      command.setOptionValueWithSource(key, isOn(variableOf(option)) !== option.negate, 'env');
    }
  });
}

function variableOf(option: Option): string {
  return `CUTSTREAM_${option.name().replaceAll('-', '_').toUpperCase()}`;
}

function isOn(variable: string): boolean {
  const value = process.env[variable] ?? '';
  if (/^(true|1|yes|on)$/i.test(value)) return true;
  if (/^(false|0|no|off)$/i.test(value)) return false;
  throw new InputError(`${variable} is "${value}", but must be true or false`);
}
