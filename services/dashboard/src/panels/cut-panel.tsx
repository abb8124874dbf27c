import type { VNode } from 'preact';
import { amount, count, counted } from '../format';
import { NO_QUESTION, parseMember, type Question, type ShownCut, withMember } from '../live/questions';
import type { Outcome } from '../live/use-answer';
import { Card, Id } from './card';
import { IdPicker } from './id-picker';

interface FormProps {
  question: Question;
  ask: (question: Question) => void;
}

const MAX_CHIPS = 12;
const MODES: [label: string, blank: Question][] = [
  ['Group', NO_QUESTION],
  ['Two vertices', { kind: 'between' }],
  ['Minimum', { kind: 'minimum' }],
];

export function CutPanel({ question, ask, outcome }: FormProps & { outcome?: Outcome<ShownCut> }): VNode {
  const mode = question.kind === 'between' || question.kind === 'minimum' ? question.kind : 'group';
  const tools = (
    <div class="segments" role="group" aria-label="Kind of cut">
      {MODES.map(([label, blank]) => (
        <button key={label} aria-pressed={blank.kind === mode} onClick={() => ask(blank)}>
          {label}
        </button>
      ))}
    </div>
  );
  return (
    <Card title="Measure a cut" tools={tools}>
      {mode === 'group' && <GroupForm {...{ question, ask }} />}
      {question.kind === 'between' && <PairForm question={question} ask={ask} />}
      {outcome?.error && (
        <p class="problem" role="alert">
          {outcome.error}
        </p>
      )}
      {outcome?.answer && <Answer cut={outcome.answer} />}
      {outcome && !outcome.answer && !outcome.error && <p class="quiet">Measuring…</p>}
      {!outcome && (
        <p class="quiet">
          {mode === 'group'
            ? 'A cut is the weight that joins a group to everything else. Type a group, or click a vertex in the picture.'
            : 'Finds the least weight whose loss would part two vertices. Type them, or click them in the picture.'}
        </p>
      )}
    </Card>
  );
}

function GroupForm({ question, ask }: FormProps): VNode {
  const members = question.kind === 'group' ? question.members : [];
  return (
    <>
      <IdPicker
        label="Add to the group"
        placeholder="An id, a prefix (eu-*) or a network (10.1.0.0/16)"
        onPick={(text) => ask(withMember(question, { kind: 'ids', text }))}
        onEnter={(text) => ask(withMember(question, parseMember(text.trim())))}
      />
      <div class="chips">
        {'name' in question && <Chip text={question.name} onRemove={() => ask(NO_QUESTION)} />}
        {members.length > MAX_CHIPS && <span class="quiet">{count(members.length - MAX_CHIPS)} more, and</span>}
        {members.slice(-MAX_CHIPS).map((member) => (
          <Chip
            key={member.kind + member.text}
            text={member.kind === 'prefixes' ? `${member.text}*` : member.text}
            onRemove={() => ask({ kind: 'group', members: members.filter((other) => other !== member) })}
          />
        ))}
      </div>
    </>
  );
}

function PairForm({ question, ask }: FormProps & { question: Extract<Question, { kind: 'between' }> }): VNode {
  return (
    <div class="pair">
      {(['from', 'to'] as const).map((end) => {
        const label = end === 'from' ? 'From' : 'To';
        const set = (id?: string): void => ask({ ...question, [end]: id });
        return (
          <div key={end}>
            <IdPicker label={label} placeholder={label} onPick={set} onEnter={set} />
            <div class="chips">
              {question[end] !== undefined && <Chip text={question[end]} onRemove={() => set()} />}
            </div>
          </div>
        );
      })}
    </div>
  );
}

function Chip({ text, onRemove }: { text: string; onRemove: () => void }): VNode {
  return (
    <span class="chip">
      <Id text={text} />
      <button aria-label={`Remove ${text}`} onClick={onRemove}>
        ×
      </button>
    </span>
  );
}

function Answer({ cut }: { cut: ShownCut }): VNode {
  const { value, lower, upper, guarantee, sideSize, version, crossing = [], crossingCount } = cut;
  const range = Number.isFinite(upper) ? `between ${amount(lower)} and ${amount(upper)}` : `at least ${amount(lower)}`;
  return (
    <div class="answer">
      <p>
        <strong title={`${value}`}>{amount(value)}</strong>{' '}
        {guarantee === 'exact' ? 'exactly' : `true value ${range} (${guarantee})`}
      </p>
      <p class="quiet">
        {counted(sideSize, 'vertex', 'vertices')} on this side
        {crossingCount !== undefined && ` · ${counted(crossingCount, 'crossing edge')}`} · version {count(version)}
      </p>
      <ul class="weights">
        {crossing.map(({ source, target, weight }, rank) => (
          <li key={rank}>
            <span>
              <Id text={source} /> – <Id text={target} />
            </span>
            {amount(weight)}
          </li>
        ))}
      </ul>
    </div>
  );
}
