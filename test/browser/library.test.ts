import { readFileSync } from 'node:fs';
import { createServer, get } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { StreamingSparsifier } from '@cutstream/library';
import { build } from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../support/cli';
import { startService } from '../support/service';
import { skipBrowser, useBrowser } from './browser';

const PROGRAM = `
import * as cutstream from 'cutstream';

globalThis.run = async (stored) => {
  const edges = [];
  for (let u = 0; u < 70; u++) for (let v = 0; v < u; v++) edges.push(['10.0.0.' + u, '10.0.0.' + v]);
  const small = cutstream.sparsify(edges, { epsilon: 0.5 });
  const stream = cutstream.StreamingSparsifier.deserialize(Uint8Array.from(stored)).add('b', 'é'.repeat(2000), 3);
  let code;
  try {
    cutstream.minCut(edges, { from: 'x', to: 'y' });
  } catch (error) {
    code = error instanceof cutstream.InputError && error.code;
  }
  for await (const live of cutstream.follow(location.origin)) {
    return {
      guarantee: small.guarantee,
      holds: small.edges.length < edges.length / 2 && cutstream.verify(edges, small).worstCut <= small.error,
      gap: cutstream.expansion(edges).gap.value,
      rolledUp: cutstream.sparsify(edges, { rollUp: 16, certify: false }).vertices.length <= 16,
      bytes: [...stream.serialize()],
      live: cutstream.minCut(live.edges()).value,
      code,
    };
  }
};`;

test('the entry for bundlers imports nothing', () => {
  expect(readFileSync(join(ROOT, 'dist/browser.js'), 'utf8')).not.toMatch(/^import |\bimport\(|["']node:/m);
});

describe.skipIf(skipBrowser)('the library in a browser', () => {
  const open = useBrowser({ webgl: false });

  test('bundles, sparsifies, exchanges bytes with Node, and follows a service', async () => {
    const { outputFiles } = await build({
      stdin: { contents: PROGRAM, resolveDir: ROOT },
      bundle: true,
      write: false,
      platform: 'browser',
    });
    const service = await startService(['serve']);
    await service.post([{ source: 'a', target: 'b', weight: 7 }]);
    const server = createServer((request, response) => {
      if (request.url === '/program.js')
        response.writeHead(200, { 'content-type': 'text/javascript' }).end(outputFiles[0].text);
      else if (request.url !== '/v1/stream')
        response.end('<!doctype html><meta charset="utf-8"><script src="program.js"></script>');
      else get(service.url + request.url, (events) => events.on('error', () => response.end()).pipe(response));
    });
    await new Promise<void>((done) => server.listen(0, '127.0.0.1', done));
    onTestFinished(() => void server.close().closeAllConnections());

    const page = await open(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
    const stored = [...new StreamingSparsifier().add('a', 'b', 2).serialize()];
    const { bytes, ...answers } = await page.evaluate<{ bytes: number[] }>(`run(${JSON.stringify(stored)})`);
    expect(answers).toEqual({
      guarantee: 'certified',
      holds: true,
      gap: expect.closeTo(70 / 69),
      rolledUp: true,
      live: 7,
      code: 'UNKNOWN_VERTEX',
    });
    expect(
      StreamingSparsifier.deserialize(Uint8Array.from(bytes))
        .result()
        .edges.map(({ weight }) => weight),
    ).toEqual([2, 3]);
  });
});
