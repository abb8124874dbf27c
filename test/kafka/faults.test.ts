import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { seededRandom } from '@cutstream/core/primitives';
import { LocalBroker } from '../../scripts/kafka/local-broker';
import { BROKERS, canRunLocalBroker, hasKafka } from '../support/kafka';
import { BROKER_FAULT, FAULTS, Rig, survive } from '../support/kafka-faults';
import { KINDS } from '../support/kafka-workload';

/** `pnpm soak` sets these. */
const SOAK_FAULTS = Number(process.env.CUTSTREAM_SOAK_FAULTS ?? 0);
const SEED = Number(process.env.CUTSTREAM_SOAK_SEED ?? 1);

describe.skipIf(!hasKafka)('totals stay exact and cuts hold', { timeout: 300_000 }, () => {
  let broker: LocalBroker | undefined;
  let rigs: Rig[] = [];
  let worstCut = 0;

  beforeAll(async () => {
    if (canRunLocalBroker) broker = await LocalBroker.start();
    rigs = KINDS.map((kind) => new Rig(kind, broker?.address() ?? BROKERS, SEED));
    await Promise.all(rigs.map((rig) => rig.start()));
  }, 300_000);

  afterAll(async () => {
    if (SOAK_FAULTS > 0) console.log(`The worst cut was off by ${worstCut.toFixed(3)}.`);
    await Promise.all(rigs.map((rig) => rig.pipeline.close()));
    await broker?.remove();
  });

  const possible = FAULTS.filter((fault) => fault !== BROKER_FAULT || canRunLocalBroker);

  for (const fault of SOAK_FAULTS > 0 ? [] : FAULTS) {
    it.skipIf(!possible.includes(fault))(`in every mode when ${fault}`, async () => {
      // An error of 0 would mean that no edge was dropped, and so that sampling was not put to the test.
      expect(
        await survive(
          KINDS.map(() => fault),
          rigs,
          broker,
        ),
      ).toBeGreaterThan(0);
    });
  }

  // In each round every pipeline meets a fault of its own; they share the broker, so its restart counts once.
  const random = seededRandom(SEED);
  const drawFrom = (faults: string[]) => faults[Math.floor(random() * faults.length)];
  const ownFaults = FAULTS.filter((fault) => fault !== BROKER_FAULT);
  for (let count = 0; count < SOAK_FAULTS;) {
    const isRestart = drawFrom(possible) === BROKER_FAULT;
    const faults = KINDS.map(() => (isRestart ? BROKER_FAULT : drawFrom(ownFaults)));
    count += isRestart ? 1 : faults.length;
    const story = isRestart ? BROKER_FAULT : faults.map((fault, i) => `${KINDS[i]}: ${fault}`).join('; ');
    it(`after ${count} faults (${story})`, async () => {
      worstCut = Math.max(worstCut, await survive(faults, rigs, broker));
    });
  }
});
