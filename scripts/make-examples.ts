/** Writes the tutorial's input: two hours of the demo network as Zeek logs. A link fails between them. */
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { DemoNetwork, INCIDENT, SITES } from '../packages/cli/src/demo/network';

const FIRST_HOUR = Date.UTC(2026, 0, 5, 9) / 1000;
const HOUR = 3600;
/** This much of the demo's time stands for an hour, which keeps the files small. */
const SPAN_MS = 12_000;

const HEAD = [
  '#separator \\x09',
  '#unset_field\t-',
  '#path\tconn',
  '#fields\tts\tid.orig_h\tid.resp_h\tproto\torig_ip_bytes\tresp_ip_bytes',
  '#types\ttime\taddr\taddr\tenum\tcount\tcount',
];

// The incident then begins at time 0.
const network = new DemoNetwork(1, INCIDENT.lead);

for (const [hour, name] of ['before', 'after'].entries()) {
  const from = (hour - 1) * SPAN_MS;
  const rows = network.eventsBetween(from, from + SPAN_MS).map(({ source, target, weight, time }) => {
    const seconds = FIRST_HOUR + Math.floor(HOUR * (hour + (time - from) / SPAN_MS));
    const sent = Math.min(weight, 400);
    return [seconds, source, target, 'tcp', sent, weight - sent].join('\t');
  });
  writeFileSync(`examples/${name}.log.gz`, gzipSync(`${[...HEAD, ...rows].join('\n')}\n`, { level: 9 }));
}

const sites = SITES.map(({ name }, index) => `10.${index + 1}.0.0/16,${name}\n`);
writeFileSync('examples/sites.csv', `network,site\n${sites.join('')}`);
