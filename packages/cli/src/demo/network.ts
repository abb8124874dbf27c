import { deriveSeed, pairCoin, type Random, seededRandom } from '@cutstream/core/primitives';

/** One made-up flow record: `weight` bytes between two hosts, at `time` in epoch milliseconds. */
export interface DemoEvent {
  source: string;
  target: string;
  weight: number;
  time: number;
}

/** A host's id is its region, its role and a number, such as `eu-west.api-17`. */
export const REGIONS = [
  { name: 'us-east', hosts: 200 },
  { name: 'us-west', hosts: 160 },
  { name: 'eu-west', hosts: 190 },
  { name: 'ap-south', hosts: 150 },
];
const [US_EAST, US_WEST, EU_WEST, AP_SOUTH] = REGIONS.keys();

/** Traffic between regions passes through their gateways; `share` is a link's part of all records. */
const LINKS = [
  { from: US_EAST, to: US_WEST, share: 0.03, fails: false },
  { from: US_EAST, to: EU_WEST, share: 0.022, fails: false },
  { from: EU_WEST, to: AP_SOUTH, share: 0.024, fails: true },
  { from: US_WEST, to: AP_SOUTH, share: 0.003, fails: false },
];

/** In each period the failing link carries only `remaining` of its traffic, from `start` to `end` milliseconds. */
export const INCIDENT = { period: 120_000, start: 12_000, end: 60_000, remaining: 0.05 };

const ROLES = ['api', 'web', 'db', 'cache', 'queue'];
const GATEWAYS = 16;
const HOST_LIFETIME_MS = 30 * 60_000;
const RECORDS_PER_SECOND = 3000;
const SWELL = { period: 47_000, height: 0.1 };
const GATEWAY_BYTES = 4000;
const LINK_BYTES = 2000;

/** Four regions whose hosts all talk to each other. The same seed and start give the same events. */
export class DemoNetwork {
  private readonly random: Random;
  private readonly affinitySeed: number;
  private readonly hostCount = REGIONS.reduce((sum, region) => sum + region.hosts, 0);

  /** The incident's clock starts at `startedAt`; before that the network is healthy. */
  constructor(
    seed: number,
    private readonly startedAt: number,
  ) {
    this.random = seededRandom(seed, 1);
    this.affinitySeed = deriveSeed(seed, 2);
  }

  /** The events of a half-open span of time, in order. */
  eventsBetween(from: number, to: number): DemoEvent[] {
    const swell = 1 + SWELL.height * Math.sin((2 * Math.PI * (to - this.startedAt)) / SWELL.period);
    const count = Math.round((RECORDS_PER_SECOND * swell * (to - from)) / 1000);
    return Array.from({ length: count }, (_, index) => this.eventAt(Math.floor(from + ((to - from) * index) / count)));
  }

  private eventAt(time: number): DemoEvent {
    let draw = this.random();
    for (const link of LINKS) if ((draw -= link.share) < 0) return this.betweenRegions(link, time);
    let host = this.below(this.hostCount);
    let region = 0;
    while (host >= REGIONS[region].hosts) host -= REGIONS[region++].hosts;
    return this.withinRegion(region, host, time);
  }

  private betweenRegions({ from, to, fails }: (typeof LINKS)[number], time: number): DemoEvent {
    const phase = (time - this.startedAt) % INCIDENT.period;
    const health = fails && phase >= INCIDENT.start && phase < INCIDENT.end ? INCIDENT.remaining : 1;
    return {
      source: this.hostId(from, this.below(GATEWAYS), time),
      target: this.hostId(to, this.below(GATEWAYS), time),
      weight: this.bytesAround(LINK_BYTES * health),
      time,
    };
  }

  private withinRegion(region: number, host: number, time: number): DemoEvent {
    const { hosts } = REGIONS[region];
    const peer = (host + 1 + this.below(hosts - 1)) % hosts;
    // As in real traffic, a few pairs carry most of the bytes.
    const rank = pairCoin(this.affinitySeed + region, host, peer);
    return {
      source: this.hostId(region, host, time),
      target: this.hostId(region, peer, time),
      weight: this.bytesAround((Math.min(host, peer) < GATEWAYS ? GATEWAY_BYTES : 60) + 80 / (rank + 0.03) ** 2.5),
      time,
    };
  }

  /** Hosts other than gateways are replaced one after another, and each replacement has a new number. */
  private hostId(region: number, host: number, time: number): string {
    const { name, hosts } = REGIONS[region];
    if (host < GATEWAYS) return `${name}.gateway-${host + 1}`;
    const generation = Math.floor((time - this.startedAt) / HOST_LIFETIME_MS + host / hosts + 1) - 1;
    return `${name}.${ROLES[host % ROLES.length]}-${host + hosts * Math.max(0, generation)}`;
  }

  private bytesAround(mean: number): number {
    return Math.ceil(mean * (0.5 + this.random()));
  }

  private below(limit: number): number {
    return Math.floor(this.random() * limit);
  }
}
