export const TERM_KINDS = ['id', 'prefix', 'network', 'group', 'cluster'] as const;

/**
 * One way to name vertices. A cluster has no lasting name, so its text is its depth in the picture and the id of a
 * member, as in `0/10.1.2.3`.
 */
export interface Term {
  kind: (typeof TERM_KINDS)[number];
  text: string;
}

/** Something that the page lists, and that a click makes the subject of a question. */
export interface Named {
  name: string;
  term: Term;
  /** A few words on what it is, such as its id beside its label. */
  note?: string;
  /** A place in the theme's series, or −1 for grey. */
  colour: number;
  /** True of a vertex that stands for some of the addresses or names under a prefix. */
  folded?: boolean;
}

/** The term as a user would type it. */
export function typedForm({ kind, text }: Term): string {
  return kind === 'prefix' ? `${text}*` : text;
}

export function idTerms(ids: string[]): Term[] {
  return ids.map((text) => ({ kind: 'id', text }));
}
