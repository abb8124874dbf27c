import { InputError, messageOf } from '@cutstream/core/primitives';
import type { Command, Option } from 'commander';

/** Makes each flag declared so far a variable too: `--data-dir` is `CUTSTREAM_DATA_DIR`. A flag beats its variable. */
export function bindEnvironment(command: Command): Command {
  for (const option of command.options) {
    if (option.envVar !== undefined) continue;
    const variable = `CUTSTREAM_${option.name().replaceAll('-', '_').toUpperCase()}`;
    option.env(variable);
    // Commander raises this event but, for a variable named after the option was added, leaves it to us.
    command.on(`optionEnv:${option.name()}`, () => {
      const text = process.env[variable];
      // Compose and Kubernetes templates leave an unused variable empty.
      const value = text ? valueOf(option, variable, text) : undefined;
      if (value !== undefined) command.setOptionValueWithSource(option.attributeName(), value, 'env');
    });
  }
  return command;
}

/** Undefined for a switch that is off, as if it had not been given. */
function valueOf(option: Option, variable: string, text: string): unknown {
  try {
    if (!option.required && !option.optional) return isOn(text) ? !option.negate : undefined;
    return option.parseArg ? option.parseArg(text, option.defaultValue) : text;
  } catch (error) {
    throw new InputError(`${variable} is "${text}", which is invalid. ${messageOf(error)}`);
  }
}

function isOn(text: string): boolean {
  if (/^(true|1|yes|on)$/i.test(text)) return true;
  if (/^(false|0|no|off)$/i.test(text)) return false;
  throw new Error('It must be true or false.');
}
