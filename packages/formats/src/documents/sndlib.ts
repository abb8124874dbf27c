import { InputError } from '@cutstream/core/primitives';
import { type Chunks, counted, LineError, quote } from '../source';
import { AttributedEdges } from './attributed-edges';
import { asRow, type Document, eachLine, endsEarly } from './document';

interface Entry {
  source: string;
  target: string;
  value: string;
  line: number;
}

/** An id, the two ends, and then a link's installed capacity, or a demand's routing unit and value. */
const ENTRY = /^[^\s(]+\s*\(\s*([^\s()]+)\s+([^\s()]+)\s*\)\s*(\S+)\s+(\S+)/;

/** SNDlib's native format holds two graphs on the same nodes: the links, and the demands for traffic. */
export async function* readSndlib(text: Chunks, document: Document): AsyncGenerator<void> {
  const { reading, options } = document;
  const lists: Record<string, Entry[] | undefined> = { LINKS: [], DEMANDS: [] };
  const nodes: [id: string, line: number][] = [];
  let section = '';
  let depth = 0;
  const lastLine = yield* eachLine(text, (content, line) => {
    if (/^[#?]/.test(content)) return;
    if (depth === 0) section = /^[A-Z_]+(?=\s*\()/.exec(content)?.[0] ?? '';
    if (section === '')
      throw new LineError(line, `expected a section such as "DEMANDS (", but found ${quote(content)}`);
    const isEntry = depth === 1 && content !== ')';
    // The text of META is free, and its brackets need not pair.
    if (section === 'META' && isEntry) return;
    for (const char of content) depth += char === '(' ? 1 : char === ')' ? -1 : 0;
    if (isEntry && section === 'NODES') nodes.push([content.split(/[\s(]/, 1)[0], line]);
    if (isEntry && lists[section]) asRow(document, () => lists[section]!.push(entryOf(content, section, line)));
  });
  if (depth !== 0) throw endsEarly(lastLine, `the section ${section}`);

  const [links, demands] = [lists.LINKS!, lists.DEMANDS!];
  const weight = options.weight ?? defaultWeight(links, demands);
  if (!['demand', 'capacity', 'none'].includes(weight))
    throw new InputError('for an SNDlib file, --weight is demand, or capacity or none for the links');
  const takesLinks = weight !== 'demand' && links.length > 0;
  const edges = new AttributedEdges({ ...document, options: { ...options, weight } });
  for (const [id, line] of nodes) edges.vertex(id, line);
  for (const { source, target, value, line } of takesLinks ? links : demands)
    asRow(document, () => edges.add(source, target, { [takesLinks ? 'capacity' : 'demand']: value }, line));
  edges.finish();
  reading.format = 'SNDlib';
  reading.description = `the ${takesLinks ? 'links' : 'demands'}; ${reading.description}`;
  if (options.weight === undefined && !takesLinks && links.length > 0) {
    reading.warnings.push(
      `The demands were read, and the ${counted(links.length, 'link')} left out. For the links, pass --weight ` +
        `${hasCapacities(links) ? 'capacity' : 'none'}; --weight demand ends this warning.`,
    );
  }
  yield;
}

function entryOf(content: string, section: string, line: number): Entry {
  const cells = ENTRY.exec(content);
  if (!cells) throw new LineError(line, 'expected an id, two ends in brackets, and numbers. Mend the line');
  return { source: cells[1], target: cells[2], value: cells[section === 'LINKS' ? 3 : 4], line };
}

/** Most networks there are still to be built, and have a capacity of 0 throughout. */
function hasCapacities(links: Entry[]): boolean {
  return links.some(({ value }) => Number(value) !== 0);
}

function defaultWeight(links: Entry[], demands: Entry[]): string {
  if (demands.length > 0) return 'demand';
  return hasCapacities(links) ? 'capacity' : 'none';
}
