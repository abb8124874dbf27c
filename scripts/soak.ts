import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';

const USAGE = `Usage: pnpm soak [--faults 100] [--seed 1]

Runs four Kafka pipelines (flow, window, topology, and roll-up with history) on a cluster of three brokers. Each round
strikes every pipeline and the cluster at once, with faults that the seed draws. After it, the totals must be exact and
the cuts must hold.`;

const { faults, seed, help } = parseArgs({
  options: {
    faults: { type: 'string', default: '100' },
    seed: { type: 'string', default: '1' },
    help: { type: 'boolean' },
  },
}).values;

if (help || !/^[1-9]\d*$/.test(faults) || !/^\d+$/.test(seed)) {
  console.error(USAGE);
  process.exit(help ? 0 : 2);
}
// As in CI, a broker that cannot be had is a failure here, and no reason to skip.
// The soak starts its own cluster, so the broker that other tests share is not started.
const env = {
  ...process.env,
  CI: 'true',
  CUTSTREAM_TEST_BROKERS: 'none',
  CUTSTREAM_SOAK_FAULTS: faults,
  CUTSTREAM_SOAK_SEED: seed,
};
const vitest = ['node_modules/vitest/vitest.mjs', 'run', 'test/kafka/faults', '--bail=1', '--reporter=verbose'];
process.exitCode = spawnSync(process.execPath, vitest, { env, stdio: 'inherit' }).status ?? 1;
