/**
 * CPU time and peak memory of `cutstream stats`: on one graph in each format, or on inputs that meet the limits.
 *
 *     pnpm bench readers
 *     pnpm bench reader-limits
 *
 * BASELINE may name the cli.js of another release, to run beside this one. EDGES sets the size of the graph.
 */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { seededRandom } from '@cutstream/core/primitives';
import { zipSync } from 'fflate';

type Inputs = Record<string, () => string | Uint8Array>;

const VERTICES = 5000;
const REPORT = `data:text/javascript,process.on('exit', () => console.error('\\n' + JSON.stringify(process.resourceUsage())))`;

function formats(): Inputs {
  const random = seededRandom(1);
  const vertex = (): number => 1 + Math.floor(random() * VERTICES);
  const edges = Array.from({ length: Number(process.env.EDGES ?? 500_000) }, () => [vertex(), vertex(), vertex()]);
  const rows = (row: (u: number, v: number, weight: number) => string, gap = '\n'): string =>
    edges.map(([u, v, weight]) => row(u, v, weight)).join(gap);
  const records = (): string => rows((u, v, w) => `{"source":${u},"target":${v},"weight":${w}}`, ',\n');
  const nodes = Array.from({ length: VERTICES }, (_, at) => `{"id":${at + 1}}`).join();
  const table = (): string => rows((u, v, w) => `${u} ${v} ${w}`);
  const key = '<key id="w" for="edge" attr.name="weight"/>';
  return {
    table,
    gzip: () => gzipSync(table()),
    zip: () => zipSync({ edges: Buffer.from(table()) }),
    GraphML: () =>
      `<graphml>${key}<graph>${rows((u, v, w) => `<edge source="${u}" target="${v}"><data key="w">${w}</data></edge>`)}</graph></graphml>`,
    GEXF: () => `<gexf><graph>${rows((u, v, w) => `<edge source="${u}" target="${v}" weight="${w}"/>`)}</graph></gexf>`,
    'node-link JSON': () => `{"nodes":[${nodes}],"links":[${records()}]}`,
    'JSON list': () => `[${records()}]`,
    GML: () => `graph [\n${rows((u, v, w) => `edge [ source ${u} target ${v} weight ${w} ]`)}\n]`,
    DOT: () => `graph {\n${rows((u, v, w) => `${u} -- ${v} [weight=${w}];`)}\n}`,
    Pajek: () => `*Vertices ${VERTICES}\n*Edges\n${table()}`,
  };
}

/** Gzip members may follow each other, so gigabytes take no time to make. */
function repeated(before: string, unit: string, mebibytes: number): Buffer {
  const member = gzipSync(unit.repeat(2 ** 20 / unit.length));
  return Buffer.concat([gzipSync(before), ...new Array<Buffer>(mebibytes).fill(member)]);
}

const matrixOf = (size: number): string => `%%MatrixMarket matrix coordinate real general\n${size} ${size} 1\n1 2 1\n`;

const LIMITS: Inputs = {
  '3 GB of newlines, gzip': () => repeated('', '\n', 3000),
  '3 GB of newlines, zstd': () => Buffer.from(`28b52ffd0058${'0200100a'.repeat(24_000)}0300100a`, 'hex'),
  '3 GB of comments after rows': () => repeated('a b\nb c\nc d\n', '#\n', 3000),
  '20 MB line of short cells': () => repeated('', 'a,', 20),
  '200 MB token, table': () => repeated('a ', 'x', 200),
  '200 MB token, XML': () => repeated('<graphml id="', 'x', 200),
  '200 MB token, JSON': () => repeated('{"nodes":["', 'x', 200),
  '200 MB token, GML': () => repeated('graph [ label "', 'x', 200),
  '200 MB of zeros in a JSON object': () => repeated('{"x":[', '0,', 200),
  '49M declared vertices': () => matrixOf(49_000_000),
  '5M declared vertices': () => matrixOf(5_000_000),
};

function measure(command: string, path: string): string {
  const { status, stderr } = spawnSync(process.execPath, ['--import', REPORT, command, 'stats', path], {
    encoding: 'utf8',
    timeout: 120_000,
  });
  if (status === null) return 'no answer';
  const usage = JSON.parse(stderr.trim().split('\n').at(-1)!) as NodeJS.ResourceUsage;
  const seconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  return `${status === 0 ? 'read' : status === 2 ? 'refused' : 'failed'}, ${seconds.toFixed(2)} s, ${usage.maxRSS >> 10} MiB`;
}

const folder = mkdtempSync(join(tmpdir(), 'cutstream-readers-'));
try {
  const path = join(folder, 'input');
  const commands = ['dist/cli.js', ...(process.env.BASELINE ? [process.env.BASELINE] : [])];
  for (const [name, make] of Object.entries(process.argv[2] === 'limits' ? LIMITS : formats())) {
    writeFileSync(path, make());
    console.log(name.padEnd(34), ...commands.map((command) => measure(command, path).padEnd(30)));
  }
} finally {
  rmSync(folder, { recursive: true });
}
