import type { BottlenecksAnswer, CutAnswer, FoundCut, Versioned } from '@cutstream/analysis/queries';
import type { VertexGroup } from '@cutstream/core/settings';
import { parseNetwork } from '@cutstream/core/vertices';
import { atlas } from '../atlas/client';
import type { Side } from '../atlas/scene';
import { counted } from '../format';
import { requestJson } from './api';
import type { WeakSpots } from './verdicts';

export interface Member {
  kind: keyof VertexGroup;
  text: string;
}

/** The cut that the user is looking at. */
export type Question =
  | { kind: 'group'; members: Member[] }
  | { kind: 'between'; from?: string; to?: string }
  | { kind: 'minimum' }
  | { kind: 'cluster'; name: string; key: string }
  | { kind: 'bottleneck'; name: string; cut: Versioned<FoundCut> };

export interface ShownCut extends Versioned<CutAnswer>, Partial<Pick<FoundCut, 'crossing' | 'crossingCount'>> {
  group: Side;
}

export const NO_QUESTION: Question = { kind: 'group', members: [] };

const CROSSING_LISTED = 3;

/** How to get the answer, or undefined while the question is incomplete. */
export function askerOf(question: Question): ((signal: AbortSignal) => Promise<ShownCut>) | undefined {
  switch (question.kind) {
    case 'group':
      return question.members.length === 0 ? undefined : (signal) => cutAround(groupOf(question.members), signal);
    case 'between': {
      const { from, to } = question;
      return from === undefined || to === undefined ? undefined : (signal) => minimumCut({ from, to }, signal);
    }
    case 'minimum':
      return (signal) => minimumCut({}, signal);
    case 'cluster':
      return async (signal) => cutAround({ ids: await atlas.memberIds(question.key) }, signal);
    case 'bottleneck':
      return () => Promise.resolve({ ...question.cut, group: { ids: question.cut.side, drifts: true } });
  }
}

async function cutAround(group: VertexGroup, signal: AbortSignal): Promise<ShownCut> {
  const body = JSON.stringify({ side: group.ids, prefixes: group.prefixes, cidrs: group.cidrs });
  const headers = { 'content-type': 'application/json' };
  return { ...(await requestJson<Versioned<CutAnswer>>('v1/cut', { method: 'POST', headers, body, signal })), group };
}

async function minimumCut(ends: Record<string, string>, signal: AbortSignal): Promise<ShownCut> {
  const query = new URLSearchParams({ ...ends, maxCrossing: `${CROSSING_LISTED}` });
  const cut = await requestJson<Versioned<FoundCut>>(`v1/mincut?${query}`, { signal });
  return { ...cut, group: { ids: cut.side } };
}

export async function findWeakSpots(signal: AbortSignal): Promise<WeakSpots> {
  const path = `v1/bottlenecks?count=4&maxCrossing=${CROSSING_LISTED}`;
  const { bottlenecks, components, version } = await requestJson<Versioned<BottlenecksAnswer>>(path, { signal });
  const named = bottlenecks.map(async (bottleneck) => ({
    ...bottleneck,
    name: (await atlas.describe(bottleneck.side)) ?? counted(bottleneck.sideSize, 'vertex', 'vertices'),
  }));
  return { version, components, bottlenecks: await Promise.all(named) };
}

/** Reads typed text as `--watch` does: `eu-*` is a prefix, `10.0.0.0/8` a network, and anything else an id. */
export function parseMember(text: string): Member {
  if (text.endsWith('*')) return { kind: 'prefixes', text: text.slice(0, -1) };
  return { kind: text.includes('/') && parseNetwork(text) ? 'cidrs' : 'ids', text };
}

export function membersOf(group: VertexGroup): Member[] {
  return (['prefixes', 'cidrs', 'ids'] as const).flatMap((kind) => (group[kind] ?? []).map((text) => ({ kind, text })));
}

function groupOf(members: Member[]): VertexGroup {
  const group: VertexGroup = {};
  for (const { kind, text } of members) (group[kind] ??= []).push(text);
  return group;
}

export function withMember(question: Question, member: Member): Question {
  const members = question.kind === 'group' ? question.members : [];
  const others = members.filter(({ kind, text }) => kind !== member.kind || text !== member.text);
  return { kind: 'group', members: [...others, member] };
}

/** A picked vertex fills the next free end of a pair, and otherwise starts a group or, if `adding`, joins it. */
export function withVertex(question: Question, id: string, adding: boolean): Question {
  if (question.kind !== 'between') return withMember(adding ? question : NO_QUESTION, { kind: 'ids', text: id });
  return question.from === undefined ? { ...question, from: id } : { ...question, to: id };
}
