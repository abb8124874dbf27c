import type { VNode } from 'preact';
import { IdText, Segments, Swatch } from '../controls';
import { model, type Named, type RowKind, type Talkers, type TalkersRequest, type Width } from '../model';
import { useAnswer } from '../server';
import type { Shown } from './shown';
import type { Past } from './use-graph';

export function useTalkers(
  { view, overview }: Shown,
  past: Past,
  rows: Pick<TalkersRequest, 'kind' | 'limit' | 'byPairs'>,
): Talkers | undefined {
  const request = { ...rows, ...past, width: view.width };
  const { answer, earlier } = useAnswer(overview && request, () => model.talkers(request), overview, 0);
  return answer ?? earlier;
}

interface KindProps {
  shown: Shown;
  kind: RowKind;
  width?: Width;
  choose: (kind: RowKind) => void;
}

/** Chooses between hosts, networks and the picture's parts, and for networks their size. */
export function RowKindPicker({ shown: { navigate, overview }, kind, width, choose }: KindProps): VNode | null {
  if (!overview) return null;
  const { rowKinds, hasAddresses, byGroups } = overview;
  const names = {
    hosts: hasAddresses ? 'Hosts' : 'Vertices',
    networks: hasAddresses ? 'Networks' : 'Prefixes',
    parts: byGroups ? 'Groups' : 'Clusters',
  };
  const widths: [Width, string][] = [
    ['narrow', hasAddresses ? '/24' : 'Long'],
    ['medium', hasAddresses ? '/16' : 'Medium'],
    ['wide', hasAddresses ? '/8' : 'Short'],
  ];
  return (
    <div class="tools">
      <Segments
        label="Kind of row"
        choices={rowKinds.map((choice) => [choice, names[choice]])}
        chosen={kind}
        choose={choose}
      />
      {kind === 'networks' && (
        <Segments
          label="Size of a network"
          choices={widths}
          chosen={width}
          choose={(chosen) => navigate({ width: chosen })}
        />
      )}
    </div>
  );
}

/** A name that makes itself the subject of the group's card, or with Shift joins it. */
export function NameButton({ shown: { view, theme, ask }, named }: { shown: Shown; named: Named }): VNode {
  const { name, note, term, colour, folded } = named;
  return (
    <button class="link name" onClick={({ shiftKey }) => ask(shiftKey ? [...view.side, term] : [term])}>
      <Swatch colour={theme.series(colour)} folded={folded} />
      <IdText text={name} />{' '}
      {note !== undefined && (
        <small>
          <IdText text={note} />
        </small>
      )}
    </button>
  );
}
