import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { seededRandom } from '@cutstream/core/primitives';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { eventually, type RunningService, startService } from '../support/service';
import { card, enter, press, shows, skipBrowser, useBrowser } from './browser';

const HOUR = 3_600_000;
const START = Date.UTC(2020, 0, 1);
const SITES = ['oslo', 'lima', 'pune', 'kobe'];
const [HOURS, FAULT_HOUR, HOSTS] = [10, 8, 18];

/**
 * Each hour, four sites in a ring. Every pair in a site has 1 MB, and each link 36 MB, of which the one from lima to pune
 * keeps a tenth from the fault on. 10.1.0.1 also sends 15 MB to 10.1.0.2.
 */
function hourOfTraffic(hour: number) {
  const events: object[] = [];
  const add = (site: number, host: number, otherSite: number, otherHost: number, weight: number) =>
    events.push({
      source: `10.${site + 1}.0.${host + 1}`,
      target: `10.${otherSite + 1}.0.${otherHost + 1}`,
      weight,
      time: START + hour * HOUR + 1,
    });
  SITES.forEach((_, site) => {
    for (let host = 0; host < HOSTS; host++) {
      for (let peer = 0; peer < host; peer++) add(site, host, site, peer, 1e6);
      add(site, host, (site + 1) % SITES.length, host, site === 1 && hour >= FAULT_HOUR ? 2e5 : 2e6);
    }
  });
  add(0, 0, 0, 1, 15e6);
  return events;
}

describe.skipIf(skipBrowser)("an operator's questions", () => {
  const open = useBrowser();
  const inUtc = { timezoneId: 'UTC' };
  let service: RunningService;
  beforeAll(async () => {
    const plan = join(mkdtempSync(join(tmpdir(), 'cutstream-')), 'plan.csv');
    writeFileSync(plan, `network,site\n${SITES.map((name, site) => `10.${site + 1}.0.0/16,${name}\n`).join('')}`);
    const flags = ['--window', '1h', '--slide', '1h', '--history', '7d', '--unit', 'bytes', '--groups', plan];
    service = await startService(['serve', ...flags], { keep: true });
    rmSync(dirname(plan), { recursive: true });
    for (let hour = 0; hour < HOURS; hour++) await service.post(hourOfTraffic(hour));
    await eventually(async () =>
      expect(JSON.parse(await service.text('/v1/history')).points.length).toBeGreaterThanOrEqual(HOURS - 1),
    );
  });
  afterAll(() => service?.kill());

  it('who talks: hosts, networks and groups with share and trend, a matrix, and peers on a click', async () => {
    const page = await open(service.url, inUtc);
    const [talkers, group] = [card(page, 'Who talks?'), card(page, 'What about this group?')];
    // 4 × 153 + 15 inside the sites and 3 × 36 + 3.6 between them, over 3,600 s.
    await shows(card(page, 'Time'), '739 MB 205 kB/s in the 1 h to 1 Jan 2020 10:00');
    await shows(talkers, /Trend 10.1.0.1 oslo 10 kB\/s 4.9% 0% 10.1.0.2/);
    await press(talkers, 'Networks');
    await shows(talkers, /10.1.0.0\/16 oslo 66.7 kB\/s 32%/);
    await press(talkers, 'Groups');
    await shows(talkers, /oslo 66.7 kB\/s 32% 0% kobe 62.5 kB\/s 30%/);

    await press(talkers, 'lima');
    await shows(
      group,
      /lima × ↔ everything else.* 39.6 MB 11 kB\/s.*Heaviest peers 10.1.0.1.*By group oslo 10 kB\/s 91% pune 1 kB\/s 9.1%/,
    );
    await group.getByRole('img', { name: 'With the rest' }).waitFor();
    await press(card(page, 'Who talks to whom?'), /^oslo ↔ kobe: 10 kB\/s/);
    await shows(group, /oslo × ↔ kobe ×.* 36 MB/);
  });

  it('what changed: the link is the headline, in the picture and with its chart', async () => {
    const page = await open(service.url, inUtc);
    const changes = card(page, 'What changed?');
    await shows(
      changes,
      /1 open change.*▼ 90% (lima ↔ pune|pune ↔ lima).*1 kB\/s, where .* was expected. First seen at 1 Jan 2020 09:00/,
    );
    await changes.getByRole('img', { name: 'The link' }).waitFor();
    await shows(page.locator('.label.change'), '▼ 90%');
    await press(changes, /↔/);
    await shows(card(page, 'What about this group?'), /(lima × ↔ pune|pune × ↔ lima) ×.* 3.6 MB/);
  });

  it('moves the whole page to a past window, compares two, and keeps it all in a link', async () => {
    const page = await open(service.url, inUtc);
    await card(page, 'Who talks?').getByRole('table').waitFor();
    await enter(page, 'pune');
    await page.getByLabel('Window', { exact: true }).selectOption({ label: '1 Jan 2020 08:00' });
    await shows(card(page, 'Time'), '771 MB 214 kB/s in the 1 h to 1 Jan 2020 08:00');
    await shows(card(page, 'What changed?'), 'Nothing stands out');
    await shows(card(page, 'What about this group?'), ' 72 MB');
    await press(page, 'Later');
    await page.getByRole('combobox', { name: 'Compare with' }).selectOption({ label: '1 Jan 2020 03:00' });

    const colleague = await open(page.url(), inUtc);
    await shows(card(colleague, 'Time'), 'to 1 Jan 2020 09:00');
    await shows(card(colleague, 'What changed?'), /1 change, against 1 Jan 2020 03:00.*▼ 90%/);
    await shows(card(colleague, 'What about this group?'), /pune ×.* 39.6 MB.*▼ 45% from 72 MB at 1 Jan 2020 03:00/);
    await shows(card(colleague, 'Who talks to whom?'), '▼90%');
    await page.goBack();
    await page.goBack();
    await shows(card(page, 'Time'), 'to 1 Jan 2020 08:00');
    await press(page, 'Back to live');
    await shows(card(page, 'Time'), 'to 1 Jan 2020 10:00');
  });

  it('says so when a link names a time that is not kept', async () => {
    const page = await open(`${service.url}/#at=2019-01-01T00:00:00Z`);
    await shows(card(page, 'The network'), 'could not be loaded');
    expect(await card(page, 'Time').innerText()).not.toContain('MB');
    await press(page, 'Back to live');
    await shows(card(page, 'Who talks?'), '10.1.0.1');
  });

  it('where it is weak: the two halves on either side of the failed link', async () => {
    const page = await open(service.url);
    const weak = card(page, 'Where is it weak?');
    await shows(weak, /Of its own (oslo \+ lima|kobe \+ pune) 36 \d\d% 11 kB\/s/);
    await weak.getByRole('row').nth(1).getByRole('button').click();
    await shows(card(page, 'What about this group?'), 'everything else 39.6 MB');
  });

  it('gives a folded address and its network bounds that hold the truth', async () => {
    const random = seededRandom(1);
    const client = () => `20.${Math.floor(8 * random())}.${Math.floor(250 * random())}.7`;
    const events = Array.from({ length: 3000 }, (_, i) => ({ source: client(), target: `10.0.0.${i % 5}`, weight: 1 }));
    const rolledUp = await startService(['serve', '--roll-up', '40']);
    await rolledUp.post(events);
    const page = await open(rolledUp.url);
    const group = card(page, 'What about this group?');
    await shows(card(page, 'The network'), 'Folded prefix');
    expect(await card(page, 'Who talks?').innerText()).not.toContain('/');
    const { source } = events[0];
    for (const asked of [source, source.replace(/7$/, '0/24')]) {
      await enter(page, asked);
      await shows(group, new RegExp(`${asked} ×.*Between .*The roll-up may hide`));
      const [lower, upper] = /Between ([\d.]+) and ([\d.]+) /
        .exec(await group.innerText())!
        .slice(1)
        .map(Number);
      const truth = events.filter((event) => event.source === source).length;
      expect([lower <= truth, truth <= upper]).toEqual([true, true]);
    }
  });
});
