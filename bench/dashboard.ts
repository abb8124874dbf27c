/**
 * How soon the demo's page shows its incident, and how long the page's main thread is held at 200,000 edges. Needs a build.
 * With `--screenshot docs/dashboard.png` it saves a picture of the demo's incident instead.
 */
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { seededRandom } from '@cutstream/core/primitives';
import type { Status } from '@cutstream/formats/api';
import { chromium, type Page } from 'playwright-core';

const SITES = 12;
const HOSTS = 500;
const EVENTS = 216_000;
/** Long enough for every card to have its answer. */
const SETTLE_MS = 8000;

/** Runs in the page: keeps the longest wait of a timer that should fire every 10 ms. */
const WATCH_STALLS = `{
  let last = performance.now();
  globalThis.longestStall = 0;
  setInterval(() => {
    longestStall = Math.max(longestStall, performance.now() - last);
    last = performance.now();
  }, 10);
}`;

async function withServer(flags: string[], use: (url: string) => Promise<void>): Promise<void> {
  const child = spawn(process.execPath, ['dist/cli.js', 'serve', '--port', '0', ...flags]);
  try {
    let url: string | undefined;
    for (let log = ''; url === undefined; url = /"url":"([^"]+)"/.exec(log)?.[1]) {
      log += String(await once(child.stderr, 'data'));
    }
    await use(url);
  } finally {
    child.kill();
  }
}

async function secondsFor(work: () => Promise<unknown>): Promise<string> {
  const start = performance.now();
  await work();
  return `${((performance.now() - start) / 1000).toFixed(2)} s`;
}

async function untilReady(page: Page, url: string): Promise<void> {
  while (!(await fetch(`${url}/readyz`)).ok) await page.waitForTimeout(100);
}

async function openDemo(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await page.locator('.label.change').waitFor();
  await page.locator('.changes .chart canvas').waitFor();
  await page.locator('.time-bar .chart canvas').waitFor();
}

async function photographIncident(page: Page, url: string, path: string): Promise<void> {
  await openDemo(page, url);
  await page.getByRole('combobox', { name: 'Host, network' }).fill('ap-south');
  await page.keyboard.press('Enter');
  await page.locator('.group .chart canvas').waitFor();
  await page.getByRole('heading', { name: 'What about' }).click();
  await page.waitForTimeout(SETTLE_MS);
  await page.screenshot({ path });
}

async function timeLargeGraph(page: Page, url: string): Promise<void> {
  const random = seededRandom(1);
  const host = (site: number): string => `site${site % SITES}-${Math.floor(HOSTS * random())}`;
  const post = (count: number): Promise<Response> => {
    const events = Array.from({ length: count }, (_, i) => ({
      source: host(i),
      target: host(i + Number(random() < 0.01)),
    }));
    const body = events.map((event) => JSON.stringify(event)).join('\n');
    return fetch(`${url}/v1/edges?wait=true`, {
      method: 'POST',
      headers: { 'content-type': 'application/x-ndjson' },
      body,
    });
  };
  await untilReady(page, url);
  await post(EVENTS);
  console.log(`edges: ${((await (await fetch(`${url}/v1/status`)).json()) as Status).edges}`);

  const step = async (name: string, work: () => Promise<unknown>): Promise<void> => {
    const seconds = await secondsFor(work);
    const stall = await page.evaluate<number>('[longestStall, (longestStall = 0)][0]');
    console.log(`${name}: ${seconds}; longest stall of the page ${Math.round(stall)} ms`);
  };
  await page.addInitScript(WATCH_STALLS);
  await step('first picture', () =>
    page.goto(`${url}/#talkers=parts`).then(() => page.locator('.label.part').first().waitFor()),
  );
  await step('open a cluster', async () => {
    await page.locator('.talkers tbody button').first().click();
    await page.getByRole('button', { name: 'Open in the picture' }).click();
    await page.getByRole('button', { name: 'Everything' }).waitFor();
  });
  await step('search', async () => {
    await page.getByRole('combobox', { name: 'Host, network' }).fill('site7-42');
    await page.getByRole('listbox').getByRole('option').first().waitFor();
  });
  await step('take in a new version', async () => {
    await Promise.all([page.waitForResponse('**/ui/graph'), post(1000)]);
    await page.waitForTimeout(1000);
  });
}

const executablePath = execSync('command -v chromium', { encoding: 'utf8' }).trim();
const browser = await chromium.launch({ executablePath, args: ['--disable-quic', '--disable-background-networking'] });
const { screenshot } = parseArgs({ options: { screenshot: { type: 'string' } } }).values;
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 1000 } });
  page.setDefaultTimeout(180_000);
  if (screenshot === undefined) {
    await withServer(['--demo'], async (url) => {
      console.log(`demo, from listening to ready: ${await secondsFor(() => untilReady(page, url))}`);
      console.log(
        `from ready to the incident, in the picture and its chart: ${await secondsFor(() => openDemo(page, url))}`,
      );
    });
    await withServer([], (url) => timeLargeGraph(page, url));
  } else await withServer(['--demo'], (url) => photographIncident(page, url, screenshot));
} finally {
  await browser.close();
}
