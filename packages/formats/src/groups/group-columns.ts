import { InputError } from '@cutstream/core/primitives';
import { parseAddress, parseNetwork } from '@cutstream/core/vertices';
import { quote } from '../source';

/** Header names in order of preference, in lower case and without separators. */
const PATTERN_HEADERS = [
  ...[
    'pattern',
    'match',
    'network',
    'cidr',
    'subnet',
    'prefix',
    'ipprefix',
    'range',
    'iprange',
    'id',
    'vertex',
    'node',
  ],
  ...['ip', 'address', 'ipaddress', 'host', 'hostname', 'member', 'asn', 'as', 'asnumber'],
];
const NAME_HEADERS = [
  ...['group', 'groupname', 'name', 'label', 'site', 'zone', 'provider', 'asname', 'autonomoussystemorganization'],
  ...['organization', 'organisation', 'org', 'asdescription'],
];

/** Where a table of groups has what. Columns count from 0. */
export interface GroupColumns {
  hasHeader: boolean;
  name: number;
  patternOf(row: string[]): string;
  description: string;
}

/** Finds the columns from the first rows. `chosen` is the column of the names: its header, or its position from 1. */
export function findGroupColumns(rows: string[][], chosen?: string): GroupColumns {
  const [first] = rows;
  const keys = first.map(headerKey);
  const networkColumn = first.findIndex((_, column) => isMostlyNetworks(rows.slice(rows.length > 1 ? 1 : 0), column));
  const known = (names: string[], isFree: (column: number) => boolean = () => true): number | undefined =>
    names.map((name) => keys.indexOf(name)).find((column) => column >= 0 && isFree(column));
  const isNamed = chosen !== undefined && !/^\d+$/.test(chosen);
  const hasHeader =
    !first.some(isPatternLike) &&
    (isNamed ||
      (networkColumn >= 0 &&
        known(NAME_HEADERS) !== undefined &&
        rows.slice(1).every((row) => isPatternLike(row[networkColumn] || '*'))) ||
      known(PATTERN_HEADERS) !== undefined ||
      keys.includes('group'));
  const body = hasHeader ? rows.slice(1) : rows;
  const title = (column: number): string => (hasHeader ? quote(first[column]) : `column ${column + 1}`);

  const given = chosen === undefined ? undefined : chosenColumn(first, chosen);
  const isFree = (column: number): boolean => column !== given && keys[column] !== 'group';
  const start =
    networkColumn >= 0
      ? networkColumn
      : ((hasHeader ? known(PATTERN_HEADERS, isFree) : undefined) ??
        Math.max(
          0,
          keys.findIndex((_, at) => isFree(at)),
        ));
  const joined = first.length > 2 && start + 1 !== given ? joinedPattern(body, start) : undefined;
  const others = [...first.keys()].filter((column) => column !== start && !(joined && column === start + 1));
  const name =
    given ?? (hasHeader ? known(NAME_HEADERS, (column) => others.includes(column)) : undefined) ?? others.at(0);
  if (name === undefined || !others.includes(name)) {
    throw new InputError('a row needs a network, prefix or id, and the name of its group, such as 10.1.0.0/16,berlin');
  }
  const plain = (row: string[]): string => row[start] ?? '';
  const asPrefix = (row: string[]): string =>
    isPatternLike(plain(row)) || !plain(row) ? plain(row) : `${plain(row)}*`;
  return {
    hasHeader,
    name,
    patternOf: joined ?? (hasHeader && keys[start] === 'prefix' ? asPrefix : plain),
    description: `${title(start)}${joined ? ` and ${title(start + 1)}` : ''} to ${title(name)}`,
  };
}

function headerKey(cell: string): string {
  return cell.toLowerCase().replace(/[^a-z\d]/g, '');
}

function chosenColumn(header: string[], chosen: string): number {
  const column = /^\d+$/.test(chosen) ? Number(chosen) - 1 : header.map(headerKey).indexOf(headerKey(chosen));
  if (column >= 0 && column < header.length) return column;
  throw new InputError(`there is no column ${quote(chosen)}; the first row has ${header.map(quote).join(', ')}`, {
    code: 'BAD_OPTION',
  });
}

function isNetwork(cell = ''): boolean {
  return parseNetwork(cell.split('-')[0].trim()) !== undefined;
}

/** A mistyped network counts too, so that it is refused and not taken for a header. */
function isPatternLike(cell: string): boolean {
  return isNetwork(cell) || /^\d+\.\d+\.|\*$/.test(cell);
}

function isMostlyNetworks(rows: string[][], column: number): boolean {
  return 2 * rows.filter((row) => isNetwork(row[column])).length > rows.length;
}

/** Tables of AS numbers and spreadsheets put a network in two cells: an address, and a length, a mask or a last address. */
function joinedPattern(rows: string[][], start: number): ((row: string[]) => string) | undefined {
  const all = (holds: (address: Uint8Array, next: string) => boolean): boolean =>
    rows.every((row) => {
      const address = parseAddress(row[start] ?? '');
      return address !== undefined && holds(address, row[start + 1] ?? '');
    });
  if (all((address, next) => startsNetwork(address, lengthOf(next)))) {
    return (row) => `${row[start]}/${lengthOf(row[start + 1] ?? '')}`;
  }
  return all((_, next) => parseAddress(next) !== undefined) ? (row) => `${row[start]}-${row[start + 1]}` : undefined;
}

/** The prefix length in `24`, `/24` or `255.255.255.0`; NaN for other text. */
function lengthOf(text: string): number {
  if (/^\/?\d{1,3}$/.test(text)) return Number(text.replace('/', ''));
  const mask = bitsOf(parseAddress(text) ?? new Uint8Array(0));
  return /^1{8,}0*$/.test(mask) ? mask.lastIndexOf('1') + 1 : NaN;
}

function startsNetwork(address: Uint8Array, length: number): boolean {
  return length <= 8 * address.length && !bitsOf(address).includes('1', length);
}

function bitsOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(2).padStart(8, '0')).join('');
}
