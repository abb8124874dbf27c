import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { probePort } from '../kafka/local-broker';
import { deployPath, readDeployFile } from './deploy-files';
import { launch, until } from './processes';

interface Config {
  rule_files: string[];
  scrape_configs: { job_name: string; static_configs?: unknown; dns_sd_configs?: unknown }[];
}

export interface Prometheus {
  api: <T>(path: string) => Promise<T>;
  /** The values of an instant query. */
  query: (query: string) => Promise<number[]>;
  stop: () => Promise<void>;
}

/** A real Prometheus with the shipped configuration. Only the targets, given by job, are replaced. */
export async function startPrometheus(targets: Record<string, string[]>): Promise<Prometheus> {
  const config = readDeployFile<Config>('prometheus/prometheus.yml');
  config.rule_files = config.rule_files.map((file) => deployPath(`prometheus/${file}`));
  for (const job of config.scrape_configs) {
    delete job.dns_sd_configs;
    job.static_configs = [{ targets: targets[job.job_name] }];
  }
  const folder = mkdtempSync(join(tmpdir(), 'cutstream-prometheus-'));
  writeFileSync(join(folder, 'config.yml'), stringify(config));
  const address = `127.0.0.1:${await probePort()}`;
  const server = launch('prometheus', [
    `--config.file=${folder}/config.yml`,
    `--storage.tsdb.path=${folder}/data`,
    `--web.listen-address=${address}`,
  ]);
  await until(async () => assert((await fetch(`http://${address}/-/ready`)).ok, server.log()));

  async function api<T>(path: string): Promise<T> {
    const { data, error } = (await (await fetch(`http://${address}/api/v1/${path}`)).json()) as {
      data: T;
      error?: string;
    };
    assert.equal(error, undefined, path);
    return data;
  }
  return {
    api,
    async query(query) {
      const { result } = await api<{ result: { value: [number, string] }[] }>(
        `query?query=${encodeURIComponent(query)}`,
      );
      return result.map(({ value }) => Number(value[1]));
    },
    async stop() {
      process.kill(server.pid, 'SIGTERM');
      await server.exitCode;
      rmSync(folder, { recursive: true });
    },
  };
}
