import { MAX_MEMBERS } from '@cutstream/core/primitives';
import type { EventBatch } from '@cutstream/core/graph';
import { formatCount, LineError, quote } from '../source';

/** The columns of a table that has a row for each membership. The weight's is −1 if there is none. */
export interface IncidenceColumns {
  hyperedge: number;
  member: number;
  weight: number;
}

export function incidenceColumns(header: string[]): IncidenceColumns | undefined {
  const find = (pattern: RegExp): number => header.findIndex((name) => pattern.test(name.replace(/[\s_.-]/g, '')));
  const hyperedge = find(/^((hyper)?edge|group|set|net|simplex)s?(id|name)?$/i);
  const member = find(/^((node|member|element|pin)s?|vertex|vertices)(id|name)?$/i);
  return hyperedge >= 0 && member >= 0 ? { hyperedge, member, weight: find(/^(edge)?weights?$/i) } : undefined;
}

/** Holds the members of each hyperedge, since its rows may lie anywhere in the file. */
export class Incidences {
  private readonly hyperedges = new Map<string, { members: number[]; weight: number; line: number }>();

  add(name: string, member: number, weight: number, line: number): void {
    const hyperedge = this.hyperedges.get(name) ?? { members: [], weight, line };
    if (hyperedge.weight !== weight) {
      throw new LineError(
        line,
        `the hyperedge ${quote(name)} has another weight on line ${hyperedge.line}. Give it one, or pass --weight none`,
      );
    }
    if (hyperedge.members.push(member) > MAX_MEMBERS)
      throw new LineError(line, `a hyperedge may have at most ${formatCount(MAX_MEMBERS)} members`);
    this.hyperedges.set(name, hyperedge);
  }

  flush(batch: EventBatch): void {
    for (const { members, weight, line } of this.hyperedges.values())
      batch.pushHyperedge(members, weight, NaN, undefined, line);
  }
}
