import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import type { SeriesAnswer } from '@cutstream/analysis/changes';
import { type Random, seededRandom } from '@cutstream/core/primitives';
import { EventProducer, growTopic, textOf } from '@cutstream/runtime/kafka';
import { readPartition } from './kafka';
import { dyingBefore, MANIFEST_TEXT, Pipeline } from './kafka-pipeline';
import { type Kind, KIND_FLAGS, KINDS, ROLL_UP, Workload } from './kafka-workload';
import { eventually, type LaunchOptions, type RunningService } from './service';
import { endWorker, WORKER_FAULTS } from './worker-fault';

const EPSILON = 0.2;
const FIRST_PARTITIONS = 3;
const MOST_PARTITIONS = 8;
/** In flow mode the workers drop edges too, and not only the aggregator. */
const SIZES = {
  flow: { vertices: 860, events: 400_000 },
  window: { vertices: 440, events: 200_000 },
  topology: { vertices: 440, events: 120_000 },
  'roll-up': { vertices: 400, events: 20_000 },
};
const WAVE_EVENTS = 500;
const WAVE_PAUSE_MS = 40;
const LONGEST_PAUSE_MS = 3000;

/** Only the entry that completes a record of the history holds this. */
const HISTORY_ENTRY_TEXT = ',"offset":';

const timesLogged = (service: RunningService, message: string) => service.log().split(message).length - 1;

/** Waits until `service` logs `message` more than `before` times. */
function untilLogged(service: RunningService, message: string, before = 0) {
  return eventually(() => expect(timesLogged(service, message), service.log()).toBeGreaterThan(before));
}

/** A running pipeline of one kind, with a stream to feed it and a model to check it against. */
export class Rig {
  readonly pipeline: Pipeline;
  ingest!: RunningService;
  partitions = FIRST_PARTITIONS;
  private readonly workload: Workload;
  private readonly random: Random;
  private producer!: EventProducer;
  /** How many stored windows were found exact, and the end of the last. */
  readonly history = { checked: 0, through: 0 };

  constructor(
    readonly kind: Kind,
    brokers: string,
    seed: number,
  ) {
    this.pipeline = new Pipeline(brokers);
    this.workload = new Workload(kind, seed, SIZES[kind].vertices);
    this.random = seededRandom(seed, KINDS.indexOf(kind), 1);
  }

  /** The topics that it needs in order to make progress. */
  get topics() {
    const { name, topic } = this.pipeline;
    const own = ['summaries', 'advice', 'sparsifier', ...(this.kind === 'roll-up' ? ['history'] : [])];
    return [topic, ...own.map((suffix) => `${name}.${suffix}`)];
  }

  async start() {
    await this.pipeline.createTopic(this.partitions);
    await this.openProducer();
    await this.feed(SIZES[this.kind].events);
    this.ingest = this.startIngest();
    this.startAggregator();
    await this.check();
  }

  startIngest(options: LaunchOptions = WORKER_FAULTS) {
    return this.pipeline.ingest(KIND_FLAGS[this.kind], options);
  }

  startAggregator(options?: LaunchOptions) {
    const history = this.kind === 'roll-up' ? ['--history', '7d'] : [];
    return this.pipeline.aggregate(['--publish-interval', '1s', '--structure-interval', 'off', ...history], options);
  }

  async openProducer() {
    // In topology mode a live pair must stay on its partition, so producers go on as before the topic grew.
    const partitions = this.kind === 'topology' ? FIRST_PARTITIONS : this.partitions;
    const { client, topic } = this.pipeline;
    this.producer = await EventProducer.open(client, { topic, partitions, format: 'avro-batch' });
  }

  /** Events flow from a seeded while before `fault` until after it. */
  async underLoad(fault: () => Promise<void>) {
    let isOver = false;
    const load = async () => {
      // The waves thin out, so that a slow machine is not given ever more work.
      for (let wave = 1; !isOver; wave++) {
        await this.feed(WAVE_EVENTS);
        await sleep(Math.min(wave * WAVE_PAUSE_MS, LONGEST_PAUSE_MS));
      }
    };
    const strike = sleep(200 + 600 * this.random()).then(fault);
    await Promise.all([load(), strike.finally(() => (isOver = true))]);
  }

  /** The totals are exact and the cuts hold, over HTTP and on the output topic. Gives the worst error. */
  async check() {
    const { pipeline, workload } = this;
    const expected = workload.expectedStatus();
    const partitions = Array.from({ length: this.partitions }, () => ({ state: 'ok' }));
    await pipeline.reaches({ ...expected, partitions });
    const follower = await eventually(async () => {
      const follower = await pipeline.follower();
      expect(follower.info?.totalWeight).toBe(expected.totalWeight);
      return follower;
    });
    if (this.kind === 'roll-up') {
      expect(follower.graph().vertices.length).toBeLessThanOrEqual(ROLL_UP);
      await this.checkBounds();
      await this.checkHistory(expected.window!.to);
      return 0;
    }
    const errors = [await pipeline.edges(), follower.edges()].map((edges) => workload.worstCutError(edges));
    expect(Math.max(...errors), `the worst cut in ${this.kind} mode`).toBeLessThanOrEqual(EPSILON);
    return Math.max(...errors);
  }

  /** A part that the next snapshot is sure to have. The first five travel in one request. */
  async middlePart() {
    const records = await readPartition(this.pipeline.client, `${this.pipeline.name}.sparsifier`);
    const lastKey = records.map(({ key }) => textOf(key)).findLast((key) => key.startsWith('snapshot/'))!;
    return Math.min(5, Math.floor(0.75 * Number(lastKey.split('/')[2])));
  }

  /** What the last check found exact. */
  totals() {
    const { events, totalWeight } = this.workload.expectedStatus();
    const windows = this.history.checked > 0 ? `, ${this.history.checked} past windows` : '';
    return `${events} events, total weight ${totalWeight}${windows}`;
  }

  private async ask<Answer>(path: string, body: object) {
    const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
    const response = await this.pipeline.aggregator.fetch(path, request);
    expect(response.status, await response.clone().text()).toBe(200);
    return (await response.json()) as Answer;
  }

  /** A side may split a folded vertex, so only its bounds are promised. */
  private async checkBounds() {
    for (const { side, exact } of this.workload.sampleCuts()) {
      const { lower, upper } = await this.ask<{ lower: number; upper: number }>('/v1/cut', { side });
      expect([lower <= exact, exact <= upper], `${lower} ≤ ${exact} ≤ ${upper}`).toEqual([true, true]);
    }
  }

  /** Every slide since the last check has a stored window, with the exact total. */
  private async checkHistory(liveEnd: number) {
    const { history, workload } = this;
    const ends = workload.windowEnds().filter((end) => end > history.through && end < liveEnd);
    if (ends.length === 0) return;
    const points = await eventually(async () => {
      const { points } = await this.ask<SeriesAnswer>('/v1/cut/series', { side: [workload.idOf(0)], from: ends[0] });
      const stored = points.filter(({ time, live }) => !live && time >= ends[0]);
      expect(stored.map(({ time }) => time)).toEqual(ends);
      return stored;
    });
    expect(points.map(({ totalWeight }) => totalWeight)).toEqual(ends.map((end) => workload.windowTotal(end)));
    history.checked += ends.length;
    history.through = ends.at(-1)!;
  }

  async feed(count = WAVE_EVENTS) {
    const { producer } = this;
    await producer.send(this.workload.next(count));
    await producer.flush();
  }
}

/** Each runs while events flow, and leaves one ingest instance and one aggregator. */
export const PROCESS_FAULTS: Record<string, (rig: Rig) => Promise<void>> = {
  async 'ingest is killed in mid-stream'(rig) {
    await rig.ingest.kill();
    rig.ingest = rig.startIngest();
  },

  async 'ingest is killed in mid-checkpoint'(rig) {
    expect(await rig.ingest.stop()).toBe(0);
    expect(await rig.startIngest(dyingBefore(MANIFEST_TEXT)).exited).toBeNull();
    rig.ingest = rig.startIngest();
  },

  async 'the aggregator is killed in mid-stream'(rig) {
    await rig.pipeline.aggregator.kill();
    rig.startAggregator();
  },

  async 'the aggregator is killed in mid-version'(rig) {
    expect(await rig.pipeline.aggregator.stop()).toBe(0);
    // A rolled-up snapshot is one message, so that aggregator dies while it stores a past graph.
    const text = rig.kind === 'roll-up' ? HISTORY_ENTRY_TEXT : `"part":${await rig.middlePart()},`;
    expect(await rig.startAggregator(dyingBefore(text)).exited).toBeNull();
    rig.startAggregator();
  },

  async 'a worker thread dies'(rig) {
    await rig.ingest.ready();
    await endWorker(rig.ingest);
  },

  async 'ingest goes from 1 to 3 to 1 instances'(rig) {
    const added = [rig.startIngest(), rig.startIngest()];
    for (const instance of added) await untilLogged(instance, 'partition assigned');
    expect(await Promise.all([rig.ingest.stop(), added[0].stop()])).toEqual([0, 0]);
    rig.ingest = added[1];
  },

  async 'an owner is frozen past its session timeout, and wakes'(rig) {
    const frozen = rig.ingest;
    const revoked = timesLogged(frozen, 'partition revoked');
    frozen.child.kill('SIGSTOP');
    rig.ingest = rig.startIngest();
    await rig.ingest.ready();
    await untilLogged(rig.ingest, 'partition assigned', rig.partitions - 1);
    await eventually(async () =>
      expect(await rig.ingest.metric('cutstream_ingest_checkpoint_bytes_total')).toBeTruthy(),
    );
    frozen.child.kill('SIGCONT');
    await untilLogged(frozen, 'partition revoked', revoked);
    expect(await frozen.stop()).toBe(0);
  },

  async 'a partition is added'(rig) {
    rig.partitions = Math.min(rig.partitions + 1, MOST_PARTITIONS);
    await growTopic(rig.pipeline.client, rig.pipeline.topic, rig.partitions);
    // Until the pipeline has noticed a partition, it stores past windows without waiting for that one.
    if (rig.kind === 'roll-up') await rig.pipeline.reaches({ partitions: Array(rig.partitions).fill({}) });
    await rig.openProducer();
  },

  async 'two aggregators run at once'(rig) {
    const first = rig.pipeline.aggregator;
    const second = rig.startAggregator();
    await second.ready();
    const { version } = await second.status();
    await eventually(async () => expect((await second.status()).version).toBeGreaterThan(version + 1));
    expect(await first.stop()).toBe(0);
  },
};

/**
 * Lets each pipeline meet its fault under load, while `onCluster` strikes the brokers under them all. Then checks them,
 * and gives the worst cut error.
 */
export async function survive(faults: string[], rigs: Rig[], onCluster?: () => Promise<void>) {
  let clusterFault: Promise<void> | undefined;
  const errors = rigs.map(async (rig, index) => {
    await rig.underLoad(
      async () => void (await Promise.all([(clusterFault ??= onCluster?.()), PROCESS_FAULTS[faults[index]](rig)])),
    );
    // Only a pipeline that has recovered can take these in.
    await rig.feed();
    return rig.check();
  });
  return Math.max(...(await Promise.all(errors)));
}
