import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ScaledObject, TriggerAuthentication } from '@kubernetes-models/keda/keda.sh/v1alpha1';
import { PrometheusRule, ServiceMonitor } from '@kubernetes-models/prometheus-operator/monitoring.coreos.com/v1';
import { describe, expect, it } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { alertRules, composeServices, deployPath, grafanaQueries, selectorsOf } from '../../scripts/image/deploy-files';
import { cutstream, ROOT, run, scratchFolder } from '../support/cli';
import { eventually, startService } from '../support/service';

/** A test that needs outside tools: skipped without them, except in CI. */
function withTools(...tools: string[]) {
  const missing = tools.filter((tool) => spawnSync('which', [tool]).status !== 0);
  if (missing.length > 0) console.warn(`A check of deploy/ needs ${missing.join(' and ')}.`);
  return it.skipIf(missing.length > 0 && !process.env.CI);
}

async function succeed(program: string, args: string[], input = '') {
  const { code, stdout, stderr } = await run(program, args, { input });
  expect(code, stdout + stderr).toBe(0);
  return stdout;
}

async function expectKnownVariables(command: string, variables: string[]) {
  const help = (await cutstream([command, '--help'])).stdout;
  expect(variables.filter((variable) => !new RegExp(`\\b${variable}\\b`).test(help))).toEqual([]);
}

withTools('hadolint')('the Dockerfile passes its linter', async () => {
  await succeed('hadolint', [deployPath('Dockerfile')]);
});

describe('Compose', () => {
  withTools('check-jsonschema')('fits the Compose schema', async () => {
    await succeed('check-jsonschema', ['--builtin-schema', 'vendor.compose-spec', deployPath('compose.yaml')]);
  });

  it('publishes ports on loopback only, and none for ingest, so that it can scale', () => {
    const services = composeServices();
    for (const port of Object.values(services).flatMap(({ ports }) => ports ?? []))
      expect(port).toMatch(/^127\.0\.0\.1:/);
    expect(services.ingest.ports).toBeUndefined();
  });

  it.each(['producer', 'ingest', 'aggregator'])('gives %s only variables that it reads', async (name) => {
    const { command, environment } = composeServices()[name];
    await expectKnownVariables(command![0], Object.keys(environment!));
  });
});

describe('Kubernetes', () => {
  const CUSTOM = { PrometheusRule, ServiceMonitor, ScaledObject, TriggerAuthentication };
  const render = async () =>
    parseAllDocuments(await succeed('kustomize', ['build', deployPath('kubernetes')])).map((part) => part.toJS());

  withTools('kustomize', 'kubernetes-validate')('fits the schemas, those of the operators included', async () => {
    const resources = await render();
    for (const [kind, Model] of Object.entries(CUSTOM)) {
      new Model(resources.find((resource) => resource.kind === kind)).validate();
    }
    const builtIn = resources.filter(({ kind }) => !(kind in CUSTOM));
    const file = join(scratchFolder(), 'resources.yaml');
    writeFileSync(file, builtIn.map((resource) => JSON.stringify(resource)).join('\n---\n'));
    const report = await succeed('kubernetes-validate', ['--strict', file]);
    expect(report.match(/INFO/g), report).toHaveLength(builtIn.length);
  });

  withTools('kustomize')('gives each service a restricted pod, a Service, and variables that it reads', async () => {
    const resources = await render();
    const find = (kind: string, name: string) => resources.find((r) => r.kind === kind && r.metadata.name === name);
    for (const name of ['cutstream-ingest', 'cutstream-aggregator']) {
      const { metadata, spec } = find('Deployment', name).spec.template;
      expect(metadata.labels).toEqual(find('Service', name).spec.selector);
      expect(find('Service', name).metadata.labels).toMatchObject(
        find('ServiceMonitor', 'cutstream').spec.selector.matchLabels,
      );
      expect(spec).toMatchObject({
        securityContext: { runAsNonRoot: true, seccompProfile: { type: 'RuntimeDefault' } },
        containers: [{ securityContext: { allowPrivilegeEscalation: false, capabilities: { drop: ['ALL'] } } }],
      });
      const [{ args, env, envFrom }] = spec.containers;
      const shared = Object.keys(find('ConfigMap', envFrom[0].configMapRef.name).data);
      const others = args[0] === 'ingest' ? /HISTORY/ : /TOPIC|EPSILON|ROLL_UP/;
      const read = shared.filter((variable) => !others.test(variable));
      await expectKnownVariables(args[0], [...read, ...env.map((entry: { name: string }) => entry.name)]);
    }
  });

  it('holds the same alert rules as Prometheus', async () => {
    const rules = readFileSync(deployPath('prometheus/alerts.yml'), 'utf8').replace(/^(?=.)/gm, '  ');
    const note = '# Generated from deploy/prometheus/alerts.yml by: npx vitest run deploy -u\n';
    const head = 'apiVersion: monitoring.coreos.com/v1\nkind: PrometheusRule\nmetadata:\n  name: cutstream\nspec:\n';
    await expect(note + head + rules).toMatchFileSnapshot(deployPath('kubernetes/monitoring/prometheus-rule.yaml'));
  });
});

describe('monitoring', () => {
  withTools('promtool')('has a valid configuration, and alerts that pass their unit tests', async () => {
    await succeed('promtool', ['check', 'config', deployPath('prometheus/prometheus.yml')]);
    await succeed('promtool', ['test', 'rules', deployPath('prometheus/alerts.test.yml')]);
  });

  it.each(alertRules())('has a runbook entry for $alert', ({ alert, annotations }) => {
    const [file, anchor] = annotations.runbook.split('#');
    expect(anchor).toBe(alert.toLowerCase());
    expect(readFileSync(join(ROOT, file), 'utf8')).toContain(`\n## ${alert}\n`);
  });

  withTools('promtool')('queries only metrics that are exported, and those follow the naming rules', async () => {
    const service = await startService(['serve', '--watch', 'left=a', '--history', '1h']);
    await service.post([{ source: 'a', target: 'b' }]);
    const selectors = [...grafanaQueries(), ...alertRules().map(({ expr }) => expr)].flatMap(selectorsOf);
    const names = selectors
      .map((selector) => selector.replace(/(_bucket|_sum)?(\{.*)?$/, ''))
      .filter((name) => name !== 'up');
    const metrics = await eventually(async () => {
      const text = await service.text('/metrics');
      expect(names.filter((name) => !text.includes(`# TYPE ${name} `))).toEqual([]);
      return text;
    }, 30_000);
    await succeed('promtool', ['check', 'metrics'], metrics);
  });
});
