import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import kafkajs, { type AclEntry } from 'kafkajs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { ensureTopic, growTopic, type PlannedAcl, type PlannedTopic } from '@cutstream/runtime/kafka';
import { LocalBroker } from '../../scripts/kafka/local-broker';
import { cutstream } from '../support/cli';
import { canRunLocalBroker, readPartition, withAdmin } from '../support/kafka';
import { compilePlugin } from '../support/kafka-java';
import { edge, newPipeline, type Pipeline } from '../support/kafka-pipeline';
import { eventually } from '../support/service';

const { AclOperationTypes, AclPermissionTypes, AclResourceTypes, ConfigResourceTypes, ResourcePatternTypes } = kafkajs;
const PASSWORD = 'a-made-up-password';
const WINDOW = ['--window', '2h', '--slide', '1h'];
const HOUR = 3_600_000;
/** What an administrator gives `cutstream topics` on this cluster. */
const ALLOWED = 'segment.bytes=52428800,dead-letters:max.message.bytes=8388608';

type Acl = PlannedAcl & { principal: string };

describe
  .skipIf(!canRunLocalBroker)
  .concurrent('a broker with ACLs and a policy for new topics', { timeout: 300_000 }, () => {
    let folder: string;
    let broker: LocalBroker;

    const as = (user: string) => [
      '--brokers',
      broker.address('SASL'),
      '--kafka-sasl',
      'plain',
      '--kafka-username',
      user,
    ];
    const login = { env: { CUTSTREAM_KAFKA_PASSWORD: PASSWORD } };
    const ingest = (pipeline: Pipeline, flags: string[] = []) => pipeline.ingest([...as('sampler'), ...flags], login);
    const aggregate = (pipeline: Pipeline, flags: string[] = []) =>
      pipeline.aggregate([...as('merger'), ...flags], login);

    async function printedPlan({ name, topic }: Pipeline, ...flags: string[]) {
      const principals = ['--ingest-principal', 'User:sampler', '--aggregate-principal', 'merger'];
      const args = ['--name', name, '--topic', topic, '--partitions', '2', '--json', ...principals, ...flags];
      return JSON.parse((await cutstream(['topics', ...args])).stdout) as { topics: PlannedTopic[]; acls: Acl[] };
    }

    function grant({ client }: Pipeline, acls: Acl[], except = '') {
      const acl = acls.flatMap(({ principal, resourceType, name, operations }) =>
        operations
          .filter((operation) => operation !== except)
          .map((operation): AclEntry => ({
            principal,
            host: '*',
            resourceType: resourceType === 'topic' ? AclResourceTypes.TOPIC : AclResourceTypes.GROUP,
            resourceName: name,
            resourcePatternType: ResourcePatternTypes.LITERAL,
            operation: AclOperationTypes[operation.replace(/\B[A-Z]/, '_$&').toUpperCase() as 'READ'],
            permissionType: AclPermissionTypes.ALLOW,
          })),
      );
      return withAdmin(client, (admin) => admin.createAcls({ acl }));
    }

    async function settingsOf({ client, name }: Pipeline, suffix: string) {
      const resources = [{ type: ConfigResourceTypes.TOPIC, name: `${name}.${suffix}` }];
      const answer = await withAdmin(client, (admin) => admin.describeConfigs({ resources, includeSynonyms: false }));
      const own = answer.resources[0].configEntries.filter(({ configSource }) => configSource === 1);
      return Object.fromEntries(own.map(({ configName, configValue }) => [configName, configValue]));
    }

    beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), 'cutstream-'));
      await compilePlugin('ManagedPolicy', folder);
      const users = ['sampler', 'merger'].map((user) => `user_${user}="${PASSWORD}"`).join(' ');
      broker = await LocalBroker.start({
        listeners: { SASL: 'SASL_PLAINTEXT' },
        plugins: folder,
        settings: {
          'authorizer.class.name': 'org.apache.kafka.metadata.authorizer.StandardAuthorizer',
          'super.users': 'User:ANONYMOUS',
          'create.topic.policy.class.name': 'ManagedPolicy',
          'log.retention.bytes': 2 ** 30,
          'sasl.enabled.mechanisms': 'PLAIN',
          'listener.name.sasl.plain.sasl.jaas.config': `org.apache.kafka.common.security.plain.PlainLoginModule required ${users};`,
        },
      });
    }, 300_000);

    afterAll(async () => {
      await broker?.remove();
      rmSync(folder, { recursive: true, force: true });
    });

    it('runs a pipeline on just the printed topics and rights, and waits for more partitions', async ({
      onTestFinished,
    }) => {
      const pipeline = newPipeline(onTestFinished, broker.address());
      const { client, name } = pipeline;
      const { topics, acls } = await printedPlan(pipeline, '--history', '--topic-config', ALLOWED);
      expect(acls.flatMap(({ operations }) => operations).join()).not.toMatch(/Create|Alter/);
      await pipeline.createTopic(2);
      for (const topic of topics) await ensureTopic(client, topic, topic.partitions);
      await grant(pipeline, acls);
      const at = (hour: number) => ({ ...edge('a', 'b', 2 ** hour), time: Date.UTC(2021, 0, 1) + hour * HOUR });
      await pipeline.write(0, [at(0), at(1), at(2), 'junk']);

      const first = aggregate(pipeline, ['--history', '7d']);
      const sampler = ingest(pipeline, WINDOW);
      await pipeline.reaches({ events: 3, rejected: 1, totalWeight: 6 });
      await eventually(async () => expect(await readPartition(client, `${name}.history`, 1)).not.toEqual([]));
      expect(await readPartition(client, `${name}.dead-letters`)).toHaveLength(1);
      // Each aggregator begins with a snapshot, and the third one deletes the first.
      const aggregators = [first];
      for (let restart = 0; restart <= 2; restart++) {
        const { version } = await pipeline.reaches({ events: 3 });
        await eventually(async () => expect((await pipeline.follower()).info?.version).toBeGreaterThanOrEqual(version));
        if (restart === 2) break;
        expect(await pipeline.aggregator.stop()).toBe(0);
        aggregators.push(aggregate(pipeline, ['--history', '7d']));
      }
      await eventually(async () => expect(await client.offset(`${name}.sparsifier`, 0, 'start')).toBeGreaterThan(0));
      for (const service of [sampler, ...aggregators]) expect(service.log()).not.toMatch(/authoriz|ACLs|grant /i);
      const [{ partitions }] = await withAdmin(client, (admin) => admin.fetchOffsets({ groupId: name }));
      expect(partitions).toContainEqual(expect.objectContaining({ partition: 0, offset: '4' }));

      await growTopic(client, pipeline.topic, 3);
      await eventually(() => expect(sampler.log()).toMatch(/summaries 3 partitions.*an administrator must add them/));
      await Promise.all([1, 2].map((partition) => pipeline.write(partition, [at(2)])));
      await pipeline.reaches({ events: 4, partitions: [{ state: 'ok' }, { state: 'ok' }, { state: 'missing' }] });
      await growTopic(client, `${name}.summaries`, 3);
      await pipeline.reaches({ events: 5, totalWeight: 14 });
    });

    it('creates its topics within the policy, needing no Alter when the aggregator is first', async ({
      onTestFinished,
    }) => {
      const pipeline = newPipeline(onTestFinished, broker.address());
      await pipeline.createTopic(2);
      await grant(pipeline, (await printedPlan(pipeline, '--self-managed')).acls, 'Alter');
      await pipeline.write(1, [edge('a', 'b')]);
      await aggregate(pipeline).ready();
      const sampler = ingest(pipeline, [
        '--topic-config',
        'summaries:segment.ms=700000',
        '--topic-config',
        'flush.ms=5000',
      ]);
      await pipeline.reaches({ events: 1, warnings: [] });

      expect(sampler.log()).toMatch(/refused topic .*lower than the minimum allowed value of 52428800/);
      expect(await settingsOf(pipeline, 'summaries')).toEqual({
        'cleanup.policy': 'compact',
        'segment.bytes': '52428800',
        'segment.ms': '700000',
        'delete.retention.ms': '600000',
        'flush.ms': '5000',
      });
      expect(await settingsOf(pipeline, 'dead-letters')).toMatchObject({ 'max.message.bytes': '8388608' });
      expect(await settingsOf(pipeline, 'sparsifier')).toMatchObject({ 'retention.ms': '-1', 'retention.bytes': '-1' });
    });

    it('says what it cannot check without DescribeConfigs', async ({ onTestFinished }) => {
      const pipeline = newPipeline(onTestFinished, broker.address());
      await pipeline.createTopic(2);
      await grant(pipeline, (await printedPlan(pipeline, '--self-managed')).acls, 'DescribeConfigs');
      const sampler = ingest(pipeline);
      aggregate(pipeline);
      const warning = expect.stringMatching(
        /cannot check .* delete checkpoints; grant DescribeConfigs on topic .*summaries/,
      );
      await pipeline.reaches({
        partitions: [{ state: 'ok' }, { state: 'ok' }],
        warnings: expect.arrayContaining([warning]),
      });
      expect(sampler.log()).toEqual(warning);
    });

    it('warns of an output topic that has a limit on its size', async ({ onTestFinished }) => {
      const pipeline = newPipeline(onTestFinished, broker.address());
      await ensureTopic(pipeline.client, { name: `${pipeline.name}.sparsifier`, settings: { 'retention.ms': -1 } });
      pipeline.aggregate();
      await pipeline.reaches({
        warnings: expect.arrayContaining([expect.stringContaining('set its retention.bytes to -1')]),
      });
    });

    it("stops with the broker's reason when the user's own choice is refused, or a right is missing", async ({
      onTestFinished,
    }) => {
      const pipeline = newPipeline(onTestFinished, broker.address());
      const refusals = [
        [pipeline.ingest(['--topic-config', 'segment.bytes=2000000']), /'2000000' is lower than .*--topic-config/],
        [pipeline.ingest(['--replication-factor', '3']), /only 1 broker.*--replication-factor/],
        [ingest(pipeline), /Not authorized.*`cutstream topics` prints/],
      ] as const;
      for (const [service, message] of refusals) {
        expect(await service.exited).toBe(1);
        expect(service.log()).toMatch(message);
      }
    });
  });
