import { parseNetwork } from '@cutstream/core/vertices';
import { type RowKind, type Term, TERM_KINDS, type Width } from '../model';

/** All that a link to the page carries. */
export interface View {
  /** The end of the window on screen, in epoch milliseconds; unset for the live one. */
  at?: number;
  /** The end of a second window, to compare it with. */
  against?: number;
  /** The group asked about. With `other`, the question is the weight between the two. */
  side: Term[];
  other: Term[];
  /** Asks for the least cut: the one that parts `side` from `other`, or else that of the largest piece. */
  least?: boolean;
  /** The part that fills the picture. */
  open?: Term;
  byClusters?: boolean;
  talkers?: RowKind;
  matrix?: RowKind;
  width?: Width;
}

const ROW_KINDS: RowKind[] = ['hosts', 'networks', 'parts'];
const WIDTHS: Width[] = ['narrow', 'medium', 'wide'];

/** The view is in the URL's fragment, which has room for a long list of ids and is never sent to a server. */
export function toFragment({ at, against, side, other, open, ...choices }: View): string {
  const times = Object.entries({ at, against }).flatMap(([name, time]) =>
    time === undefined ? [] : [[name, new Date(time).toISOString()]],
  );
  const terms = Object.entries({ side, other, open: open ? [open] : [] }).flatMap(([name, list]) =>
    list.map(({ kind, text }) => [name, `${kind}:${text}`]),
  );
  const chosen = Object.entries(choices).flatMap(([name, value]) => (value ? [[name, `${value}`]] : []));
  return `${new URLSearchParams([...times, ...chosen, ...terms])}`.replace(/%3A|%2F/g, decodeURIComponent);
}

/** What cannot be read is left out, since a link may have been cut short or edited. */
export function fromFragment(fragment: string): View {
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  const oneOf = <Choice>(name: string, choices: Choice[]): Choice | undefined =>
    choices.find((choice) => choice === fields.get(name));
  const timeIn = (name: string): number | undefined => {
    const text = fields.get(name) ?? '';
    const time = new Date(/^\d+$/.test(text) ? Number(text) : text).getTime();
    return Number.isNaN(time) ? undefined : time;
  };
  const termsIn = (name: string): Term[] => fields.getAll(name).map(parseTerm);
  return {
    ...{ at: timeIn('at'), against: timeIn('against'), side: termsIn('side'), other: termsIn('other') },
    ...{ least: fields.has('least'), open: termsIn('open').at(0), byClusters: fields.has('byClusters') },
    ...{ talkers: oneOf('talkers', ROW_KINDS), matrix: oneOf('matrix', ROW_KINDS), width: oneOf('width', WIDTHS) },
  };
}

function parseTerm(field: string): Term {
  const kind = TERM_KINDS.find((candidate) => field.startsWith(`${candidate}:`));
  const text = kind ? field.slice(kind.length + 1) : field;
  return { kind: kind === undefined || (kind === 'network' && !parseNetwork(text)) ? 'id' : kind, text };
}
