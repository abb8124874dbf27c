import type { Status } from '@cutstream/formats/api';
import type { VNode } from 'preact';
import { count } from '../format';
import { Card, Table } from './card';

const STATES = { ok: ['good', 'OK'], stale: ['warning', 'Stale'], missing: ['bad', 'Missing'] };
const HEADINGS = ['Partition', 'State', '#Next offset', '#Lag', '#Events', '#Late', '#Rejected', '#Edges held'];

export function Partitions({ status: { partitions } }: { status: Status }): VNode {
  const rejections = partitions.flatMap(({ partition, rejections }) =>
    rejections.toReversed().map((rejection) => ({ partition, ...rejection })),
  );
  return (
    <Card title="Partitions" hint="Each samples its own share of the input, and the samples are merged">
      {partitions.length === 0 ? (
        <p class="quiet">None has reported yet.</p>
      ) : (
        <Table headings={HEADINGS}>
          {partitions.map(({ partition, state, nextOffset, lag, events, late, rejected, sampleEdges }) => (
            <tr key={partition}>
              <th scope="row">{partition}</th>
              <td>
                <span class={`badge ${STATES[state][0]}`}>{STATES[state][1]}</span>
              </td>
              {[nextOffset, lag, events, late, rejected, sampleEdges].map((value, column) => (
                <td key={column} class="number">
                  {count(value)}
                </td>
              ))}
            </tr>
          ))}
        </Table>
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
