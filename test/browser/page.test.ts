import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { startService } from '../support/service';
import { card, chainOfCliques, enter, press, shows, skipBrowser, useBrowser } from './browser';

async function dropFile(page: Page, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  await page.dispatchEvent('main', 'dragover', { dataTransfer });
  await page.getByText('Drop the file to add its edges').waitFor();
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

describe.skipIf(skipBrowser)('the page', () => {
  const open = useBrowser();

  it('starts empty, takes a dropped file, explains a bad one, and downloads the result', async () => {
    const service = await startService(['serve']);
    const page = await open(service.url);
    await shows(card(page, 'The network'), 'No edges yet');
    await shows(card(page, 'Pipeline'), 'Waiting for input');

    await dropFile(page, 'bad.csv', 'source,target,weight\na,b,1\nb,c,-4\n');
    await shows(page.locator('.notice.bad'), /Could not add bad.csv.*line 3/i);
    await dropFile(page, 'links.csv', 'from;to;bytes\nx;y;1,5\ny;z;2\n');
    await shows(page.locator('.notice.good'), 'links.csv: 2 events added');
    await shows(card(page, 'Time'), '3.5 total weight 3 vertices · 2 edges');
    await shows(card(page, 'Accuracy'), 'Exact');
    await page.locator('.canvas canvas').waitFor();

    for (const [label, format] of Object.entries({
      TSV: 'tsv',
      CSV: 'csv',
      GraphML: 'graphml',
      GEXF: 'gexf',
      Matrix: 'mtx',
      JSON: 'json',
    })) {
      await page.getByText('Download', { exact: true }).click();
      const [file] = await Promise.all([
        page.waitForEvent('download'),
        page.getByRole('button', { name: label }).click(),
      ]);
      expect(file.suggestedFilename()).toBe(`sparsifier.${format}`);
      expect(readFileSync(await file.path(), 'utf8')).toBe(await service.text(`/v1/sparsifier?format=${format}`));
    }
  });

  it('measures groups, watched cuts and least cuts from the keyboard alone', async () => {
    const service = await startService(['serve', '--watch', 'middle=b-*']);
    await service.post([...chainOfCliques(12, 7, 3), { source: '10.1.2.3', target: 'c-5', weight: 40 }]);
    const page = await open(service.url);
    const group = card(page, 'What about this group?');
    await shows(card(page, 'Watched cuts'), 'middle 10 10');
    await shows(group, 'c-5');

    await page.keyboard.press('/');
    await page.keyboard.type('A-0');
    await page.getByRole('option', { name: 'a-0' }).waitFor();
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await shows(group, /a-0 × ↔ everything else 117 .*Exactly/);

    await enter(page, 'a-*');
    await shows(group, /else 7 .*12 vertices, with 660 more among themselves/);
    await enter(page, '10.1.0.0/16', undefined, 'Shift+Enter');
    await shows(group, /else 47 .*13 vertices/);
    await enter(page, 'nobody');
    await shows(group, /nobody is not in this window|no vertex with the id "nobody"/);

    await press(page, 'middle');
    await shows(group, /b-\* × ↔ everything else 10 /);
    await enter(page, 'a-4');
    await shows(group, 'a-4 ×');
    await enter(page, 'b-4', 'With');
    await press(group, 'Least cut between them');
    await shows(group, /7 is the least.*1 edge.*a-0 ↔ b-1/);
    await press(page, 'Find the minimum cut');
    await shows(group, '3 is the minimum cut');
    await service.post([{ source: 'b-0', target: 'c-1', weight: 2 }]);
    await shows(group, '5 is the minimum cut');
  });

  it('shows ids and the causes of rejections as text', async () => {
    const markup = '<img src=x onerror="document.title=1">';
    const service = await startService(['serve']);
    const page = await open(service.url);
    await shows(card(page, 'Pipeline'), 'Waiting for input');
    await service.post([
      { source: markup, target: '__proto__', weight: 5 },
      { source: '__proto__', target: 'x'.repeat(4000) },
      { source: 'a', target: 'b', weight: '<b>heavy</b>' },
    ]);
    await shows(card(page, 'Pipeline'), 'Rejecting records');
    const [{ cause }] = (await service.status()).partitions[0].rejections;
    await shows(card(page, 'Partitions'), cause);

    await shows(card(page, 'Who talks?'), markup);
    await page.getByRole('combobox', { name: 'Host, network' }).fill('<img');
    await page.getByRole('listbox').getByRole('option').click();
    await page.reload();
    await shows(card(page, 'What about this group?'), `${markup} × ↔ everything else 5 `);
    expect(await page.locator('main img, main b:text-is("heavy")').count()).toBe(0);
    expect(await page.title()).toBe('Cutstream');
  });

  it('asks for the token, and says when the server has gone and when it is back', async () => {
    const env = { CUTSTREAM_TOKEN: 'open-sesame' };
    const headers = { authorization: 'Bearer open-sesame' };
    const service = await startService(['serve'], { env });
    await service.post(chainOfCliques(4, 1), { headers });
    for (const path of ['/ui/graph', '/ui/statuses']) expect((await service.fetch(path)).status).toBe(401);
    expect((await service.fetch('/')).headers.get('content-security-policy')).toContain("default-src 'none'");

    const page = await open(service.url);
    const tryToken = async (token: string) => {
      await page.getByLabel('Token').fill(token);
      await page.keyboard.press('Enter');
    };
    await tryToken('wrong');
    await shows(page.getByRole('alert'), 'That token was refused');
    await tryToken('open-sesame');
    await shows(card(page, 'Who talks?'), 'a-0 31');

    await service.stop();
    await shows(page.locator('.notice.bad'), /The server does not answer.*What you see is from/);
    const again = await startService(['serve', '--port', new URL(service.url).port], { env });
    await again.post(chainOfCliques(5, 1), { headers });
    await shows(card(page, 'Who talks?'), 'a-0 41');
    expect(await page.locator('.notice').count()).toBe(0);
  });

  it('fits a narrow screen, follows the system theme, and remembers a choice', async () => {
    const service = await startService(['serve', '--watch', 'a=a-*']);
    await service.post([...chainOfCliques(6, 1), { source: 'a-1', target: 'long'.repeat(500), weight: 900 }]);
    const page = await open(service.url, { viewport: { width: 360, height: 740 }, colorScheme: 'dark' });
    await card(page, 'Who talks to whom?').getByRole('table').waitFor();
    await card(page, 'What about this group?').getByText('Heaviest peers').waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

    const brightness = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
    expect(await brightness()).toBeLessThan(50);
    await page.getByRole('button', { name: 'Use the light theme' }).click();
    await page.reload();
    await card(page, 'Pipeline').waitFor();
    expect(await brightness()).toBeGreaterThan(200);
  });
});
