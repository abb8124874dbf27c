import type { Status } from '@cutstream/formats/api';
import type { ComponentChildren, VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import { atlas } from '../atlas/client';
import { MARKS, type SceneNode } from '../atlas/scene';
import { amount, count, counted } from '../format';
import { useAnswer } from '../live/use-answer';
import { Stage } from '../picture/stage';
import type { Picture } from '../picture/use-picture';
import type { Theme } from '../theme';
import { Card, Id } from './card';
import { IdPicker } from './id-picker';

export const SEARCH_BOX = 'search';

interface Props {
  status: Status;
  picture: Picture;
  theme: Theme;
  /** The vertex whose facts are shown. */
  picked?: string;
  pick: (id: string, adding: boolean) => void;
  /** Stands in while there is no scene. */
  placeholder: ComponentChildren;
}

const MARK_NAMES = { bottleneck: 'Bottleneck', degraded: 'Degraded', chosen: 'Measured cut' };

export function Sparsifier({ status, picture, theme, picked, pick, placeholder }: Props): VNode {
  const { scene, framing } = picture;
  const goTo = (id: string): void => {
    pick(id, false);
    picture.reveal(id);
  };
  const onClick = ({ kind, key, name }: SceneNode, adding: boolean): void =>
    kind === 'vertex' ? pick(name, adding) : picture.setOpen(key, true);
  const hint = [
    counted(status.vertices, 'vertex', 'vertices'),
    counted(status.edges, 'edge'),
    ...(status.hyperedges > 0 ? [`${counted(status.hyperedges, 'hyperedge')} (not drawn)`] : []),
    `total weight ${amount(status.totalWeight)}`,
  ].join(' · ');
  const search = <IdPicker id={SEARCH_BOX} label="Find a vertex" placeholder="Find a vertex  ( / )" onPick={goTo} />;

  return (
    <Card title="Sparsifier" hint={hint} tools={scene && search}>
      <div class="stage">
        {scene ? (
          <Stage {...{ scene, theme, framing, picked, onClick }} onOverview={picture.overview} />
        ) : (
          <div class="placeholder">{placeholder}</div>
        )}
        {scene && picked !== undefined && <VertexFacts id={picked} version={scene} goTo={goTo} />}
      </div>
      {scene && (
        <footer>
          {MARKS.map((mark) => (
            <span key={mark}>
              <i class="stroke" style={{ background: theme[mark] }} />
              {MARK_NAMES[mark]}
            </span>
          ))}
          <span>
            {scene.nodes.some(({ kind }) => kind === 'closed') && 'Click a cluster to open it. '}
            {scene.links.some(({ band }) => band) && 'Bands sum the edges between clusters. '}
            {scene.edgesDrawn < scene.edges && `${count(scene.edges - scene.edgesDrawn)} edges are hidden.`}
          </span>
        </footer>
      )}
    </Card>
  );
}

function VertexFacts({
  id,
  version,
  goTo,
}: {
  id: string;
  version: unknown;
  goTo: (id: string) => void;
}): VNode | null {
  const lookUp = useCallback(() => atlas.facts(id), [id]);
  const facts = useAnswer(lookUp, version, 0).answer;
  if (!facts) return null;
  return (
    <aside class="facts" aria-label="Picked vertex">
      <h3>
        <Id text={id} />
      </h3>
      <p class="quiet">
        Weight {amount(facts.degree)} on {counted(facts.edges, 'edge')}
      </p>
      <ul class="weights">
        {facts.heaviest.map((neighbour) => (
          <li key={neighbour.id}>
            <button class="link" onClick={() => goTo(neighbour.id)}>
              <Id text={neighbour.id} />
            </button>
            {amount(neighbour.weight)}
          </li>
        ))}
      </ul>
    </aside>
  );
}
