import { MAX_RECORD_BYTES } from '@cutstream/formats/records';

export type TopicSettings = Record<string, string | number>;

export interface TopicSpec {
  name: string;
  /** Settings without which Kafka would delete what the pipeline needs. */
  required?: TopicSettings;
  /** Settings that give way to a cluster's policy. */
  settings?: TopicSettings;
}

/** How the user wants new topics made. */
export interface NewTopicOptions {
  /** By default, the broker's. */
  replicationFactor?: number;
  /** A setting with a `suffix` is for that topic of the pipeline alone. */
  topicConfig?: { suffix?: string; name: string; value: string }[];
}

const SUFFIXES = {
  summaries: 'summaries',
  advice: 'advice',
  output: 'sparsifier',
  deadLetters: 'dead-letters',
  history: 'history',
};
export const TOPIC_SUFFIXES = Object.values(SUFFIXES);
export type PipelineTopics = Record<keyof typeof SUFFIXES, TopicSpec>;

/** The index, and the chunks that it lists. */
export const HISTORY_PARTITIONS = 2;

/** Kafka compacts and deletes only closed segments, so these set how soon space comes back. */
const SMALL_SEGMENTS = { 'segment.bytes': 16 * 2 ** 20, 'segment.ms': 600_000 };
const COMPACTED = {
  required: { 'cleanup.policy': 'compact' },
  settings: { ...SMALL_SEGMENTS, 'min.cleanable.dirty.ratio': 0.25, 'delete.retention.ms': 600_000 },
};

/** The pipeline's own topics. */
export function topicsOf(pipeline: string): PipelineTopics {
  const name = (topic: keyof PipelineTopics): string => `${pipeline}.${SUFFIXES[topic]}`;
  return {
    summaries: { name: name('summaries'), ...COMPACTED },
    advice: { name: name('advice'), ...COMPACTED },
    output: {
      name: name('output'),
      required: { 'cleanup.policy': 'delete', 'retention.ms': -1, 'retention.bytes': -1 },
      settings: SMALL_SEGMENTS,
    },
    deadLetters: {
      name: name('deadLetters'),
      required: { 'cleanup.policy': 'delete' },
      settings: { 'max.message.bytes': MAX_RECORD_BYTES + 2 ** 20 },
    },
    history: { name: name('history'), ...COMPACTED },
  };
}

/** The user's settings for this topic. A required setting gives way only to one that names the topic. */
export function givenSettings(
  { name, required = {} }: TopicSpec,
  { topicConfig = [] }: NewTopicOptions,
): TopicSettings {
  const general = topicConfig.filter((given) => given.suffix === undefined && !(given.name in required));
  const own = topicConfig.filter(({ suffix }) => suffix !== undefined && name.endsWith(`.${suffix}`));
  return Object.fromEntries([...general, ...own].map((given) => [given.name, given.value]));
}

/** All that a new topic is asked to have. */
export function wantedSettings(spec: TopicSpec, options: NewTopicOptions): TopicSettings {
  return { ...spec.required, ...spec.settings, ...givenSettings(spec, options) };
}
