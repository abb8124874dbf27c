import { Hierarchy } from '@cutstream/core/estimate';
import { type Advice, type ArrayType, getSection, putSections, type Sections } from '@cutstream/core/partition';
import { IdTable } from '@cutstream/core/vertices';
import { type Format, open, seal } from './envelope';

const FORMAT: Format = { name: 'advice', magic: 'CUTA', version: 1 };

/** The body holds the sections one after another. */
interface Metadata {
  head?: number;
  historyHead?: number;
  partitionCount?: number;
  sections: [name: string, length: number][];
}

export function encodeAdvice({ head, historyHead, whole }: Advice): Uint8Array {
  const sections: Sections = {};
  if (whole) {
    const { degrees, hierarchy, communities } = whole.structure;
    const { positions, gaps, levels } = hierarchy;
    putSections(sections, '', { ...whole.ids.pack(), degrees, positions, gaps, levels, ...communities });
  }
  const metadata: Metadata = {
    head,
    historyHead,
    partitionCount: whole?.partitionCount,
    sections: Object.entries(sections).map(([name, bytes]) => [name, bytes.length]),
  };
  const content = Buffer.concat(Object.values(sections));
  return seal(FORMAT, metadata, content.length, (body) => body.set(content));
}

export function decodeAdvice(bytes: Uint8Array): Advice {
  const { metadata, body } = open<Metadata>(FORMAT, bytes);
  const { head, historyHead, partitionCount } = metadata;
  if (partitionCount === undefined) return { head, historyHead };
  const sections: Sections = {};
  let at = 0;
  for (const [name, length] of metadata.sections) sections[name] = new Uint8Array(body.subarray(at, (at += length)));
  const get = <T>(name: string, type: ArrayType<T>): T => getSection(sections, name, type);
  const structure = {
    degrees: get('degrees', Float64Array),
    hierarchy: new Hierarchy(get('positions', Int32Array), get('gaps', Uint16Array), get('levels', Float64Array)),
    communities: {
      labels: get('labels', Int32Array),
      parents: get('parents', Int32Array),
      cuts: get('cuts', Float64Array),
      volumes: get('volumes', Float64Array),
    },
  };
  const ids = IdTable.unpack({ bytes: get('bytes', Uint8Array), offsets: get('offsets', Uint32Array) });
  return { head, historyHead, whole: { ids, structure, partitionCount } };
}
