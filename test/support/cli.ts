import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/cli.js');

/** Runs a program to its end. */
export function run(program: string, args: string[], { input = '' as string | Uint8Array, env = {}, cwd = ROOT } = {}) {
  return new Promise<{ code: number | null; stdout: string; stderr: string }>((done, fail) => {
    const child = spawn(program, args, { cwd, env: { ...process.env, ...env } });
    let stdout = '';
    let stderr = '';
    child.stdout.setEncoding('utf8').on('data', (text) => (stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text));
    // A program may stop before it has read its input.
    child.stdin.on('error', () => undefined).end(input);
    child.on('error', fail).on('close', (code) => done({ code, stdout, stderr }));
  });
}

/** Runs the built command. */
export function cutstream(args: string[], options: Parameters<typeof run>[2] = {}) {
  return run(process.execPath, [CLI, ...args], options);
}

/** A folder that is removed when the current test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'cutstream-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
