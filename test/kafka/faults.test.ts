import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { type Random, seededRandom } from '@cutstream/core/primitives';
import { ensureTopic } from '@cutstream/runtime/kafka';
import { LocalCluster } from '../../scripts/kafka/local-cluster';
import { BROKERS, canRunLocalBroker, hasKafka, kafkaClient } from '../support/kafka';
import { CLUSTER_FAULTS, ClusterUnderTest, PROBE_TOPIC } from '../support/kafka-cluster-faults';
import { PROCESS_FAULTS, Rig, survive } from '../support/kafka-faults';
import { KINDS } from '../support/kafka-workload';

/** `pnpm soak` sets these. */
const SOAK_FAULTS = Number(process.env.CUTSTREAM_SOAK_FAULTS ?? 0);
const SEED = Number(process.env.CUTSTREAM_SOAK_SEED ?? 1);

/** A fault for each pipeline, and perhaps one for the cluster that they share. */
interface Round {
  own: string[];
  shared?: string;
}

const ownFaults = Object.keys(PROCESS_FAULTS);
const sharedFaults = canRunLocalBroker ? Object.keys(CLUSTER_FAULTS) : [];
const faultsOf = ({ own, shared }: Round) => [...own, shared ?? []].flat();

/** Every fault once, in every kind of pipeline. */
function fixedRounds(): Round[] {
  return ownFaults.map((fault, index) => ({ own: KINDS.map(() => fault), shared: sharedFaults[index] }));
}

/** Draws without putting back until all are used, so that even a short run meets every fault. */
function shuffling(faults: string[], random: Random) {
  let left: string[] = [];
  return () => {
    if (left.length === 0) left = [...faults];
    return left.splice(Math.floor(random() * left.length), 1).at(0);
  };
}

function drawnRounds(): Round[] {
  const random = seededRandom(SEED);
  const drawOwn = KINDS.map(() => shuffling(ownFaults, random));
  const drawShared = shuffling(sharedFaults, random);
  const rounds: Round[] = [];
  while (rounds.flatMap(faultsOf).length < SOAK_FAULTS)
    rounds.push({ own: drawOwn.map((draw) => draw()!), shared: drawShared() });
  return rounds;
}

describe.skipIf(!hasKafka)('totals stay exact and cuts hold', { timeout: 300_000 }, () => {
  let cluster: LocalCluster | undefined;
  let target: ClusterUnderTest | undefined;
  let rigs: Rig[] = [];
  let worstCut = 0;
  const survived: string[] = [];

  beforeAll(async () => {
    if (canRunLocalBroker) cluster = await LocalCluster.start();
    rigs = KINDS.map((kind) => new Rig(kind, cluster?.address() ?? BROKERS, SEED));
    await Promise.all(rigs.map((rig) => rig.start()));
    if (!cluster) return;
    const topics = rigs.flatMap((rig) => rig.topics);
    target = new ClusterUnderTest(cluster, kafkaClient(cluster.address()), topics, seededRandom(SEED, 1));
    await ensureTopic(target.client, { name: PROBE_TOPIC });
  }, 300_000);

  afterAll(async () => {
    if (SOAK_FAULTS > 0) {
      const counts = [...ownFaults, ...sharedFaults].map(
        (fault) => `${survived.filter((one) => one === fault).length} × ${fault}`,
      );
      const totals = rigs.map((rig) => `${rig.kind}: ${rig.totals()}`);
      const verdict = `Survived ${survived.length} faults. The worst cut was off by ${worstCut.toFixed(3)}.`;
      console.log([...counts, ...totals, verdict].join('\n'));
    }
    target?.client.close();
    await Promise.all(rigs.map((rig) => rig.pipeline.close()));
    await cluster?.remove();
  });

  for (const [index, round] of (SOAK_FAULTS > 0 ? drawnRounds() : fixedRounds()).entries()) {
    const { own, shared } = round;
    const ownStory = SOAK_FAULTS > 0 ? own.map((fault, i) => `${KINDS[i]}: ${fault}`).join('; ') : own[0];
    it(`in round ${index + 1}, when ${shared ? `${shared}, and ` : ''}${ownStory}`, async () => {
      const error = await survive(own, rigs, shared ? () => CLUSTER_FAULTS[shared](target!) : undefined);
      // An error of 0 would mean that no edge was dropped, and so that sampling was not put to the test.
      expect(error).toBeGreaterThan(0);
      worstCut = Math.max(worstCut, error);
      survived.push(...faultsOf(round));
    });
  }
});
