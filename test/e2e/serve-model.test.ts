import { seededRandom } from '@cutstream/core/primitives';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/cli';
import { type RunningService, startService } from '../support/service';

const MINUTE = 60_000;
const WINDOW = 10 * MINUTE;
const STEPS = 24;
const SEEDS = Number(process.env.CUTSTREAM_MODEL_SEEDS ?? 4);

interface Event {
  source: string;
  target: string;
  weight: number;
  time: number;
  op?: 'delete';
}

/** The service as a list of accepted events, from which every answer follows. */
class Model {
  readonly events: Event[] = [];
  rejected = 0;

  constructor(readonly kind: 'flow' | 'window' | 'topology') {}

  edges(window?: { from: number; to: number }) {
    const links = this.events.filter(({ source, target }) => source !== target);
    if (window) return links.filter(({ time }) => time >= window.from && time < window.to);
    if (this.kind === 'flow') return links;
    const last = new Map(links.map((link) => [[link.source, link.target].sort().join(), link]));
    return [...last.values()].filter(({ op }) => op === undefined);
  }
}

const weightOf = (edges: Event[]) => edges.reduce((sum, { weight }) => sum + weight, 0);

async function expectModel(service: RunningService, model: Model, network: number, rollUp?: number) {
  const status = await service.status();
  const edges = model.edges(status.window);
  expect(status).toMatchObject({ events: model.events.length, rejected: model.rejected, totalWeight: weightOf(edges) });
  expect(status.vertices).toBeLessThanOrEqual(rollUp ?? Infinity);
  if (model.kind === 'window') {
    expect(status.window!.to).toBeLessThanOrEqual(Date.now() + 3 * MINUTE + WINDOW / 4);
    expect(status.window!.to).toBeGreaterThan(Date.now() - 6 * MINUTE);
  }
  const isInside = (id: string) => id.startsWith(`10.${network}.`);
  const truth = weightOf(edges.filter(({ source, target }) => isInside(source) !== isInside(target)));
  const body = JSON.stringify({ cidrs: [`10.${network}.0.0/16`] });
  const cut = await service.fetch('/v1/cut', { method: 'POST', headers: { 'content-type': 'application/json' }, body });
  const { lower, upper, version } = await cut.json();
  // The window may have moved on between the two requests.
  if (version !== status.version) return;
  expect(lower).toBeLessThanOrEqual(truth * (1 + 1e-9));
  expect(upper ?? Infinity).toBeGreaterThanOrEqual(truth * (1 - 1e-9));
}

test.each(Array.from({ length: SEEDS }, (_, seed) => seed))(
  'serve follows a plain model through posts, skewed clocks, retries and restarts (seed %d)',
  async (seed) => {
    const random = seededRandom(seed, 0x30de1);
    const below = (limit: number) => Math.floor(random() * limit);
    const pick = <Item>(items: Item[]) => items[below(items.length)];
    const model = new Model((['window', 'flow', 'window', 'topology'] as const)[seed % 4]);
    const fixed = {
      flow: [],
      window: ['--window', '10m', '--slide', pick(['1m', '2m'])],
      topology: ['--mode', 'topology'],
    }[model.kind];
    const folder = scratchFolder();
    let rollUp = model.kind !== 'topology' && seed % 4 > 0 && random() < 0.7 ? 60 : undefined;
    // These may differ from one start to the next.
    const start = () => {
      if (model.kind === 'flow' && random() < 0.3) rollUp = pick([40, 90]);
      const optional = [
        ['--watch', 'west=10.1.0.0/16'],
        ['--history', '1h'],
        ['--max-vertices', '700'],
        ['--unit', 'bytes'],
      ];
      const flags = [...fixed, ...optional.filter(() => random() < 0.5).flat()];
      return startService(['serve', '--data-dir', folder, ...flags, ...(rollUp ? ['--roll-up', `${rollUp}`] : [])]);
    };
    const address = () => `10.${below(4)}.${below(4)}.${Math.floor(40 * random() ** 3)}`;
    const batch = (skew: number): Event[] =>
      Array.from({ length: pick([1, 2, 40, 3000]) }, () => ({
        source: address(),
        target: address(),
        weight: 1 + below(1000),
        time: Date.now() + skew - below(MINUTE),
        op: model.kind === 'topology' && random() < 0.2 ? 'delete' : undefined,
      }));

    let service = await start();
    const sent: { body: string; headers: Record<string, string> }[] = [];
    const send = async (events: Event[], badLines: number, wait = random() < 0.5) => {
      const headers = { 'idempotency-key': `request ${sent.length}` };
      const lines = [...events.map((event) => JSON.stringify(event)), ...Array(badLines).fill('{"source":')];
      const body = lines.join('\n');
      const answer = await (await service.post(body, { wait, headers })).json();
      expect(answer).toMatchObject({ accepted: events.length, rejected: badLines });
      sent.push({ body, headers });
      model.events.push(...events);
      model.rejected += badLines;
      return answer;
    };

    await send(batch(0), 0);
    for (let step = 0; step < STEPS; step++) {
      const action = pick(['post', 'post', 'post', 'skewed', 'skewed', 'file', 'conflict', 'restart']);
      if (action === 'post') await send(batch(0), pick([0, 0, 3]));
      if (action === 'skewed') {
        const skew = pick([-120, -30, 30, 120]) * MINUTE;
        const events = batch(skew);
        const answer = await send(events, 0);
        const counts = { early: skew > 0 ? events.length : 0, late: skew < 0 ? events.length : 0 };
        if (model.kind === 'window') expect(answer).toMatchObject(counts);
      }
      if (action === 'file') {
        const events = batch(0).map((event) => ({ ...event, op: undefined }));
        const rows = events.map(({ source, target, weight, time }) => `${source},${target},${weight},${time}\n`);
        const answer = await service.post(`source,target,weight,time\n${rows.join('')}`, {
          headers: { 'content-type': 'text/csv' },
        });
        expect(await answer.json()).toMatchObject({ accepted: events.length });
        model.events.push(...events);
      }
      if (action === 'conflict') expect((await service.post(batch(0), pick(sent))).status).toBe(422);
      if (action === 'restart') {
        await (random() < 0.7 ? service.kill() : service.stop());
        service = await start();
      }
      const retry = pick(sent);
      expect(await (await service.post(retry.body, retry)).json()).toMatchObject({ duplicate: true });
      await send(batch(0).slice(0, 1), 0, true);
      await expectModel(service, model, below(4), rollUp);
    }
  },
);
