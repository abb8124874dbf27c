import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { afterEach, expect, test, vi } from 'vitest';
import { scratchFolder } from '../../../../test/support/cli';
import { addSamplerFlags, type SamplerFlags, settingsFromFlags } from './sampler-flags';
import { accessRules, addServiceFlags, type ServiceFlags } from './service-flags';

afterEach(() => vi.unstubAllEnvs());

function parse(args: string, env: Record<string, string> = {}) {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  const command = new Command().exitOverride().configureOutput({ writeErr: () => undefined });
  addServiceFlags(addSamplerFlags(command), 8080).action(() => undefined);
  const flags = command.parse(args.split(' ').filter(Boolean), { from: 'user' }).opts<SamplerFlags & ServiceFlags>();
  return { port: flags.port, ...settingsFromFlags(flags), ...accessRules(flags) };
}

test('a flag beats its variable, which beats the default, and an empty variable is unset', () => {
  const env = { CUTSTREAM_EPSILON: '0.1', CUTSTREAM_PORT: '9000', CUTSTREAM_SEED: '' };
  expect(parse('--port 0', env)).toMatchObject({ epsilon: 0.1, port: 0, seed: 1, host: '127.0.0.1' });
});

test('a switch is off when its variable says false', () => {
  expect(() => parse('--host 0.0.0.0', { CUTSTREAM_ALLOW_UNAUTHENTICATED: 'false' })).toThrow(/set a token/);
  expect(() => parse('', { CUTSTREAM_ALLOW_UNAUTHENTICATED: 'maybe' })).toThrow(/must be true or false/);
  expect(parse('--host 0.0.0.0', { CUTSTREAM_ALLOW_UNAUTHENTICATED: 'true' }).token).toBeUndefined();
});

test('a token comes from a file, else from the environment', () => {
  const file = join(scratchFolder(), 'token');
  writeFileSync(file, 'from-file\n');
  expect(parse('--host 0.0.0.0', { CUTSTREAM_TOKEN: 'from-env' }).token).toBe('from-env');
  expect(parse(`--token-file ${file}`).token).toBe('from-file');
});

test.each([
  ['--window 24h', 86_400_000, 3_600_000],
  ['--window 7d', 604_800_000, 21_600_000],
  ['--window 5m', 300_000, 10_000],
  ['--window 2s', 2000, 10],
  ['--window 1h30m --slide 0.5h', 5_400_000, 1_800_000],
  ['--window 500ms --slide 500ms', 500, 500],
])('%s', (args, length, slide) => expect(parse(args).window).toEqual({ length, slide }));

test('watched cuts take ids, prefixes and networks', () => {
  expect(parse('--watch eu=gw1,eu-*,10.1.0.0/16,fd00::/8;web=prod/1 --watch db=pg').watch).toEqual([
    { name: 'eu', ids: ['gw1'], prefixes: ['eu-'], cidrs: ['10.1.0.0/16', 'fd00::/8'] },
    { name: 'web', ids: ['prod/1'] },
    { name: 'db', ids: ['pg'] },
  ]);
});

test('a watch file holds ids that the flag cannot spell', () => {
  const file = join(scratchFolder(), 'watch.json');
  writeFileSync(file, '[{"name": "odd", "ids": ["a,b", "c*"]}]');
  expect(parse(`--watch-file ${file}`).watch).toEqual([{ name: 'odd', ids: ['a,b', 'c*'] }]);
  writeFileSync(file, '[{"name": "odd", "prefix": "a"}]');
  expect(() => parse(`--watch-file ${file}`)).toThrow(/watch\.json.*prefix/s);
});

test.each([
  ['--epsilon 1', /above 0 and below 1/],
  ['--port 70000', /from 0 to 65535/],
  ['--seed 1.5', /whole number/],
  ['--mode graph', /flow, topology/],
  ['--window 24', /with its unit/],
  ['--slide 1h', /needs --window/],
  ['--window 1h --slide 7m', /whole number of slides/],
  ['--window 1h --slide 2h', /whole number of slides/],
  ['--window 7d --slide 1s', /longer slide/],
  ['--window 1h --mode topology', /needs --mode flow/],
  ['--watch eu', /NAME=MEMBERS/],
  ['--watch eu=', /no members/],
  ['--watch eu=a --watch eu=b', /used twice/],
  ['--watch eu=10.0.0.0/33', /not a network/],
  ['--token-file /no/such/file', /cannot read the secret/],
])('%s is refused', (args, message) => expect(() => parse(args)).toThrow(message));

test('a bad variable is named', () => {
  expect(() => parse('', { CUTSTREAM_EPSILON: 'tiny' })).toThrow(/CUTSTREAM_EPSILON/);
});
