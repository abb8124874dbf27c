import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { eventually, startService } from '../support/service';
import { card, chainOfCliques, clickSomeVertex, shows, skipBrowser, useBrowser } from './browser';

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

describe.skipIf(skipBrowser)('the page, in a browser without WebGL', () => {
  const open = useBrowser({ webgl: false });

  it('starts empty, takes a dropped file, explains a bad one, and downloads the result', async () => {
    const service = await startService(['serve']);
    const page = await open(service.url);
    await shows(card(page, 'Sparsifier'), 'No edges yet');
    await shows(card(page, 'Pipeline'), 'Waiting for input');

    await dropFile(page, 'bad.csv', 'source,target,weight\na,b,1\nb,c,-4\n');
    await shows(page.locator('.notice.bad'), /Could not add bad.csv.*line 3/i);
    await dropFile(page, 'links.csv', 'from;to;bytes\nx;y;1,5\ny;z;2\n');
    await shows(page.locator('.notice.good'), 'links.csv: 2 events added');
    await shows(card(page, 'Sparsifier'), '3 vertices · 2 edges · total weight 3.5');
    await shows(card(page, 'Accuracy'), 'Exact');
    await page.locator('[data-painter=canvas] canvas').waitFor();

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

  it('finds vertices and measures cuts from the keyboard alone', async () => {
    const service = await startService(['serve', '--watch', 'middle=b-*']);
    await service.post([...chainOfCliques(12, 7, 3), { source: '10.1.2.3', target: 'c-5', weight: 40 }]);
    const page = await open(service.url);
    const cut = card(page, 'Measure a cut');
    const enter = async (name: string, text: string) => {
      await page.getByRole('combobox', { name, exact: true }).fill(text);
      await page.keyboard.press('Enter');
    };
    const press = (name: string) => page.getByRole('button', { name, exact: true }).press('Enter');
    await shows(card(page, 'Network'), 'Weakest cut: c-*');
    await shows(card(page, 'Watched cuts'), 'middle 10 10');

    await page.keyboard.press('/');
    await page.keyboard.type('A-0');
    await page.getByRole('option', { name: 'a-0' }).waitFor();
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await shows(page.getByLabel('Picked vertex'), 'a-0 Weight 117 on 12 edges');
    await shows(cut, '117 exactly');

    await enter('Add to the group', 'a-*');
    await shows(cut, '7 exactly 12 vertices');
    await page.keyboard.press('Escape');
    await enter('Add to the group', '10.1.0.0/16');
    await shows(cut, '40 exactly 1 vertex');
    await enter('Add to the group', 'nobody');
    await shows(cut.getByRole('alert'), 'nobody');

    await press('middle');
    await shows(cut, '10 exactly');
    await press('Two vertices');
    await enter('From', 'a-4');
    await enter('To', 'b-4');
    await shows(cut, /7 exactly.*1 crossing edge.*a-0 – b-1/);
    await press('Minimum');
    await shows(cut, '3 exactly');
    await service.post([{ source: 'b-0', target: 'c-1', weight: 2 }]);
    await shows(cut, '5 exactly');

    await press('Close a-*');
    await page.getByRole('button', { name: 'Open a-*' }).waitFor();
  });

  it('measures the cut around a vertex that is clicked on the plain canvas', async () => {
    const service = await startService(['serve']);
    await service.post(
      Array.from({ length: 400 }, (_, leaf) => ({ source: 'hub', target: `${leaf}`, weight: 500 + leaf })),
    );
    const page = await open(service.url);
    const id = await clickSomeVertex(page);
    await shows(card(page, 'Measure a cut'), id === 'hub' ? '280K exactly' : `${500 + Number(id)} exactly`);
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

    await page.getByRole('combobox', { name: 'Find a vertex' }).fill('<img');
    await page.getByRole('option').click();
    await shows(page.getByLabel('Picked vertex'), markup);
    await shows(card(page, 'Measure a cut'), '5 exactly');
    expect(await page.locator('main img, main b').count()).toBe(0);
    expect(await page.title()).toBe('Cutstream');
  });

  it('asks for the token, and says when the server has gone and when it is back', async () => {
    const env = { CUTSTREAM_TOKEN: 'open-sesame' };
    const headers = { authorization: 'Bearer open-sesame' };
    const service = await startService(['serve'], { env });
    await service.post(chainOfCliques(4, 1), { headers });
    for (const path of ['/ui/graph', '/ui/history']) expect((await service.fetch(path)).status).toBe(401);
    expect((await service.fetch('/')).headers.get('content-security-policy')).toContain("default-src 'none'");

    const page = await open(service.url);
    const tryToken = async (token: string) => {
      await page.getByLabel('Token').fill(token);
      await page.keyboard.press('Enter');
    };
    await tryToken('wrong');
    await shows(page.getByRole('alert'), 'That token was refused');
    await tryToken('open-sesame');
    await shows(card(page, 'Clusters'), 'a-* 4');

    await service.stop();
    await shows(page.locator('.notice.bad'), /The server does not answer.*What you see is from/);
    const again = await startService(['serve', '--port', new URL(service.url).port], { env });
    await again.post(chainOfCliques(5, 1), { headers });
    await shows(card(page, 'Clusters'), 'a-* 5');
    expect(await page.locator('.notice').count()).toBe(0);
  });

  it('names and marks a link whose weight collapses', async () => {
    const service = await startService(['serve', '--mode', 'topology', '--watch', 'a=a-*;b=b-*;c=c-*']);
    await service.post(chainOfCliques(8, 50, 40));
    await eventually(async () => expect(await service.text('/ui/history')).toContain('"value":40'));
    await service.post([{ source: 'b-0', target: 'c-1', weight: 4 }]);
    const page = await open(service.url);
    await shows(card(page, 'Network'), /Link b ↔ c degraded.*down 90%/);
    await shows(card(page, 'Watched cuts'), 'c 4 4 ▼ 90%');
    await service.post([{ source: 'b-0', target: 'c-1', weight: 40 }]);
    await shows(card(page, 'Network'), 'Weakest cut');
  });

  it('fits a narrow screen, follows the system theme, and remembers a choice', async () => {
    const service = await startService(['serve', '--watch', 'a=a-*']);
    await service.post([...chainOfCliques(6, 1), { source: 'a-1', target: 'long'.repeat(500), weight: 900 }]);
    const page = await open(service.url, { viewport: { width: 360, height: 740 }, colorScheme: 'dark' });
    await card(page, 'Bottlenecks').getByRole('table').waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

    const brightness = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
    expect(await brightness()).toBeLessThan(50);
    await page.getByRole('button', { name: 'Use the light theme' }).click();
    await page.reload();
    await card(page, 'Pipeline').waitFor();
    expect(await brightness()).toBeGreaterThan(200);
  });
});
