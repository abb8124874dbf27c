import { EventMapper, type FileMapping } from '../mapping';
import type { Reading, ReadOptions } from '../source';
import { planMapping } from './record-plan';

export function planRecords(
  sample: unknown[],
  options: ReadOptions,
  warnings: string[],
): { layout: FileMapping; description: string } {
  const reading: Reading = { name: '', format: '', description: '', warnings, events: 0 };
  return { layout: planMapping(sample, options, reading), description: reading.description };
}

export function mapperFor(layout: FileMapping, _encoding: 'json'): EventMapper {
  return new EventMapper(layout);
}
