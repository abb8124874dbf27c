import { join } from 'node:path';
import type { Command, Option } from 'commander';
import { expect, test } from 'vitest';
import { createProgram } from '../../packages/cli/src/program';
import { ROOT } from '../support/cli';
import { startService } from '../support/service';

const HEAD = `# Reference

<!-- Generated from the code by: npx vitest run reference -u -->

Results go to stdout; progress and warnings go to stderr. The exit code is 0 when done, 1 when a check failed or
something broke, and 2 for bad usage or input. \`cutstream COMMAND --help\` gives an example.

A service's flag is also a variable: \`--data-dir\` is \`CUTSTREAM_DATA_DIR\`. The flag wins, an empty variable is unset,
and a switch takes \`true\` or \`false\`. A duration needs its unit, as in \`500ms\`, \`1h30m\` or \`7d\`.`;

const escaped = (text: string) => text.replace(/[<*|]/g, '\\$&');

function flagLine({ long, description, argChoices, defaultValue, defaultValueDescription }: Option) {
  const choices = argChoices ? `: ${argChoices.join(', ')}` : '';
  // The number of workers follows the machine.
  const hasDefault = defaultValue !== undefined && long !== '--workers' && typeof defaultValue !== 'object';
  const byDefault = hasDefault ? ` (${defaultValueDescription ?? defaultValue})` : '';
  return `- \`${long}\` ${escaped(description)}${choices}${byDefault}`;
}

/** Each flag stands once, under the commands that have it with that meaning. */
function flagSections(commands: readonly Command[]) {
  const flags = commands.flatMap((command) => command.options.map((option) => ({ command, line: flagLine(option) })));
  const sections = new Map<string, string[]>();
  for (const line of new Set(flags.map((flag) => flag.line))) {
    const names = flags.filter((flag) => flag.line === line).map(({ command }) => command.name());
    sections.set(names.join(', '), [...(sections.get(names.join(', ')) ?? []), line]);
  }
  return [...sections].map(([names, lines]) => `### ${names}\n\n${lines.join('\n')}`);
}

function metricLines(exported: string) {
  const metrics = exported.matchAll(/^# HELP (cutstream_\w+) (.*?)\.?\n# TYPE \w+ (\w+)$/gm);
  return Array.from(
    metrics,
    ([, name, help, type]) => `- \`${name}\`${type === 'histogram' ? ' (histogram)' : ''} ${help}`,
  ).sort();
}

test('docs/reference.md has the flags and metrics of the code', async () => {
  const { commands } = await createProgram();
  const exported = await (await startService(['serve', '--history', '1h'])).text('/metrics');
  const page = [
    HEAD,
    '## Commands',
    commands.map((command) => `- \`${command.name()}\` ${command.description()}`).join('\n'),
    '## Flags',
    'Defaults are in brackets.',
    ...flagSections(commands),
    '## Metrics',
    'Counters end in `_total`. Those of a partition start again when it is assigned, and count replayed events twice, so\n' +
      'take exact totals from `/v1/status`.',
    metricLines(exported).join('\n'),
  ];
  await expect(`${page.join('\n\n')}\n`).toMatchFileSnapshot(join(ROOT, 'docs/reference.md'));
});

test('each flag of a service has its variable', async () => {
  const { commands } = await createProgram();
  const services = commands.filter((command) => ['serve', 'ingest', 'aggregate'].includes(command.name()));
  const options = services.flatMap((command) => command.options);
  expect(options.map(({ envVar }) => envVar)).toEqual(
    options.map((option) => `CUTSTREAM_${option.name().replaceAll('-', '_').toUpperCase()}`),
  );
});
