import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The folder of public data sets, which are not in the repository. */
const DATA = resolve(process.env.CUTSTREAM_DATA ?? join(ROOT, '../shared/data'));

const DATA_SETS = JSON.parse(readFileSync(join(ROOT, 'tools/data-sets.json'), 'utf8')) as Record<
  string,
  { credit: string; source: string; sha256: string; converted?: string }
>;

/** The path of one of our own scripts, such as `make_traffic.py`. */
export const tool = (name: string) => join(ROOT, 'tools', name);

export const dataFile = (name: string) => join(DATA, name);

/** Says where to get those of the data sets that are missing, or gives undefined if all are there. */
export function missingData(...names: string[]): string | undefined {
  const missing = names.filter((name) => !existsSync(dataFile(name)));
  if (missing.length === 0) return undefined;
  const where = missing.map((name) => `${name} (from ${DATA_SETS[name].source})`).join(', ');
  return `needs ${where} in ${DATA}, or in the folder that CUTSTREAM_DATA names; see tools/data-sets.json`;
}

/** Gives the data set's path, or skips the running test and says where to get it. */
export function needData(context: { skip: (note: string) => void; task: { meta: object } }, name: string) {
  const missing = missingData(name);
  // CI reads this from the report, to tell such a skip from one that is a fault.
  Object.assign(context.task.meta, { missingData: missing });
  if (missing) context.skip(missing);
  return dataFile(name);
}
