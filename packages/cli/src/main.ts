#!/usr/bin/env node
import { InputError, messageOf } from '@cutstream/core/primitives';
import { Command, CommanderError } from 'commander';
import manifest from '../../../package.json';

/** A command's module declares its flags and action on the command it is given. */
interface CommandModule {
  define: (command: Command) => void;
}

// Loaded on demand, so that a file command never pays for Kafka or HTTP code.
const COMMANDS: Record<string, () => Promise<CommandModule>> = {
  sparsify: () => import('./commands/sparsify'),
  verify: () => import('./commands/verify'),
  serve: () => import('./commands/serve'),
  ingest: () => import('./commands/ingest'),
  aggregate: () => import('./commands/aggregate'),
  produce: () => import('./commands/produce'),
  topics: () => import('./commands/topics'),
  cut: () => import('./commands/cut'),
  mincut: () => import('./commands/mincut'),
  bottlenecks: () => import('./commands/bottlenecks'),
  expansion: () => import('./commands/expansion'),
  changes: () => import('./commands/changes'),
  stats: () => import('./commands/stats'),
};

async function run(): Promise<void> {
  const program = new Command('cutstream')
    .description(manifest.description)
    .version(manifest.version)
    .addHelpText('after', '\nExample:\n  cutstream sparsify flows.csv --epsilon 0.2 -o small.tsv')
    .exitOverride();
  const asked = process.argv[2];
  for (const name of Object.hasOwn(COMMANDS, asked) ? [asked] : Object.keys(COMMANDS)) {
    (await COMMANDS[name]()).define(program.command(name));
  }
  await program.parseAsync();
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await run();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    process.stderr.write(`cutstream: ${messageOf(error)}\n`);
    process.exitCode = error instanceof InputError ? 2 : 1;
  }
}
