import type { Status } from '@cutstream/formats/api';
import type { VNode } from 'preact';
import { Card, Table } from '../controls';
import { count } from '../format';

const STATES = {
  ok: ['good', 'OK'],
  stale: ['warning', 'Stale'],
  offline: ['bad', 'Offline'],
  missing: ['bad', 'Missing'],
};
const HEADINGS = [
  'Partition',
  'State',
  '#Next offset',
  '#Lag',
  '#Events',
  '#Early',
  '#Late',
  '#Rejected',
  '#Edges held',
];

export function PartitionTable({ status: { partitions, passedOver } }: { status: Status }): VNode {
  const rejections = partitions.flatMap(({ partition, rejections }) =>
    rejections.toReversed().map((rejection) => ({ partition, ...rejection })),
  );
  return (
    <Card
      title="Partitions"
      kind="partitions"
      hint="Each samples its own share of the input, and the samples are merged"
    >
      {partitions.length === 0 ? (
        <p class="quiet">None has reported yet.</p>
      ) : (
        <Table headings={HEADINGS}>
          {partitions.map(({ partition, state, nextOffset, lag, events, early, late, rejected, sampleEdges }) => (
            <tr key={partition}>
              <th scope="row">{partition}</th>
              <td>
                <span class={`badge ${STATES[state][0]}`}>{STATES[state][1]}</span>
              </td>
              {[nextOffset, lag, events, early, late, rejected, sampleEdges].map((value, column) => (
                <td key={column} class="number">
                  {count(value)}
                </td>
              ))}
            </tr>
          ))}
        </Table>
      )}
      {Object.keys(passedOver).length > 0 && (
        <p class="quiet">
          Left out on purpose:{' '}
          {Object.entries(passedOver)
            .map(([reason, records]) => `${reason} (${count(records)})`)
            .join(', ')}
          .
        </p>
      )}
      {rejections.length > 0 && (
        <div class="rejections">
          <h3>Latest rejected records</h3>
          <Table headings={['Partition', 'Offset', 'Cause']}>
            {rejections.map(({ partition, offset, cause }, row) => (
              <tr key={row}>
                <td>{partition}</td>
                <td>{count(offset)}</td>
                <td class="cause">
                  <bdi>{cause}</bdi>
                </td>
              </tr>
            ))}
          </Table>
        </div>
      )}
    </Card>
  );
}
