import { Command } from 'commander';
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

/** The command line, with just the command that is asked for or, if that is none, with all of them. */
export async function createProgram(asked = ''): Promise<Command> {
  const program = new Command('cutstream')
    .description(manifest.description)
    .version(manifest.version)
    .addHelpText('after', '\nExample:\n  cutstream sparsify flows.csv --epsilon 0.2 -o small.tsv')
    .exitOverride();
  for (const name of Object.hasOwn(COMMANDS, asked) ? [asked] : Object.keys(COMMANDS)) {
    (await COMMANDS[name]()).define(program.command(name));
  }
  return program;
}
