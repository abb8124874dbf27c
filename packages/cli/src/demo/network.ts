import { deriveSeed, mix, pairCoin, type Random, seededRandom } from '@cutstream/core/primitives';

/** One made-up flow record: `weight` bytes between two addresses, at `time` in epoch milliseconds. */
export interface DemoEvent {
  source: string;
  target: string;
  weight: number;
  time: number;
}

/** Site n has the network 10.n.0.0/16, counted from 1. */
export const SITES = [
  { name: 'us-east', hosts: 90 },
  { name: 'us-west', hosts: 60 },
  { name: 'eu-west', hosts: 80 },
  { name: 'ap-south', hosts: 55 },
  { name: 'sa-east', hosts: 35 },
];
const [US_EAST, US_WEST, EU_WEST, AP_SOUTH, SA_EAST] = SITES.keys();

/** `share` is a link's part of all records. */
const LINKS = [
  { from: US_EAST, to: US_WEST, share: 0.04, fails: false },
  { from: US_EAST, to: EU_WEST, share: 0.035, fails: false },
  { from: EU_WEST, to: AP_SOUTH, share: 0.03, fails: true },
  { from: US_WEST, to: AP_SOUTH, share: 0.015, fails: false },
  { from: US_EAST, to: SA_EAST, share: 0.012, fails: false },
];

/**
 * In each period the failing link carries only `remaining` of its traffic for `length` milliseconds. The first time
 * begins `lead` before the demo does, so that there is something to find at once.
 */
export const INCIDENT = { period: 300_000, lead: 35_000, length: 150_000, remaining: 0.1 };

/** The parts of all records that come from clients, and from random addresses that are never seen again. */
const SHARES = { clients: 0.36, scans: 0.04 };
const PROVIDERS = 400;
const FRONT_HOSTS = 6;
const HOSTS_PER_RACK = 20;
const RECORDS_PER_SECOND = 1500;
const SWELL = { period: 170_000, height: 0.12 };
const MEAN_BYTES = { inside: 60_000, link: 60_000, client: 18_000, scan: 60 };

/** Five sites, the links between them, and a long tail of clients. The same seed and start give the same events. */
export class DemoNetwork {
  private readonly random: Random;
  private readonly layoutSeed: number;
  private readonly hostCount = SITES.reduce((sum, site) => sum + site.hosts, 0);

  constructor(
    seed: number,
    private readonly startedAt: number,
  ) {
    this.random = seededRandom(seed, 1);
    this.layoutSeed = deriveSeed(seed, 2);
  }

  /** The events of a half-open span of time, in order. */
  eventsBetween(from: number, to: number): DemoEvent[] {
    const swell = 1 + SWELL.height * Math.sin((2 * Math.PI * (to - this.startedAt)) / SWELL.period);
    const count = Math.round((RECORDS_PER_SECOND * swell * (to - from)) / 1000);
    return Array.from({ length: count }, (_, index) => this.eventAt(Math.floor(from + ((to - from) * index) / count)));
  }

  private eventAt(time: number): DemoEvent {
    let draw = this.random();
    for (const { from, to, share, fails } of LINKS) {
      if ((draw -= share) >= 0) continue;
      const weight = this.bytesAround(MEAN_BYTES.link * (fails && this.isFailing(time) ? INCIDENT.remaining : 1));
      return {
        source: hostAddress(from, this.busyHost(from)),
        target: hostAddress(to, this.busyHost(to)),
        weight,
        time,
      };
    }
    if ((draw -= SHARES.clients) < 0) return this.fromClient(time);
    if (draw < SHARES.scans) {
      const source = [11 + this.below(100), this.below(256), this.below(256), 1 + this.below(254)].join('.');
      return {
        source,
        target: hostAddress(this.siteAt(this.random()), this.below(FRONT_HOSTS)),
        weight: MEAN_BYTES.scan,
        time,
      };
    }
    return this.withinSite(this.siteAt(this.random()), time);
  }

  private isFailing(time: number): boolean {
    const sinceFirst = time - this.startedAt + INCIDENT.lead;
    return sinceFirst >= 0 && sinceFirst % INCIDENT.period < INCIDENT.length;
  }

  private withinSite(site: number, time: number): DemoEvent {
    const host = this.busyHost(site);
    const peer = (host + 1 + this.below(SITES[site].hosts - 1)) % SITES[site].hosts;
    // Some pairs always carry far more than others. The factor's mean is about 1.
    const affinity = 0.43 / (pairCoin(this.layoutSeed + site, host, peer) + 0.02) ** 0.7;
    return {
      source: hostAddress(site, host),
      target: hostAddress(site, peer),
      weight: this.bytesAround(MEAN_BYTES.inside * affinity),
      time,
    };
  }

  /** A few providers, and in each a few subnets and addresses, make most calls. Each provider calls its nearest site. */
  private fromClient(time: number): DemoEvent {
    const provider = this.rankBelow(PROVIDERS);
    const bits = mix(this.layoutSeed + provider) >>> 0;
    const source = [11 + (bits % 100), (bits >> 8) & 255, this.rankBelow(256), 1 + this.rankBelow(254)].join('.');
    const site = this.siteAt((bits >>> 16) / 2 ** 16);
    return {
      source,
      target: hostAddress(site, this.below(FRONT_HOSTS)),
      weight: this.bytesAround(MEAN_BYTES.client),
      time,
    };
  }

  /** The site at a share of the way through all hosts. */
  private siteAt(share: number): number {
    let host = share * this.hostCount;
    return SITES.findIndex(({ hosts }) => (host -= hosts) < 0);
  }

  private busyHost(site: number): number {
    return SITES[site].hosts - 1 - Math.floor(SITES[site].hosts * this.random() ** 1.8);
  }

  /** Rank r has a chance of about 1/r, as in Zipf's law. */
  private rankBelow(limit: number): number {
    return Math.floor((limit + 1) ** this.random()) - 1;
  }

  private bytesAround(mean: number): number {
    return Math.ceil(-mean * Math.log(1 - this.random())) + 40;
  }

  private below(limit: number): number {
    return Math.floor(this.random() * limit);
  }
}

function hostAddress(site: number, host: number): string {
  return `10.${site + 1}.${Math.floor(host / HOSTS_PER_RACK)}.${10 + (host % HOSTS_PER_RACK)}`;
}
