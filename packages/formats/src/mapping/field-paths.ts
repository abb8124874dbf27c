export function isPosition(name: string): boolean {
  return /^[1-9]\d*$/.test(name);
}

/** `SrcAddr`, `src_addr` and `src-addr` are one name. Elasticsearch's `_source` is not `source`. */
export function looseName(name: string): string {
  return name.toLowerCase().replace(/(?<=[^-_ .])[-_ ]+(?=[^-_ ])/g, '');
}

/** The column with this position from 1, or else this name; −1 if there is none. */
export function columnOf(name: string, names: readonly string[], width = names.length): number {
  if (isPosition(name) && Number(name) <= width) return Number(name) - 1;
  const loose = looseName(name);
  return names.includes(name) ? names.indexOf(name) : names.findIndex((other) => looseName(other) === loose);
}

/** The rest of a path to a slot. Where several fields of a record match, the one of lowest rank fills the slot. */
interface Wanted {
  path: string;
  slot: number;
  rank: number;
}

/** Records with ever new keys must not fill the memory. */
const MAX_REMEMBERED_KEYS = 4096;

/** A place in a record that the mapping reads, or that leads to one. */
export class FieldNode {
  /** The slots that the value here fills, and its rank for each. */
  readonly slots: number[] = [];
  readonly ranks: number[] = [];
  readonly hasChildren: boolean;
  readonly hasPositions: boolean;
  private readonly below: Wanted[] = [];
  /** The loose form of each key that could match. */
  private readonly keys: Set<string>;
  private readonly children = new Map<string, FieldNode | null>();

  constructor(wanted: Wanted[]) {
    for (const each of wanted) {
      if (each.path !== '') this.below.push(each);
      else {
        this.slots.push(each.slot);
        this.ranks.push(each.rank);
      }
    }
    this.keys = new Set(
      this.below.flatMap(({ path }) =>
        path.split('.').map((_, last, parts) => looseName(parts.slice(0, last + 1).join('.'))),
      ),
    );
    this.hasChildren = this.below.length > 0;
    this.hasPositions = this.below.some(({ path }) => isPosition(path.split('.')[0]));
  }

  /** The node of the field with this key, which is at `index` among its siblings; null if it is not wanted. */
  child(key: string, index: number): FieldNode | null {
    if (!this.hasChildren) return null;
    const memo = this.hasPositions ? `${index}:${key}` : key;
    let child = this.children.get(memo);
    if (child !== undefined) return child;
    const loose = looseName(key);
    const mayMatch = this.hasPositions || this.keys.has(loose);
    const wanted = mayMatch ? this.below.flatMap((each) => matches(each, key, loose, index)) : [];
    child = wanted.length > 0 ? new FieldNode(wanted) : null;
    if (this.children.size === MAX_REMEMBERED_KEYS) this.children.clear();
    if (key.length <= 256) this.children.set(memo, child);
    return child;
  }
}

/** Some producers nest, and others put the dots in their keys, as Zeek does in `id.orig_h`. */
function matches({ path, slot, rank }: Wanted, key: string, loose: string, index: number): Wanted[] {
  const parts = path.split('.');
  return parts.flatMap((_, last) => {
    const head = parts.slice(0, last + 1).join('.');
    const rest = parts.slice(last + 1).join('.');
    if (head === key) return { path: rest, slot, rank };
    return looseName(head) === loose || head === String(index + 1) ? { path: rest, slot, rank: rank | 1 } : [];
  });
}

/** Gives each field that a mapping names a numbered slot, so that a reader can fill just those. */
export class FieldPaths {
  /** Each slot's field, as it was written. */
  readonly names: string[] = [];
  private readonly slots = new Map<string, number>();
  private readonly wanted: Wanted[] = [];

  /** `envelopes` are the objects that may hold the field, the likeliest first; `''` is the record itself. */
  slotOf(name: string, envelopes: readonly string[]): number {
    const key = JSON.stringify([name, envelopes]);
    let slot = this.slots.get(key);
    if (slot !== undefined) return slot;
    this.slots.set(key, (slot = this.names.push(name) - 1));
    for (const [index, envelope] of envelopes.entries()) {
      this.wanted.push({ path: envelope ? `${envelope}.${name}` : name, slot, rank: 2 * index });
    }
    return slot;
  }

  tree(): FieldNode {
    return new FieldNode(this.wanted);
  }
}
