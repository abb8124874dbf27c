import { describe, expect, it } from 'vitest';
import { cutstream, run } from '../support/cli';

const topics = (...flags: string[]) => cutstream(['topics', '--name', 'net', '--topic', 'edges', ...flags]);

describe('topics', () => {
  it('prints a script in which every value stays one word', async () => {
    const principal = "User:CN=a b,O='x' $(false)";
    const settings = ['--topic-config', 'min.insync.replicas=2,dead-letters:cleanup.policy=compact,delete'];
    const { stdout } = await topics('--partitions', '6', '--ingest-principal', principal, ...settings);
    const tools = ['topics', 'acls'].map((tool) => `kafka-${tool}.sh() { printf '%s|' "$@"; echo; }\n`);
    const calls = (await run('bash', [], { input: tools.join('') + stdout, env: { KAFKA: '' } })).stdout.split('\n');
    expect(calls[0]).toMatch(/net.summaries\|--partitions\|6\|.*cleanup.policy=compact\|.*min.insync.replicas=2\|$/);
    expect(calls[3]).toMatch(/net.dead-letters\|.*cleanup.policy=compact,delete\|/);
    expect(calls[4]).toBe(`--add|--allow-principal|${principal}|--group|net|--operation|Read|`);
    expect(stdout).not.toContain('net.history');
  });

  it('needs the number of partitions, unless the services make the topics', async () => {
    expect(await topics()).toMatchObject({ code: 2, stderr: expect.stringContaining('--partitions') });
    const { topics: planned, acls } = JSON.parse((await topics('--self-managed', '--history', '7d', '--json')).stdout);
    expect(planned).toEqual([]);
    expect(acls.at(-1)).toMatchObject({ name: 'net.history', operations: expect.arrayContaining(['Create']) });
  });
});
