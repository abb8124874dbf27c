import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seededRandom } from '@cutstream/core/primitives';
import { randomHyperedges } from '@cutstream/core/testing';
import { describe, expect, it } from 'vitest';
import { cutstream, scratchFolder } from '../support/cli';
import { needData } from '../support/data';
import { startService } from '../support/service';

type Row = { members: string[]; weight: number };

function rowsOf(tsv: string): Row[] {
  const rows = tsv
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
  return rows.map(([weight, ...members]) => ({ members, weight: Number(weight) }));
}

function cutOf(rows: Row[], side: string[]) {
  const inside = new Set(side);
  const split = rows.filter(({ members }) => new Set(members.map((id) => inside.has(id))).size === 2);
  return split.reduce((sum, { weight }) => sum + weight, 0);
}

function events(vertexCount: number, count: number): Row[] {
  return randomHyperedges(vertexCount, count, 10, 1, seededRandom(1)).map(([members, weight]) => ({
    members: members.map((vertex) => `v${vertex}`),
    weight,
  }));
}

const asLines = (rows: object[]) => rows.map((row) => `${JSON.stringify(row)}\n`).join('');

describe('hypergraph files', () => {
  it('keeps at most half of congress-bills at epsilon 0.3, and no cut found is further off', async (context) => {
    const input = needData(context, 'hypergraphs/hyperedges-congress-bills.txt');
    const { stdout } = await cutstream(['sparsify', '--hypergraph', input, '--epsilon', '0.3']);
    expect(rowsOf(stdout).length).toBeLessThanOrEqual(84_799 / 2);
    const verified = await cutstream(['verify', '--hypergraph', input, '-', '--epsilon', '0.3'], { input: stdout });
    const { worstCut, cut, ...figures } = JSON.parse(verified.stdout);
    expect({ code: verified.code, ...figures }).toMatchObject({
      code: 0,
      spectral: null,
      foreignEdges: 0,
      certified: false,
    });
    const whole = readFileSync(input, 'utf8')
      .trim()
      .split('\n')
      .map((line) => ({ members: line.split(','), weight: 1 }));
    expect(Math.abs(cutOf(rowsOf(stdout), cut.side) / cutOf(whole, cut.side) - 1)).toBeCloseTo(worstCut, 9);
  }, 300_000);

  it('reads hMETIS with both kinds of weight, and then its own output', async (context) => {
    const first = await cutstream([
      'sparsify',
      '--hypergraph',
      needData(context, 'formats/hypergraph_with_node_and_edge_weights.hgr'),
    ]);
    expect(first.stderr).toContain('7 vertices, 4 hyperedges, total weight 17');
    expect((await cutstream(['sparsify', '--hypergraph', '-'], { input: first.stdout })).stdout).toBe(first.stdout);
  });

  it.each([[[]], [['--draws']], [['--no-certify']], [['--guarantee', 'proven']]])(
    'shrinks events with %j, and every cut holds',
    async (flags) => {
      const input = join(scratchFolder(), 'events.ndjson');
      writeFileSync(input, asLines(events(14, 8000)));
      const { stdout } = await cutstream(['sparsify', '--hypergraph', input, '--epsilon', '0.4', ...flags]);
      expect(rowsOf(stdout).length).toBeLessThan(2000);
      const verified = await cutstream(['verify', '--hypergraph', input, '-', '--epsilon', '0.4'], { input: stdout });
      expect(JSON.parse(verified.stdout)).toMatchObject({ exhaustive: true, certified: true, foreignEdges: 0 });
    },
  );

  it('fails a sparsifier that loses a hyperedge, and names the cut', async () => {
    const input = join(scratchFolder(), 'groups.txt');
    writeFileSync(input, 'a,b,c\nc,d\n');
    const { code, stdout } = await cutstream(['verify', '--hypergraph', input, '-', '--epsilon', '0.3'], {
      input: '1\ta\tb\tc\n',
    });
    expect({ code, ...JSON.parse(stdout) }).toMatchObject({ code: 1, worstCut: 1, cut: { side: ['d'] } });
  });

  it.each([
    [['--hypergraph', '--output-format', 'graphml'], 'cannot hold hyperedges'],
    [['--hypergraph', '--method', 'resistance'], 'is for graphs'],
    [['--draws'], 'needs --hypergraph'],
    [['--guarantee', 'proven', '--max-edges', '5'], 'sets the size itself'],
  ])('refuses %j', async (flags, message) => {
    const { code, stderr } = await cutstream(['sparsify', '-', ...flags], { input: 'a,b\n' });
    expect({ code, stderr }).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });
});

describe('hyperedges through serve', () => {
  it('samples them beside edges, answers cuts, and goes on after a crash', async () => {
    const flags = ['serve', '--epsilon', '0.3', '--data-dir', scratchFolder(), '--watch', 'teens=v1*'];
    const rows = events(200, 70_000);
    const sent = rows.map((row) =>
      row.members.length > 2 ? row : { source: row.members[0], target: row.members[1], weight: row.weight },
    );
    const first = await startService(flags);
    expect((await first.post(sent.slice(0, 60_000))).status).toBe(200);
    await first.kill();
    const service = await startService(flags);
    await service.post(sent.slice(60_000));

    const status = await service.status();
    const total = rows.reduce((sum, { members, weight }) => sum + (new Set(members).size > 1 ? weight : 0), 0);
    expect(status).toMatchObject({
      events: 70_000,
      rejected: 0,
      totalWeight: expect.closeTo(total, 5),
      accuracy: { guarantee: 'estimated', alarm: false },
    });
    expect(status.hyperedges).toBeLessThan(6000);
    const teens = Array.from({ length: 200 }, (_, vertex) => `v${vertex}`).filter((id) => id.startsWith('v1'));
    expect(status.watched[0].exact).toBeCloseTo(cutOf(rows, teens), 5);

    const published = rowsOf(await service.text('/v1/sparsifier?format=hyperedges'));
    expect(published).toHaveLength(status.edges + status.hyperedges);
    expect(rowsOf(await service.text('/v1/sparsifier?format=tsv'))).toEqual(published);
    expect((await service.fetch('/v1/sparsifier?format=graphml')).status).toBe(400);
    for (const side of [['v0'], ['v3', 'v4', 'v5'], teens]) {
      const request = {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ side }),
      };
      const { value, lower, upper } = (await (await service.fetch('/v1/cut', request)).json()) as Record<
        string,
        number
      >;
      expect(value).toBeCloseTo(cutOf(published, side), 5);
      expect(cutOf(rows, side)).toSatisfy((truth: number) => truth >= lower && truth <= upper);
    }
  }, 300_000);

  it('rejects them in topology mode, with the cause', async () => {
    const service = await startService(['serve', '--mode', 'topology']);
    await service.post([{ members: ['a', 'b', 'c'] }, { source: 'a', target: 'b' }]);
    const status = await service.status();
    expect(status).toMatchObject({ events: 1, rejected: 1 });
    expect(JSON.stringify(status.partitions)).toContain('hyperedges need flow mode');
  });
});
