import snappy from 'snappyjs';
import { beforeAll, expect, it } from 'vitest';
import { ByteSink } from './byte-sink';
import { inflate, loadCodecs } from './codecs';

const Codec = { snappy: 2, lz4: 3, zstd: 4 };

/** Two blocks of lz4. The frames below were written by the `lz4` and `zstd` commands. */
const TEXT = 'edge a-b, edge a-c; '.repeat(4000);
const LZ4_FRAMES = {
  'block checksums':
    'BCJNGHBArRwBAACjZWRnZSBhLWIsIAoAJGM7CgAPFAD/////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////zVBkZ2UgYc8KXE5SAAAA1C1jOyBlZGdlIGEtYiwKAA8UAP//////////////////////////////////////////////////////////////////////////i1BhLWM7IF4tHLcAAAAA',
  'linked blocks, a size and all checksums':
    'BCJNGFxAgDgBAAAAAABaHAEAAKNlZGdlIGEtYiwgCgAkYzsKAA8UAP/////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////////NUGRnZSBhzwpcTkIAAAAP8P///////////////////////////////////////////////////////////////////////////6BQYS1jOyDpeKwlAAAAAEGVoig=',
};
const LZ4_STORED_XYZ = 'BCJNGHRAvQMAAIB4eXrTL5PxAAAAANMvk/E=';
/** Written as a stream, so it states no size and asks for a window of 2 MiB, like the Java producer's. */
const ZSTD_FRAME = 'KLUv/QRYxQAAYGVkZ2UgYS1iLCBjOwMAYjg3MwAP1y1IDGOUjA==';

function inflated(codec: number, input: Buffer | string) {
  const sink = new ByteSink();
  sink.append(Buffer.from('>'));
  const fault = inflate(codec, typeof input === 'string' ? Buffer.from(input, 'base64') : input, sink);
  return `${Buffer.from(sink.take()).toString()}${fault ?? ''}`;
}

beforeAll(loadCodecs);

it.each(Object.entries(LZ4_FRAMES))('reads lz4 with %s', (_, frame) => {
  expect(inflated(Codec.lz4, frame)).toBe(`>${TEXT}`);
});

it('reads an lz4 block that was stored as it is', () => {
  expect(inflated(Codec.lz4, LZ4_STORED_XYZ)).toBe('>xyz');
});

it('reads zstd that states no size', () => {
  expect(inflated(Codec.zstd, ZSTD_FRAME)).toBe(`>${TEXT}`);
});

it("reads snappy in the Java client's framing", () => {
  const blocks = ['first block, ', 'second block'].flatMap((text) => {
    const block = snappy.compress(Buffer.from(text));
    return [Buffer.of(0, 0, 0, block.length), block];
  });
  const framed = Buffer.concat([Buffer.from('82534e41505059000000000100000001', 'hex'), ...blocks]);
  expect(inflated(Codec.snappy, framed)).toBe('>first block, second block');
});

it.each([
  ['lz4', LZ4_FRAMES['block checksums']],
  ['zstd', ZSTD_FRAME],
] as const)('adds nothing of %s that is cut short', (name, frame) => {
  const bytes = Buffer.from(frame, 'base64');
  for (let length = 1; length < bytes.length; length++) {
    expect(inflated(Codec[name], bytes.subarray(0, length))).toMatch(new RegExp(`^>is not valid ${name}`));
  }
});
