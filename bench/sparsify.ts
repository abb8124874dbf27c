/**
 * The built command against its peers, from file to file. Each figure is a ratio of medians from one run.
 *
 *     npm run bench -- dense|internet|certified|mincut|memory|large [share of the full size] [rounds]
 */
import { closeSync, openSync, rmSync, writeSync } from 'node:fs';
import { seededRandom } from '@cutstream/core/primitives';
import { missingData } from '../test/support/data';
import {
  benchFile,
  type Cost,
  cutstream,
  DDI,
  ddiAsTsv,
  describeCost,
  edgesIn,
  generated,
  inTurns,
  pythonWith,
} from './processes';

const [chosen = 'dense', share = '1', rounds = '3'] = process.argv.slice(2);
const scaled = (count: number): number => Math.round(count * Number(share));
const OUTPUT = benchFile('sparsifier.tsv');

const sparsify = (input: string, ...flags: string[]): string[] => cutstream('sparsify', input, '-o', OUTPUT, ...flags);
const stream = (events: number): string => generated('make_graph.py', 'stream', scaled(events), 10_000);
const duckDb = (input: string): string[] => [
  pythonWith('duckdb'),
  'bench/peers/exact_pairs.py',
  input,
  benchFile('pairs.tsv'),
];

function run<Name extends string>(commands: Record<Name, string[]>, turns = Number(rounds)): Record<Name, Cost> {
  const costs = inTurns(turns, Object.values(commands));
  const named = Object.keys(commands).map((name, index) => [name, costs[index]] as const);
  for (const [name, cost] of named) console.log(`  ${name}: ${describeCost(cost)}`);
  return Object.fromEntries(named) as Record<Name, Cost>;
}

function printRatio(what: string, cost: Cost, peer: Cost, target: string, field: keyof Cost = 'seconds'): void {
  console.log(`${what}: ${(cost[field] / peer[field]).toFixed(2)} (target: ${target})`);
}

function ddiIfThere(): string | undefined {
  const missing = missingData(DDI);
  if (missing) console.log(`Skipped: it ${missing}`);
  return missing ? undefined : ddiAsTsv();
}

/** Events among IPv4 hosts, of which that of rank r is picked in proportion to r^(−2/3). */
function writeSkewedEvents(path: string, count: number, hosts: number): void {
  const random = seededRandom(1);
  const host = (number = Math.floor(hosts * random() ** 3)): string =>
    `10.${number >> 16}.${(number >> 8) & 255}.${number & 255}`;
  const row = (): string => `${host()}\t${host()}\t${1 + Math.floor(99 * random())}\n`;
  const file = openSync(path, 'w');
  for (let left = count; left > 0; left -= 100_000)
    writeSync(file, Array.from({ length: Math.min(left, 100_000) }, row).join(''));
  closeSync(file);
}

const CASES: Record<string, (() => void) | undefined> = {
  dense() {
    const input = stream(20e6);
    const costs = run({
      'one worker': sparsify(input, '--no-certify', '--workers=1'),
      'two workers': sparsify(input, '--no-certify', '--workers=2'),
      DuckDB: duckDb(input),
      mawk: ['mawk', '{d[$1]+=$3;d[$2]+=$3}', input],
    });
    printRatio('one pass over dense events, against DuckDB', costs['two workers'], costs.DuckDB, 'at most 0.5');
    printRatio('the same against mawk', costs['two workers'], costs.mawk, 'at most 0.25');
    printRatio('the speed of two workers against one', costs['one worker'], costs['two workers'], 'at least 1.5');
  },
  internet() {
    const input = generated('make_traffic.py', 'internet', scaled(10e6));
    const costs = run({
      'one pass': sparsify(input, '--no-certify'),
      'no flags': sparsify(input),
      'rolled up': sparsify(input, '--no-certify', '--roll-up=10000'),
      DuckDB: duckDb(input),
    });
    for (const name of ['one pass', 'no flags'] as const)
      printRatio(`internet events, ${name}, against DuckDB`, costs[name], costs.DuckDB, 'at most 3, and under 1 GB');
    printRatio('one pass with --roll-up 10000', costs['rolled up'], costs.DuckDB, 'at most 1; the aim is 0.5');
  },
  certified() {
    const input = ddiIfThere();
    if (!input) return;
    const peer = [pythonWith('networkit'), 'bench/peers/sparsify.py', 'local-degree'];
    const costs = run({ NetworKit: [...peer, input, benchFile('peer.tsv'), '140000'], certified: sparsify(input) });
    printRatio("certified ogbl-ddi, against NetworKit's local degree", costs.certified, costs.NetworKit, 'at most 2.5');
    console.log(`its edges: ${edgesIn(OUTPUT)} (target: at most 150000)`);
  },
  mincut() {
    const input = ddiIfThere();
    if (!input) return;
    const costs = run({ mincut: cutstream('mincut', input), exact: cutstream('mincut', input, '--exact') });
    printRatio('mincut of ogbl-ddi, against --exact', costs.mincut, costs.exact, 'about 1');
  },
  memory() {
    const costs = run({ short: sparsify(stream(5e6), '--no-certify'), long: sparsify(stream(50e6), '--no-certify') });
    printRatio('the memory of ten times the events', costs.long, costs.short, 'at most 1.3', 'mebibytes');
    printRatio('their time', costs.long, costs.short, 'at most 10');
  },
  large() {
    const input = benchFile('large.tsv');
    writeSkewedEvents(input, scaled(100e6), scaled(1e6));
    run({ [`${scaled(100e6)} events on ${scaled(1e6)} hosts`]: sparsify(input, '--no-certify') }, 1);
    for (const path of [input, OUTPUT]) rmSync(path);
  },
};

const measureCase = CASES[chosen];
if (!measureCase) throw new Error(`choose one of ${Object.keys(CASES).join(', ')}`);
measureCase();
