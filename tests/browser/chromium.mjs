// Drives a headless Chromium over its DevTools pipe, with no package besides node itself.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const FLAGS = [
  '--headless',
  '--remote-debugging-pipe',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-dev-shm-usage',
  '--host-resolver-rules=MAP * ~NOTFOUND',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []), // It refuses to start as root otherwise.
];
const PATIENCE = 60000; // Milliseconds to wait for any one answer.

/** @type {Record<string, number>} */
const KEY_CODES = {
  Tab: 9,
  Enter: 13,
  Escape: 27,
  PageUp: 33,
  PageDown: 34,
  End: 35,
  Home: 36,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
};

/** A browser with one tab. */
export class Chromium {
  /** @param {string} program */
  constructor(program) {
    this.profile = mkdtempSync(join(tmpdir(), 'quintet-browser-'));
    this.process = spawn(program, [...FLAGS, `--user-data-dir=${this.profile}`], {
      stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
    });
    this.input = /** @type {import('node:stream').Writable} */ (this.process.stdio[3]);
    /** @type {Map<number | string, (message: any) => void>} By a request's number or an event's name. */
    this.waiting = new Map();
    this.requestCount = 0;
    /** @type {string | undefined} */
    this.session = undefined;
    this.address = '';
    /** @type {string[]} Console messages, exceptions, dialogs and requests since the page opened. */
    this.incidents = [];

    let unread = '';
    const output = /** @type {import('node:stream').Readable} */ (this.process.stdio[4]);
    output.setEncoding('utf8').on('data', (chunk) => {
      const messages = (unread + chunk).split('\0');
      unread = messages.pop() ?? '';
      messages.forEach((message) => this.receive(JSON.parse(message)));
    });
  }

  /** @param {string} program */
  static async start(program) {
    const browser = new Chromium(program);
    const { targetId } = await browser.send('Target.createTarget', { url: 'about:blank' });
    const { sessionId } = await browser.send('Target.attachToTarget', { targetId, flatten: true });
    browser.session = sessionId;
    for (const domain of ['Page', 'Runtime', 'Log', 'Network']) {
      await browser.send(`${domain}.enable`);
    }
    return browser;
  }

  async stop() {
    this.session = undefined;
    await Promise.all([once(this.process, 'exit'), this.send('Browser.close')]);
    rmSync(this.profile, { recursive: true, force: true, maxRetries: 10 });
  }

  /** @param {any} message */
  receive(message) {
    const { id, method = '', params } = message;
    this.waiting.get(id ?? method)?.(message);
    const isRequest = method === 'Network.requestWillBeSent' && params.request.url !== this.address;
    if (isRequest || /consoleAPICalled|exceptionThrown|entryAdded|DialogOpening/.test(method)) {
      this.incidents.push(JSON.stringify(params).slice(0, 600));
    }
  }

  /**
   * @param {number | string} key
   * @returns {Promise<any>}
   */
  answerTo(key) {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(
        () => reject(new Error(`the browser did not answer ${key}`)),
        PATIENCE,
      );
      this.waiting.set(key, ({ error, result }) => {
        clearTimeout(timer);
        this.waiting.delete(key);
        return error ? reject(new Error(error.message)) : resolve(result);
      });
    });
  }

  /**
   * @param {string} method
   * @param {object} params
   */
  send(method, params = {}) {
    const id = ++this.requestCount;
    this.input.write(`${JSON.stringify({ id, method, params, sessionId: this.session })}\0`);
    return this.answerTo(id);
  }

  /** @param {string} path */
  async open(path, { width = 1440, height = 900, scheme = 'light' } = {}) {
    await this.send('Emulation.setDeviceMetricsOverride', {
      width,
      height,
      deviceScaleFactor: 1,
      mobile: width < 500,
    });
    await this.send('Emulation.setEmulatedMedia', {
      features: [{ name: 'prefers-color-scheme', value: scheme }],
    });
    this.incidents = [];
    this.address = pathToFileURL(path).href;
    await Promise.all([
      this.answerTo('Page.loadEventFired'),
      this.send('Page.navigate', { url: this.address }),
    ]);
    await this.settle();
  }

  /**
   * Calls a function in the page.
   * @template {any[]} Arguments
   * @template Result
   * @param {(...values: Arguments) => Result} action
   * @param {Arguments} values
   * @returns {Promise<Awaited<Result>>}
   */
  async run(action, ...values) {
    const { result, exceptionDetails } = await this.send('Runtime.evaluate', {
      expression: `(${action})(...${JSON.stringify(values)})`,
      returnByValue: true,
      awaitPromise: true,
    });
    if (exceptionDetails) {
      throw new Error(exceptionDetails.exception.description);
    }
    return result.value;
  }

  /** Waits until the page has been painted. */
  settle() {
    return this.run(
      () =>
        new Promise((resolve) => {
          requestAnimationFrame(() => setTimeout(resolve));
        }),
    );
  }

  /**
   * The text of each element that a selector finds.
   * @param {string} selector
   */
  texts(selector) {
    return this.run(
      (all) => [...document.querySelectorAll(all)].map((e) => e.textContent ?? ''),
      selector,
    );
  }

  /**
   * Clicks with the mouse on the last element that a selector finds, of those that have TEXT.
   * @param {string} selector
   * @param {string} text
   */
  async click(selector, text = '') {
    const point = await this.run(
      (all, wanted) => {
        const element = [...document.querySelectorAll(all)].findLast(
          (e) => !wanted || e.textContent === wanted,
        );
        if (!element) {
          throw new Error(`the page has no ${all} ${wanted}`);
        }
        element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
        const { x, y, width, height } = element.getBoundingClientRect();
        return { x: x + Math.min(width / 2, 100), y: y + height / 2 };
      },
      selector,
      text,
    );
    await this.settle();
    for (const type of ['mousePressed', 'mouseReleased']) {
      await this.send('Input.dispatchMouseEvent', {
        type,
        ...point,
        button: 'left',
        clickCount: 1,
      });
    }
    await this.settle();
  }

  /** @param {...string} keys */
  async press(...keys) {
    for (const key of keys) {
      const event = { key, windowsVirtualKeyCode: KEY_CODES[key] };
      await this.send('Input.dispatchKeyEvent', {
        type: 'keyDown',
        text: key === 'Enter' ? '\r' : '',
        ...event,
      });
      await this.send('Input.dispatchKeyEvent', { type: 'keyUp', ...event });
    }
    await this.settle();
  }

  /** A PNG file's bytes. */
  async screenshot() {
    return Buffer.from((await this.send('Page.captureScreenshot')).data, 'base64');
  }
}
