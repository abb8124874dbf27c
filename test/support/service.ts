import { spawn } from 'node:child_process';
import { onTestFinished, vi } from 'vitest';
import type { Status } from '@cutstream/formats/api';
import { CLI } from './cli';

/** Retries `check` until it stops throwing, and gives its result. */
export function eventually<T>(check: () => T | Promise<T>, timeout = 90_000) {
  return vi.waitFor(check, { timeout, interval: 50 });
}

export interface LaunchOptions {
  env?: Record<string, string>;
  /** Given to Node itself, such as `--import`. */
  nodeArgs?: string[];
  /** A program and its arguments that Node is run through, such as `prlimit`. */
  through?: string[];
  /** Another Node and command than this checkout's. */
  installed?: { node: string; cli: string };
  /** Leaves the service running when the test ends; for one that `beforeAll` starts. */
  keep?: boolean;
}

/** Starts a service of the built command on a free port, without waiting for it. */
export function launchService(args: string[], options: LaunchOptions = {}) {
  const { env, nodeArgs = [], through = [], keep, installed = { node: process.execPath, cli: CLI } } = options;
  const [program, ...rest] = [...through, installed.node, ...nodeArgs, installed.cli, ...args];
  const child = spawn(program, rest, { env: { ...process.env, CUTSTREAM_PORT: '0', ...env } });
  let output = '';
  let ended = false;
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  /** The exit code, or null after a fatal signal. */
  const exited = new Promise<number | null>((done) => child.on('close', done)).finally(() => (ended = true));
  const signal = (name: NodeJS.Signals) => {
    child.kill(name);
    return exited;
  };

  const service = {
    child,
    exited,
    /** Known once `ready` has resolved. */
    url: '',
    /** Everything written to stdout and stderr so far. */
    log: () => output,
    stop: () => signal('SIGTERM'),
    kill: () => signal('SIGKILL'),
    fetch: (path: string, init?: RequestInit) => fetch(service.url + path, init),
    text: async (path: string) => (await service.fetch(path)).text(),
    status: async () => (await (await service.fetch('/v1/status')).json()) as Status,

    async ready() {
      await eventually(async () => {
        if (ended) return;
        const port = /"port":(\d+),"msg":"listening"/.exec(output)?.[1];
        service.url = `http://127.0.0.1:${port}`;
        if (!port || !(await service.fetch('/readyz')).ok) throw new Error(`the service is not ready:\n${output}`);
      });
      if (ended) throw new Error(`the service ended with code ${await exited}:\n${output}`);
    },

    /** The sum of a metric's series, or undefined if it has none. */
    async metric(name: string) {
      const rows = [...(await service.text('/metrics')).matchAll(new RegExp(`^${name}(?:\\{.*\\})? (\\S+)$`, 'gm'))];
      return rows.length === 0 ? undefined : rows.reduce((sum, row) => sum + Number(row[1]), 0);
    },

    /** Posts events, or a ready-made body, and by default waits for a version that covers them. */
    post(events: object[] | string | Uint8Array, { wait = true, headers = {} } = {}) {
      return service.fetch(`/v1/edges${wait ? '?wait=true' : ''}`, {
        method: 'POST',
        headers: { 'content-type': 'application/x-ndjson', ...headers },
        body: Array.isArray(events) ? events.map((event) => `${JSON.stringify(event)}\n`).join('') : events,
      });
    },
  };
  if (!keep) onTestFinished(async () => void (await service.kill()));
  return service;
}

export type RunningService = ReturnType<typeof launchService>;

/** Starts a service and waits until it is ready. It is killed when the test ends. */
export async function startService(args: string[], options?: LaunchOptions) {
  const service = launchService(args, options);
  await service.ready();
  return service;
}
