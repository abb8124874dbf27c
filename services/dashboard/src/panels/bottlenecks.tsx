import type { VNode } from 'preact';
import { amount, count, percent } from '../format';
import type { Question } from '../live/questions';
import type { Outcome } from '../live/use-answer';
import type { WeakSpots } from '../live/verdicts';
import { Card, Id, Table } from './card';

interface Props {
  outcome: Outcome<WeakSpots>;
  ask: (question: Question) => void;
}

export function Bottlenecks({ outcome: { answer, error }, ask }: Props): VNode {
  return (
    <Card
      title="Bottlenecks"
      hint={`The weakest cuts between sizeable parts${answer ? `, in version ${count(answer.version)}` : ''}`}
    >
      {error && <p class="problem">{error}</p>}
      {!answer && !error && <p class="quiet">Searching…</p>}
      {answer?.bottlenecks.length === 0 && <p class="quiet">None was found.</p>}
      {answer && answer.bottlenecks.length > 0 && (
        <Table headings={['Side', '#Vertices', '#Cut', '#Conductance']}>
          {answer.bottlenecks.map(({ name, ...cut }, rank) => (
            <tr key={rank}>
              <th scope="row">
                <button
                  class="link"
                  onClick={() => ask({ kind: 'bottleneck', name, cut: { ...cut, version: answer.version } })}
                >
                  <Id text={name} />
                </button>
              </th>
              <td class="number">{count(cut.sideSize)}</td>
              <td class="number">{amount(cut.value)}</td>
              <td class="number">{percent(cut.conductance)}</td>
            </tr>
          ))}
        </Table>
      )}
    </Card>
  );
}
