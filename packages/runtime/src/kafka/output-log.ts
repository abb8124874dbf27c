import { messageOf } from '@cutstream/core/primitives';
import { asBuffer } from '../kafka-records';
import type { OutputLog, OutputVersion } from '../ports';
import type { KafkaClient } from './client';
import { tail, textOf } from './reading';
import { topicsOf, type TopicSpec } from './topic-specs';
import { deleteBefore, ensureTopic, topicSettings } from './topics';

const KEY = /^(snapshot|delta)\/(\d+)\/(\d+)$/;

/**
 * Publishes versions to one partition, keyed KIND/VERSION/PART. After each snapshot it deletes what precedes the one
 * before, so the topic stays bounded and always holds a whole version, however many aggregators write to it.
 */
export class KafkaOutputLog implements OutputLog {
  private readonly topic: TopicSpec;
  private previousSnapshot?: number;

  constructor(
    private readonly client: KafkaClient,
    name: string,
  ) {
    this.topic = topicsOf(name).output;
  }

  async lastVersion(): Promise<number> {
    const { name } = this.topic;
    await ensureTopic(this.client, this.topic);
    const limits = ['retention.ms', 'retention.bytes'];
    const settings = await topicSettings(this.client, name, limits, "that retention spares the output's only snapshot");
    for (const limit of limits.filter((setting) => (settings[setting] ?? '-1') !== '-1')) {
      this.client.warnOfRisk(`retention can delete the only snapshot in ${name}; set its ${limit} to -1`);
    }
    let last = 0;
    for await (const { records, atEnd } of tail(this.client, name, 0)) {
      for (const { key, offset } of records) {
        const [, kind, version = 0, part] = KEY.exec(textOf(key)) ?? [];
        last = Math.max(last, Number(version));
        if (kind === 'snapshot' && part === '0') this.previousSnapshot = offset;
      }
      if (atEnd) break;
    }
    return last;
  }

  async publish({ version, kind, messages }: OutputVersion): Promise<void> {
    const records = messages.map((value, part) => ({ key: `${kind}/${version}/${part}`, value: asBuffer(value) }));
    const offset = await this.client.append(this.topic.name, 0, records);
    if (kind !== 'snapshot') return;
    if (this.previousSnapshot) await this.trim(this.previousSnapshot);
    this.previousSnapshot = offset;
  }

  stop(): Promise<void> {
    return Promise.resolve();
  }

  /** A failure is left to the next snapshot, and does not hold up publishing. */
  private async trim(offset: number): Promise<void> {
    const { name } = this.topic;
    await deleteBefore(this.client, name, 0, offset).catch((error: unknown) => {
      this.client.logger.warn(`could not delete old versions from ${name}: ${messageOf(error)}`);
    });
  }
}
