import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import type { TestServer } from '../support/server';
import { describeIf } from '../support/skipping';
import { Visit } from './visit';

// A test is a whole errand, with several runs of axe in it.
jest.setTimeout(300_000);

/** The headless shell comes first: with no window to draw around each page, it needs less CPU. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];

/** These keep Chromium from calling home. */
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** No page lives long enough to repay it. */
const NO_OPTIMISER = '--js-flags=--no-turbofan --no-maglev';

const executablePath =
  process.env.FTTR_TEST_CHROMIUM ??
  NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name))).find(
    existsSync,
  );

/** `describe`, for tests that need a browser. */
export const describeInBrowser = describeIf(
  executablePath !== undefined,
  'Chromium is neither on PATH nor named by FTTR_TEST_CHROMIUM',
);

interface VisitOptions {
  /** Null arrives without one. */
  token?: string | null;
  locale?: string;
}

/**
 * Opens the dashboard by its sign-in link, in a fresh profile each time. Every test then also fails on a
 * policy violation, a console error or a request to another origin.
 */
export function useDashboard(server: TestServer): (path: string, options?: VisitOptions) => Promise<Visit> {
  let browser: Browser;
  const visits: Visit[] = [];
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: [...FLAGS, NO_OPTIMISER] });
  });
  afterEach(async () => {
    const faults = await Promise.all(visits.splice(0).map((visit) => visit.end()));
    expect(faults.flat()).toEqual([]);
  });
  afterAll(() => browser?.close());

  return async (path, { token = server.api.token, locale = 'en-GB' } = {}) => {
    const context = await browser.newContext({
      baseURL: server.api.url,
      locale,
      viewport: { width: 1440, height: 900 },
      reducedMotion: 'reduce',
    });
    const visit = await Visit.start(context, server.api.url);
    visits.push(visit);
    await visit.page.goto(token === null ? path : `${path}#token=${token}`);
    return visit;
  };
}
