import { seededRandom } from '@cutstream/core/primitives';
import { describe, expect, it } from 'vitest';
import { startService } from '../support/service';
import { card, press, shows, skipBrowser, useBrowser } from './browser';

describe.skipIf(skipBrowser)('the picture', () => {
  const open = useBrowser();

  it('shows the demo rolled up, with a history and an incident that no watched cut gave away', async () => {
    const service = await startService(['serve', '--demo']);
    const page = await open(service.url);
    await page.getByText('Demo data').waitFor();
    await shows(card(page, 'What changed?'), /1 open change.*▼ \d\d% (eu-west ↔ ap-south|ap-south ↔ eu-west)/);
    await page.locator('.label.change').waitFor();
    await shows(card(page, 'The network'), /internet.*Folded prefix/);
    await shows(card(page, 'Time'), /GB [\d.]+ MB\/s in the 30 s/);
    expect(await page.getByLabel('Window').getByRole('option').count()).toBeGreaterThan(10);
    const { watched, edges, sampleEdges } = await service.status();
    expect(watched).toEqual([]);
    expect(edges).toBeLessThan(sampleEdges);
    expect(await service.stop()).toBe(0);
  });

  it('shows a star as a hub with its heaviest spokes, finds no weak cut in it, and takes a click', async () => {
    const service = await startService(['serve', '--unit', 'calls']);
    await service.post(
      Array.from({ length: 400 }, (_, leaf) => ({ source: 'hub', target: `s${leaf}`, weight: leaf + 1 })),
    );
    const page = await open(`${service.url}/#side=id:s3`);
    await shows(card(page, 'Where is it weak?'), 'No weak cut was found');
    for (const text of ['hub', 's399', 's3', '359 lighter'])
      await page.locator('.label').getByText(text, { exact: true }).waitFor();
    const { x, y, width, height } = (await page.locator('.label', { hasText: 'hub' }).boundingBox())!;
    await page.mouse.click(x + width / 2, y + height / 2);
    await shows(card(page, 'What about this group?'), /hub × ↔ everything else 80.2K calls 100% of all/);
  });

  it('calls a bin of small pieces that, headlines no cut among them, and says how to roll them up', async () => {
    const random = seededRandom(1);
    const address = () => [1, 2, 3, 4].map(() => 11 + Math.floor(100 * random())).join('.');
    const events = Array.from({ length: 6000 }, () => ({ source: address(), target: address(), weight: 69_500_000 }));
    const plain = await startService(['serve', '--unit', 'bytes']);
    await plain.post(events);
    const page = await open(plain.url);
    await shows(card(page, 'Time'), '417 GB');
    await shows(page.locator('.notice'), /--roll-up \d+/);
    await shows(card(page, 'The network'), /5,99\d small pieces >99%/);
    await shows(card(page, 'Where is it weak?'), /No weak cut was found.*in [\d,]+ pieces/);
  });

  it('names vertices and clusters by their labels, and opens a cluster', async () => {
    const towns = ['Oslo', 'Lima'].flatMap((town) => Array.from({ length: 35 }, (_, index) => `${town} ${index}`));
    const nodes = towns.map((label, id) => `<node id="${id}"><data key="l">${label}</data></node>`);
    const edges = towns.flatMap((_, u) =>
      [1, 2, 3, 5, 8, 13].map((step) => `<edge source="${u}" target="${u - (u % 35) + ((u + step) % 35)}"/>`),
    );
    const service = await startService(['serve']);
    const graph = `<graph edgedefault="undirected">${nodes.join('')}${edges.join('')}<edge source="0" target="35"/></graph>`;
    await service.post(`<graphml><key id="l" for="node" attr.name="label" attr.type="string"/>${graph}</graphml>`, {
      headers: { 'content-type': 'application/octet-stream' },
    });
    const page = await open(`${service.url}/#talkers=parts`);
    await shows(card(page, 'Where is it weak?'), /(Oslo|Lima) 0, \1 \d+ \+33 35 50% 1 0.24%/);
    await press(card(page, 'Who talks?'), /^Lima 0/);
    await press(page, 'Open in the picture');
    await page.reload();
    await shows(card(page, 'The network'), /Everything › Lima 0.*Lima 7/);
    expect(await card(page, 'The network').innerText()).not.toContain('Oslo');
  });
});
