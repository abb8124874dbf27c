import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { releaseChunk, storedBytes } from './byte-source';

test("a file's later bytes are read only into chunks that were released", async () => {
  const folder = mkdtempSync(join(tmpdir(), 'cutstream-chunks-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'numbers');
  const bytes = Buffer.from(Uint32Array.from({ length: 2_500_000 }, (_, place) => place).buffer);
  writeFileSync(path, bytes);

  const parts: Buffer[] = [];
  const memories = new Set<ArrayBufferLike>();
  for await (const chunk of storedBytes(path, { read: 0 })) {
    memories.add(chunk.buffer);
    const isHeld = parts.length % 3 === 0;
    parts.push(isHeld ? chunk : Buffer.from(chunk));
    if (!isHeld) releaseChunk(chunk);
  }
  expect(Buffer.concat(parts).equals(bytes)).toBe(true);
  expect(memories.size).toBeLessThan(parts.length);
});
