import { readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { OPEN } from '@cutstream/runtime/http';
import type { FastifyInstance } from 'fastify';

/** The build puts the page beside the bundled command. */
const FOLDER = new URL('./dashboard/', import.meta.url);

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** Nothing inline runs, and nothing comes from or goes to another origin. */
const POLICY = [
  "default-src 'none'",
  ...['script', 'worker', 'style', 'font', 'img', 'connect'].map((kind) => `${kind}-src 'self'`),
  ...['base-uri', 'form-action', 'frame-ancestors'].map((directive) => `${directive} 'none'`),
].join('; ');

const HEADERS = { 'content-security-policy': POLICY, 'referrer-policy': 'no-referrer', 'cache-control': 'no-cache' };

/** The page holds no data, so it needs no token. Each file is a route of its own: no request names a path on disk. */
export function serveStaticFiles(app: FastifyInstance): void {
  for (const name of readdirSync(FOLDER)) {
    const body = readFileSync(new URL(name, FOLDER));
    const path = name === 'index.html' ? '/' : `/ui/${name}`;
    app.get(path, OPEN, (_request, reply) => reply.headers(HEADERS).type(MEDIA_TYPES[extname(name)]).send(body));
  }
}
