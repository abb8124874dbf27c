import type { ComponentChildren, VNode } from 'preact';
import { Card, IdText, Segments } from '../controls';
import type { Scene } from '../model';
import { Stage } from '../picture';
import { briefly, type Shown } from './shown';

interface Props {
  shown: Shown;
  scene?: Scene;
  /** Stands in while there is no scene. */
  placeholder: ComponentChildren;
}

export function PictureCard({ shown, scene, placeholder }: Props): VNode {
  const { snapshot, view, navigate, theme, overview } = shown;
  const tools = overview?.hasGroups && (
    <Segments
      label="Arrange by"
      choices={[
        [false, 'By group'],
        [true, 'By cluster'],
      ]}
      chosen={!overview.byGroups}
      choose={(byClusters) => navigate({ byClusters, open: undefined })}
    />
  );
  const hint = scene?.path.length ? (
    <>
      <button class="action" onClick={() => navigate({ open: undefined })}>
        Everything
      </button>
      {scene.path.map(({ name, handle }) => (
        <span key={handle.text}>
          {' '}
          ›{' '}
          <button class="link" onClick={() => navigate({ open: handle })}>
            <IdText text={name} />
          </button>
        </span>
      ))}
    </>
  ) : (
    scene &&
    `Area follows weight${snapshot.status.hyperedges > 0 ? '. Hyperedges count in cuts, but not here or among the talkers.' : ''}`
  );
  return (
    <Card title="The network" kind="picture" {...{ hint, tools }}>
      <div class="stage">
        {scene ? (
          <Stage
            {...{ scene, theme }}
            format={(weight) => briefly(shown, weight)}
            onPick={({ term }, adding) =>
              navigate({ side: adding ? [...view.side, term!] : [term!], other: [], least: false })
            }
            onOpen={({ handle }) => navigate({ open: handle, side: [], other: [] })}
          />
        ) : (
          <div class="placeholder">{placeholder}</div>
        )}
      </div>
      {scene && <Legend scene={scene} />}
    </Card>
  );
}

/** Explains only what the picture has. */
function Legend({ scene: { nodes, links, changes } }: { scene: Scene }): VNode {
  const hasFolded = nodes.some(({ folded }) => folded);
  const entries: [shape: string, name: string, isShown: boolean][] = [
    ['swatch', 'Host', hasFolded],
    ['swatch folded', 'Folded prefix', hasFolded],
    ['swatch rest', 'Lighter vertices together', nodes.some(({ kind }) => kind === 'rest')],
    ['stroke change', 'Change', changes.length > 0],
    ['stroke weak', 'Weakest cut', links.some(({ mark }) => mark === 'weak')],
    ['stroke chosen', 'Chosen cut', links.some(({ mark }) => mark === 'chosen')],
  ];
  return (
    <footer>
      {entries.map(
        ([shape, name, isShown]) =>
          isShown && (
            <span key={name}>
              <i class={shape} />
              {name}
            </span>
          ),
      )}
    </footer>
  );
}
