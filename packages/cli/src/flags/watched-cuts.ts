import { readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { InputError, MAX_WATCHED_CUTS, messageOf } from '@cutstream/core/primitives';
import type { WatchedCut } from '@cutstream/core/settings';
import { z } from 'zod';
import { parseList } from './values';

const texts = z.array(z.string().min(1)).optional();
const WATCH_FILE = z.array(z.strictObject({ name: z.string().min(1), ids: texts, prefixes: texts, cidrs: texts }));

/** The cuts of `--watch-file`, then those of `--watch`. */
export function watchedCuts(specs: string[] = [], file?: string): WatchedCut[] {
  const cuts = [...(file === undefined ? [] : readWatchFile(file)), ...specs.map(parseWatchedCut)];
  if (cuts.length > MAX_WATCHED_CUTS) {
    throw new InputError(`${cuts.length} cuts are watched, but the most is ${MAX_WATCHED_CUTS}`);
  }
  cuts.forEach(({ name, ids = [], prefixes = [], cidrs = [] }, index) => {
    const refuse = (cause: string): never => {
      throw new InputError(`watched cut "${name}": ${cause}`);
    };
    if (cuts.findIndex((cut) => cut.name === name) < index) refuse('the name is used twice');
    if (ids.length + prefixes.length + cidrs.length === 0) refuse('it has no members');
    for (const cidr of cidrs) if (!isNetwork(cidr)) refuse(`${cidr} is not a network such as 10.1.0.0/16`);
  });
  return cuts;
}

function parseWatchedCut(spec: string): WatchedCut {
  const parts = /^([^=]+)=(.*)$/s.exec(spec.trim());
  if (!parts) throw new InputError(`--watch ${spec}: expected NAME=MEMBERS, such as eu=gw1,eu-*,10.1.0.0/16`);
  const cut: WatchedCut = { name: parts[1].trim() };
  for (const member of parseList(parts[2])) {
    if (member.endsWith('*')) (cut.prefixes ??= []).push(member.slice(0, -1));
    else if (/^(\d+\.[\d.]+|[\da-f]*:[\da-f:.]*)\/\d+$/i.test(member)) (cut.cidrs ??= []).push(member);
    else (cut.ids ??= []).push(member);
  }
  return cut;
}

function readWatchFile(file: string): WatchedCut[] {
  try {
    return WATCH_FILE.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch (error) {
    throw new InputError(
      `--watch-file ${file}: ${error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error)}`,
    );
  }
}

function isNetwork(cidr: string): boolean {
  const [, address = '', bits] = /^(.*)\/(\d+)$/.exec(cidr) ?? [];
  return isIP(address) !== 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128);
}
