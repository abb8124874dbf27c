import type { VNode } from 'preact';
import { AROUND } from '../atlas/scene';
import { count } from '../format';
import { parseMember, type Question } from '../live/questions';
import type { Picture } from '../picture/use-picture';
import type { Theme } from '../theme';
import { Card, Id, Swatch, Table } from './card';

interface Props {
  picture: Picture;
  theme: Theme;
  ask: (question: Question) => void;
}

/** The picture's clusters as a table, which is also the way to open them from the keyboard. */
export function Clusters({ picture, theme, ask }: Props): VNode {
  const clusters = picture.scene?.nodes.filter(({ kind }) => kind !== 'vertex');
  return (
    <Card title="Clusters" hint="Vertices that are tied more to each other than to the rest">
      {!clusters && <p class="quiet">They come with the picture.</p>}
      {clusters && (
        <Table headings={['Cluster', '#Vertices', '#Actions']}>
          {clusters.map(({ key, kind, name, size, colour, depth }) => {
            const action = kind === 'open' ? 'Close' : 'Open';
            const question: Question =
              size > 1 && !name.startsWith(AROUND)
                ? { kind: 'group', members: [parseMember(name)] }
                : { kind: 'cluster', name, key };
            return (
              <tr key={key}>
                <th scope="row" style={{ paddingLeft: `${depth}em` }}>
                  <Swatch colour={theme.series(colour)} />
                  <Id text={name} />
                </th>
                <td class="number">{count(size)}</td>
                <td class="number">
                  <button
                    class="action"
                    aria-label={`${action} ${name}`}
                    onClick={() => picture.setOpen(key, kind !== 'open')}
                  >
                    {action}
                  </button>
                  <button class="action" aria-label={`Cut around ${name}`} onClick={() => ask(question)}>
                    Cut
                  </button>
                </td>
              </tr>
            );
          })}
        </Table>
      )}
    </Card>
  );
}
