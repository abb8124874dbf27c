import { givenSettings, type NewTopicOptions, type TopicSettings, type TopicSpec, wantedSettings } from './topic-specs';

const BROKER_DEFAULT = -1;
/** What managed clusters insist on. */
const USUAL_REPLICATION = 3;
/** A number in a refusal that is further than this factor from ours is in another unit, or no limit at all. */
const PLAUSIBLE_FACTOR = 100;

/** A request for a new topic, which gives way step by step to a cluster's policy, but never in what the user chose. */
export class TopicRequest {
  readonly settings: TopicSettings;
  replicationFactor: number;
  private readonly fixed: Set<string>;
  private readonly adjusted = new Set<string>();

  constructor(
    private readonly spec: TopicSpec,
    options: NewTopicOptions,
  ) {
    this.settings = wantedSettings(spec, options);
    this.replicationFactor = options.replicationFactor ?? BROKER_DEFAULT;
    this.fixed = new Set(['cleanup.policy', ...Object.keys(givenSettings(spec, options))]);
  }

  /** Changes the request to meet the broker's reason for refusing it, and says how. Undefined if nothing can give. */
  giveWay(refusal: string): string | undefined {
    const reason = refusal.replaceAll(this.spec.name, '');
    const words = new Set(reason.match(/[a-z]+(\.[a-z]+)+/g));
    const named = Object.keys(this.settings).filter((name) => words.has(name));
    if (named.length === 0 && /replica/i.test(reason) && this.replicationFactor === BROKER_DEFAULT) {
      this.replicationFactor = USUAL_REPLICATION;
      return `with ${USUAL_REPLICATION} replicas`;
    }
    if (named.length === 0 && /replication/i.test(reason)) return undefined;
    const suspects = named.length > 0 ? named : Object.keys(this.spec.settings ?? {});
    const free = suspects.filter((name) => name in this.settings && !this.fixed.has(name));
    if (free.length === 0) return undefined;

    const [name] = free;
    const limit = named.length === 1 && !this.adjusted.has(name) && limitIn(reason, Number(this.settings[name]));
    if (limit) {
      this.adjusted.add(name);
      this.settings[name] = limit;
      return `with ${name}=${limit}`;
    }
    for (const dropped of free) delete this.settings[dropped];
    return `with the cluster's own ${free.join(', ')}`;
  }
}

/** The number in the text that is nearest to `ours`, if it can be a limit on it. */
function limitIn(text: string, ours: number): number | undefined {
  const distance = (number: number): number => Math.abs(Math.log(number / ours));
  return (text.match(/\b\d+(\.\d+)?\b/g) ?? [])
    .map(Number)
    .filter((number) => number !== ours && distance(number) <= Math.log(PLAUSIBLE_FACTOR))
    .sort((a, b) => distance(a) - distance(b))
    .at(0);
}
