import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { deleteBefore, ensureTopic, type KafkaClient } from '@cutstream/runtime/kafka';
import { LocalCluster } from '../../scripts/kafka/local-cluster';
import { canRunLocalBroker, kafkaClient, readPartition, uniqueName, withAdmin } from '../support/kafka';
import { ClusterUnderTest } from '../support/kafka-cluster-faults';
import { produceWithJava } from '../support/kafka-java';
import { edge, newPipeline, type Pipeline } from '../support/kafka-pipeline';
import { eventually, type RunningService } from '../support/service';

const joins = (ingest: RunningService) => ingest.log().split('joined the group').length - 1;

describe.skipIf(!canRunLocalBroker)('a cluster of three brokers', { timeout: 300_000 }, () => {
  let cluster: LocalCluster;
  let client: KafkaClient;

  const watching = (...topics: string[]) => new ClusterUnderTest(cluster, client, topics);
  const ownTopics = ({ name, topic }: Pipeline) => [
    topic,
    ...['summaries', 'advice', 'sparsifier'].map((own) => `${name}.${own}`),
  ];

  async function createOn(topic: string, replicas: number[][]) {
    const replicaAssignment = replicas.map((replicas, partition) => ({ partition, replicas }));
    await withAdmin(client, (admin) =>
      admin.createTopics({ topics: [{ topic, replicaAssignment }], waitForLeaders: false }),
    );
  }

  async function killUntilOffline(nodeId: number, topic: string, partition: number) {
    await cluster.brokers[nodeId].kill();
    await eventually(async () => expect((await watching().partitionsOf(topic))[partition].leader).toBe(-1));
  }

  beforeAll(async () => {
    cluster = await LocalCluster.start();
    client = kafkaClient(cluster.address());
  }, 300_000);

  afterEach(() => watching().heal());

  afterAll(async () => {
    client?.close();
    await cluster?.remove();
  });

  it('is followed when the one broker in --brokers is killed, and another restarts', async () => {
    const pipeline = newPipeline(undefined, cluster.address());
    const seed = ['--brokers', cluster.brokers[0].address()];
    await pipeline.createTopic(3);
    const writeToAll = () => Promise.all([0, 1, 2].map((partition) => pipeline.write(partition, [edge('a', 'b', 2)])));
    await writeToAll();
    pipeline.ingest(seed);
    pipeline.aggregate(seed);
    await pipeline.reaches({ events: 3, warnings: [] });
    const target = watching(...ownTopics(pipeline));
    expect((await target.partitionsOf(`${pipeline.name}.summaries`))[0].replicas).toHaveLength(3);

    await cluster.brokers[0].kill();
    await target.without(0);
    await cluster.brokers[1].stop();
    await cluster.brokers[1].launch();
    await writeToAll();
    await pipeline.reaches({ events: 6, totalWeight: 12, warnings: [] });
    await eventually(async () => expect((await pipeline.follower()).info?.totalWeight).toBe(12));
  });

  it("starts a pipeline, and trims a topic, while someone else's topic has no leader", async () => {
    const foreign = uniqueName('foreign');
    await createOn(foreign, [[2]]);
    await killUntilOffline(2, foreign, 0);

    const pipeline = newPipeline(undefined, cluster.address());
    await pipeline.createTopic(2);
    await pipeline.write(1, [edge('a', 'b', 2)]);
    pipeline.ingest();
    pipeline.aggregate();
    await pipeline.reaches({ events: 1, totalWeight: 2, warnings: [] });
    await deleteBefore(client, pipeline.topic, 1, 1);
    expect(await readPartition(client, pipeline.topic, 1)).toEqual([]);
  });

  it('goes on past an offline input partition and names it, also after a restart', async () => {
    const pipeline = newPipeline(undefined, cluster.address());
    await createOn(pipeline.topic, [[0], [2], [1]]);
    await pipeline.write(1, [edge('a', 'b', 1)]);
    const first = pipeline.ingest();
    pipeline.aggregate();
    await pipeline.reaches({ events: 1, warnings: [] });
    await first.stop();
    await pipeline.write(1, [edge('a', 'b', 2)]);
    const states = (...all: string[]) => all.map((state) => ({ state }));
    const warnings = [expect.stringMatching(/partition 1 .*offline.*no leader/)];

    await killUntilOffline(2, pipeline.topic, 1);
    const second = pipeline.ingest();
    await pipeline.write(0, [edge('b', 'c', 4)]);
    await pipeline.reaches({ events: 2, totalWeight: 5, partitions: states('ok', 'offline', 'ok'), warnings });
    await watching().heal();
    await pipeline.reaches({ events: 3, totalWeight: 7, partitions: states('ok', 'ok', 'ok'), warnings: [] });

    await killUntilOffline(2, pipeline.topic, 1);
    await pipeline.write(2, [edge('c', 'd', 8)]);
    await pipeline.reaches({ events: 4, totalWeight: 15, partitions: states('ok', 'offline', 'ok'), warnings });
    expect(second.log()).toContain(`cannot read partition 1 of ${pipeline.topic}`);
  });

  it("reads a backlog of the Java producer's small batches under each codec, and the probes answer", async () => {
    const pipeline = newPipeline(undefined, cluster.address());
    await createOn(pipeline.topic, Array.from({ length: 12 }, (_, partition) => [partition % 3])); // prettier-ignore
    const codecs = ['none', 'gzip', 'snappy', 'lz4', 'zstd'];
    await produceWithJava(cluster.address(), codecs.map((codec) => [pipeline.topic, codec]), { events: 10_000, batchBytes: 256 }); // prettier-ignore

    const ingest = pipeline.ingest(['--session-timeout', '10s']);
    pipeline.aggregate();
    await ingest.ready();
    let isRead = false;
    const probe = async () => {
      for (; !isRead; await sleep(50)) {
        expect((await ingest.fetch('/healthz', { signal: AbortSignal.timeout(10_000) })).status).toBe(200);
      }
    };
    const reading = pipeline.reaches({ events: 50_000, rejected: 0, totalWeight: 100_000 });
    await Promise.all([probe(), reading.finally(() => (isRead = true))]);
    expect(joins(ingest)).toBe(1);
  });

  it('warns when the checkpoints have one copy, which --replication-factor decides', async () => {
    const pipeline = newPipeline(undefined, cluster.address());
    await ensureTopic(client, { name: pipeline.topic });
    const ingest = pipeline.ingest(['--replication-factor', '1']);
    pipeline.aggregate();
    const warning = expect.stringMatching(/checkpoints have one copy in a cluster of 3 brokers/);
    await pipeline.reaches({ partitions: [{ state: 'ok' }], warnings: [warning] });
    expect(ingest.log()).toEqual(warning);
  });
});
