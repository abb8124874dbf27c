import type { InputReport } from '@cutstream/core/partition';
import { type FieldMapping, mappingOf, type MappingCounts, unitOf } from '../mapping';
import { spellingAdvice } from './stream-advice';

/** Advice lapses after this many events that gave no cause for it. */
const QUIET_EVENTS = 100_000;
const MAX_ADVICE = 3;

/** What is stored with a partition. A field may be added, but none may change its meaning. */
interface Memory {
  /** The mapping that the rest was gathered under. */
  mapping: string;
  /** The names in the last header line. */
  header?: string[];
  /** The pair that the last event deleted. */
  deleted?: [string, string];
  /** Each sentence, with the events left until it lapses. */
  advice: [string, number][];
  /** 1 once there has been such an event. */
  seen: Omit<MappingCounts, 'passedOver'>;
}

/** What is known of one partition's input. A decoder serves many partitions, and so keeps none of this itself. */
export class StreamWatch {
  readonly memory: Memory;
  private readonly passedOver: Record<string, number>;
  private readonly told = new Set<string>();

  constructor(
    private readonly mapping: FieldMapping,
    stored?: InputReport,
  ) {
    const text = JSON.stringify(mappingOf(mapping));
    const kept = structuredClone(stored?.memory) as Memory | undefined;
    const seen = { weighted: 0, unweighted: 0, timed: 0, untimed: 0 };
    this.memory = kept?.mapping === text ? kept : { mapping: text, header: kept?.header, advice: [], seen };
    this.passedOver = { ...stored?.passedOver };
  }

  /** Takes in what one batch held. */
  note({ passedOver, ...counts }: MappingCounts, events: number, advice: string[]): void {
    const { memory } = this;
    for (const [reason, count] of Object.entries(passedOver)) {
      this.passedOver[reason] = (this.passedOver[reason] ?? 0) + count;
    }
    for (const key of Object.keys(counts) as (keyof typeof counts)[]) if (counts[key] > 0) memory.seen[key] = 1;
    const left = new Map(memory.advice.map(([sentence, count]) => [sentence, count - events]));
    for (const sentence of advice) left.set(sentence, QUIET_EVENTS);
    memory.advice = [...left].filter(([, count]) => count > 0).slice(0, MAX_ADVICE);
  }

  /** The hints that have not been given before, for a log. */
  takeWarnings(): string[] {
    const fresh = this.hints().filter((hint) => !this.told.has(hint));
    for (const hint of fresh) this.told.add(hint);
    return fresh;
  }

  report(): InputReport {
    const { mapping, passedOver, memory } = this;
    return structuredClone({ unit: unitOf(mapping), passedOver, hints: this.hints(), memory: { ...memory } });
  }

  private hints(): string[] {
    return [...this.memory.advice.map(([sentence]) => sentence), ...spellingAdvice(this.mapping, this.memory.seen)];
  }
}
