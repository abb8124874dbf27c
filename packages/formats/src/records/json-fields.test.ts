import fc from 'fast-check';
import { expect, it } from 'vitest';
import { EventMapper } from '../mapping';
import { JsonFields } from './json-fields';
import { parseJsonBytes } from './json-text';

it('takes from any bytes only what JSON.parse reads there too', () => {
  const [fast, general] = [0, 1].map(() => new EventMapper({ source: 'a,b.c', target: 'Long_Name', weight: 'n' }));
  const fields = new JsonFields(fast.root, fast.values);
  const key = fc.constantFrom('a', 'b', 'c', 'b.c', 'longname', 'Long_Name', 'n', 'other', 'é"');
  const leaf = fc.oneof(
    fc.jsonValue({ maxDepth: 1, stringUnit: 'binary' }),
    fc.constantFrom('-', '', 'plain text', 12.5),
  );
  const record = fc.dictionary(key, fc.oneof(leaf, fc.dictionary(key, leaf, { maxKeys: 2 })), { maxKeys: 5 });
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...Buffer.from('"\\{}[],:.-e0 \n\x01\xff', 'latin1'))), {
    maxLength: 1,
  });
  const valuesOf = ({ fieldNames, values }: EventMapper) =>
    fieldNames
      .map((_, slot) => values.value(slot))
      .map((value) => (typeof value === 'object' && value ? 'nested' : String(value)));
  let taken = 0;
  const property = fc.property(record, fc.nat(1), edits, (value, indent, changes) => {
    const bytes = Buffer.from(JSON.stringify(value, null, indent));
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
    const end = fields.load(bytes, 0, bytes.length);
    if (end < 0) return;
    taken++;
    general.load(parseJsonBytes(bytes, 0, end));
    expect(valuesOf(fast)).toEqual(valuesOf(general));
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.CUTSTREAM_FUZZ_RUNS ?? 1000) });
  expect(taken).toBeGreaterThan(300);
});
