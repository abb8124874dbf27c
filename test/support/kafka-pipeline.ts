import { expect, onTestFinished } from 'vitest';
import type { Status } from '@cutstream/formats/api';
import { SparsifierFollower } from '@cutstream/formats/output';
import { ensureTopic } from '@cutstream/runtime/kafka';
import { BROKERS, kafkaClient, readPartition, uniqueName } from './kafka';
import { eventually, type LaunchOptions, launchService, type RunningService } from './service';

/** Options for a service that is to be killed at the moment when it would first send `text` to the broker. */
export function dyingBefore(text: string): LaunchOptions {
  return { nodeArgs: ['--import', new URL('kafka-die-before.mjs', import.meta.url).href], env: { DIE_BEFORE: text } };
}

/** Only a frame's manifest holds this. */
export const MANIFEST_TEXT = '"chunks":';

/** An input topic, and real `ingest` and `aggregate` processes under one name. */
export class Pipeline {
  readonly name = uniqueName('pipeline');
  readonly topic = uniqueName('edges');
  readonly client;
  /** The one started last. */
  aggregator!: RunningService;
  private readonly services: RunningService[] = [];

  constructor(readonly brokers = BROKERS) {
    this.client = kafkaClient(brokers);
  }

  async createTopic(partitions: number, settings?: Record<string, string | number>) {
    await ensureTopic(this.client, { name: this.topic, settings }, partitions);
  }

  ingest(flags: string[] = [], options?: LaunchOptions) {
    return this.launch(
      ['ingest', '--topic', this.topic, '--session-timeout', '3s', '--workers', '1', ...flags],
      options,
    );
  }

  aggregate(flags: string[] = [], options?: LaunchOptions) {
    return (this.aggregator = this.launch(['aggregate', ...flags], options));
  }

  /** Writes each event as JSON, and text as it is. */
  write(partition: number, events: (object | string)[]) {
    const messages = events.map((event) => ({ value: typeof event === 'string' ? event : JSON.stringify(event) }));
    return this.client.append(this.topic, partition, messages);
  }

  /** Waits for a status with these fields. */
  async reaches(expected: object, aggregator = this.aggregator): Promise<Status> {
    await aggregator.ready();
    try {
      return await eventually(async () => {
        const status = await aggregator.status();
        expect(status).toMatchObject(expected);
        return status;
      });
    } catch (error) {
      console.error(JSON.stringify(await aggregator.status().catch(String)));
      console.error(
        this.services
          .slice(-6)
          .map((service) => service.log().slice(-3000))
          .join('\n'),
      );
      throw error;
    }
  }

  /** The sparsifier's rows, as HTTP serves them. */
  async edges(aggregator = this.aggregator) {
    const rows = (await aggregator.text('/v1/sparsifier?format=tsv')).trimEnd().split('\n').slice(1);
    return rows.map((row) => row.split('\t')).map(([source, target, weight]) => ({ source, target, weight: +weight }));
  }

  /** What a new consumer of the output topic makes of it. */
  async follower() {
    const follower = new SparsifierFollower();
    for (const { value } of await readPartition(this.client, `${this.name}.sparsifier`)) follower.push(value!);
    return follower;
  }

  async close() {
    this.client.close();
    await Promise.all(this.services.map((service) => service.kill()));
  }

  private launch([command, ...flags]: string[], options?: LaunchOptions) {
    // A test that has timed out runs on, and must leave no process behind.
    this.client.signal.throwIfAborted();
    const args = [command, '--brokers', this.brokers, '--name', this.name, ...flags];
    const service = launchService(args, { ...options, keep: true });
    this.services.push(service);
    return service;
  }
}

/** A pipeline that ends with the test. A concurrent test passes its context's `onTestFinished`. */
export function newPipeline(whenDone = onTestFinished, brokers?: string) {
  const pipeline = new Pipeline(brokers);
  whenDone(() => pipeline.close());
  return pipeline;
}

export const edge = (source: string, target: string, weight = 1) => ({ source, target, weight });

/** Edges in a form that compares equal whatever their order and direction. */
export const asLines = (edges: ReturnType<typeof edge>[]) =>
  edges.map(({ source, target, weight }) => `${[source, target].sort().join(' ')} ${weight}`).sort();
