import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, type BrowserContextOptions, chromium, type Locator, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { eventually } from '../support/service';

const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
  .find((path) => existsSync(path));

/** In CI a missing browser fails the tests. */
export const skipBrowser = executablePath === undefined && process.env.CI !== 'true';
if (skipBrowser) console.warn('The browser tests are skipped: there is no chromium on PATH.');

/**
 * Starts a browser for the tests of one `describe`. The function that it gives opens a page, and fails the test if
 * that page throws, breaks its content security policy or asks anything of another origin.
 */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    if (!executablePath) throw new Error('there is no chromium on PATH');
    const args = ['--disable-quic', '--disable-background-networking', '--disable-3d-apis'];
    browser = await chromium.launch({ executablePath, args });
  });
  afterAll(() => browser?.close());

  return async (url: string, options: BrowserContextOptions = {}) => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, reducedMotion: 'reduce', ...options });
    page.setDefaultTimeout(90_000);
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(`${error.stack}`));
    page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    page.on(
      'request',
      (request) => new URL(request.url()).origin !== new URL(url).origin && faults.push(request.url()),
    );
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}

export const card = (page: Page, name: string) => page.getByRole('region', { name, exact: true });

/** Waits until the element's text, with runs of white space as one space, has or matches `expected`. */
export function shows(element: Locator, expected: string | RegExp) {
  return eventually(async () => expect((await element.innerText()).replace(/\s+/g, ' ')).toMatch(expected));
}

export const press = (scope: Page | Locator, name: string | RegExp) =>
  scope.getByRole('button', { name, exact: true }).press('Enter');

/** Types into one of the two boxes of the group's card. */
export async function enter(page: Page, text: string, box = 'Host, network, prefix or name', key = 'Enter') {
  await page.getByRole('combobox', { name: box, exact: true }).fill(text);
  await page.keyboard.press(key);
}

/** Complete graphs named `a-0`, `b-0` and so on, each joined to the next by one edge of the given weight. */
export function chainOfCliques(size: number, ...bridges: number[]) {
  const id = (clique: number, vertex: number) => `${String.fromCharCode(97 + clique)}-${vertex}`;
  const events = bridges.map((weight, clique) => ({ source: id(clique, 0), target: id(clique + 1, 1), weight }));
  for (let clique = 0; clique <= bridges.length; clique++) {
    for (let u = 0; u < size; u++) {
      for (let v = 0; v < u; v++) events.push({ source: id(clique, u), target: id(clique, v), weight: 10 });
    }
  }
  return events;
}
