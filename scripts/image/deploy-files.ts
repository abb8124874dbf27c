import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parse } from 'yaml';

export interface ComposeService {
  command?: string[];
  environment?: Record<string, string>;
  ports?: string[];
}

export interface AlertRule {
  alert: string;
  expr: string;
  annotations: { runbook: string };
}

export const deployPath = (file: string): string => fileURLToPath(new URL(`../../deploy/${file}`, import.meta.url));

/** Reads YAML or JSON. */
export function readDeployFile<T>(file: string): T {
  return parse(readFileSync(deployPath(file), 'utf8'), { merge: true }) as T;
}

export function composeServices(): Record<string, ComposeService> {
  return readDeployFile<{ services: Record<string, ComposeService> }>('compose.yaml').services;
}

export function alertRules(): AlertRule[] {
  return readDeployFile<{ groups: { rules: AlertRule[] }[] }>('prometheus/alerts.yml').groups.flatMap(
    ({ rules }) => rules,
  );
}

interface Dashboard {
  templating: { list: { query: string }[] };
  panels: { targets: { expr: string }[] }[];
}

/** The dashboard's queries as Grafana would send them for the Compose demo. */
export function grafanaQueries(): string[] {
  const { templating, panels } = readDeployFile<Dashboard>('grafana/dashboards/cutstream.json');
  return [
    ...templating.list.flatMap(({ query }) => /^label_values\((.*), \w+\)$/.exec(query)?.[1] ?? []),
    ...panels.flatMap(({ targets }) => targets.map(({ expr }) => expr)),
  ].map((query) => query.replaceAll('$pipeline', 'demo').replaceAll('$__rate_interval', '1m'));
}

/** The series selectors of a query, such as `cutstream_partitions{state!="ok"}`. */
export function selectorsOf(query: string): string[] {
  return query.match(/\b(?:cutstream_\w+|process_\w+|up)\b(?:\{[^}]*\})?/g) ?? [];
}
