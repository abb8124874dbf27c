import {
  HISTORY_PARTITIONS,
  type NewTopicOptions,
  topicsOf,
  type TopicSettings,
  type TopicSpec,
  wantedSettings,
} from './topic-specs';

type Operation = 'Read' | 'Write' | 'Delete' | 'DescribeConfigs' | 'Create' | 'Alter';

export interface PlannedPipeline extends NewTopicOptions {
  name: string;
  topic: string;
  /** Of the input. */
  partitions: number;
  history?: boolean;
  /** Whether the services may create and grow their topics. */
  selfManaged?: boolean;
}

export interface PlannedTopic {
  name: string;
  partitions: number;
  replicationFactor?: number;
  settings: TopicSettings;
}

/** Kafka lets Read, Write, Delete and Alter imply Describe. */
export interface PlannedAcl {
  service: 'ingest' | 'aggregate';
  resourceType: 'topic' | 'group';
  name: string;
  operations: Operation[];
}

/** The topics that a pipeline needs besides its input, and the least rights that its services run with. */
export function accessPlan(pipeline: PlannedPipeline): { topics: PlannedTopic[]; acls: PlannedAcl[] } {
  const { summaries, advice, output, deadLetters, history } = topicsOf(pipeline.name);
  const topic = (spec: TopicSpec, partitions = 1): PlannedTopic => ({
    name: spec.name,
    partitions,
    replicationFactor: pipeline.replicationFactor,
    settings: wantedSettings(spec, pipeline),
  });
  const acl = (
    service: PlannedAcl['service'],
    { name }: TopicSpec,
    always: Operation[],
    toManage: Operation[] = [],
  ): PlannedAcl => ({
    service,
    resourceType: 'topic',
    name,
    operations: [...always, ...(pipeline.selfManaged ? toManage : [])],
  });

  const topics = [topic(summaries, pipeline.partitions), topic(advice), topic(output), topic(deadLetters)];
  const acls: PlannedAcl[] = [
    { service: 'ingest', resourceType: 'group', name: pipeline.name, operations: ['Read'] },
    acl('ingest', { name: pipeline.topic }, ['Read']),
    acl('ingest', summaries, ['Read', 'Write', 'DescribeConfigs'], ['Create', 'Alter']),
    acl('ingest', advice, ['Read', 'Write'], ['Create']),
    acl('ingest', deadLetters, ['Write', 'DescribeConfigs'], ['Create']),
    acl('aggregate', summaries, ['Read', 'DescribeConfigs']),
    acl('aggregate', advice, ['Write'], ['Create']),
    acl('aggregate', output, ['Read', 'Write', 'Delete', 'DescribeConfigs'], ['Create']),
  ];
  if (pipeline.history) {
    topics.push(topic(history, HISTORY_PARTITIONS));
    acls.push(acl('aggregate', history, ['Read', 'Write', 'DescribeConfigs'], ['Create']));
  }
  return { topics, acls };
}
