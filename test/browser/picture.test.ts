import { seededRandom } from '@cutstream/core/primitives';
import { describe, expect, it } from 'vitest';
import { eventually, startService } from '../support/service';
import { card, clickSomeVertex, shows, skipBrowser, useBrowser } from './browser';

describe.skipIf(skipBrowser)('the picture, with WebGL', () => {
  const open = useBrowser({ webgl: true });

  it('shows the demo alive, shrunk and labelled, and then its incident', { timeout: 240_000 }, async () => {
    const service = await startService(['serve', '--demo']);
    const page = await open(service.url);
    await page.getByText('Demo data').waitFor();
    await page.locator('[data-painter=webgl] canvas').first().waitFor();
    for (const region of ['us-east', 'us-west', 'eu-west', 'ap-south'])
      await shows(card(page, 'Clusters'), `${region}.*`);
    await shows(card(page, 'Input rate'), /\dK events a second/);
    await shows(card(page, 'Accuracy'), /Cuts within ±.*estimated/);
    const { edges, sampleEdges } = await service.status();
    expect(edges).toBeLessThan(sampleEdges / 3);

    await shows(card(page, 'Network'), 'Link eu-west ↔ ap-south degraded');
    await page.locator('.label.degraded').waitFor();
    await page.getByRole('button', { name: 'us-east', exact: true }).click();
    await shows(card(page, 'Measure a cut'), /between .* and .* \(estimated\)/);
    await eventually(async () => expect(await page.locator('.label.chosen').count()).toBe(2));
    expect(await service.stop()).toBe(0);
  });

  it('starts 200,000 edges as clusters that open on a click and stay in place', { timeout: 240_000 }, async () => {
    const random = seededRandom(1);
    const host = (site: number) => `site${site}-${Math.floor(500 * random())}`;
    const events = Array.from({ length: 216_000 }, (_, i) => ({
      source: host(i % 12),
      target: host((i + Number(random() < 0.01)) % 12),
    }));
    const service = await startService(['serve']);
    await service.post(events);
    expect((await service.status()).edges).toBeGreaterThan(200_000);

    const page = await open(service.url);
    const label = page.locator('.label.inner', { hasText: 'site3-*' });
    await eventually(async () => expect(await page.getByRole('button', { name: /^Open site/ }).count()).toBe(12));
    await label.waitFor();
    const before = (await label.boundingBox())!;
    await service.post([{ source: 'site3-new', target: 'site3-1' }]);
    await shows(label, '501');
    const after = (await label.boundingBox())!;
    expect([after.x + after.width / 2, after.y]).toEqual([expect.closeTo(before.x + before.width / 2, 0), before.y]);

    await page.mouse.click(after.x + after.width / 2, after.y + after.height / 2);
    await page.getByRole('button', { name: 'Close site3-*' }).waitFor();
    expect(await clickSomeVertex(page)).toMatch(/^site3-/);
    await page.getByRole('button', { name: 'Use the dark theme' }).click();
    await page.getByRole('application').press('0');
    await page.getByRole('button', { name: 'Open site3-*' }).waitFor();
  });
});
