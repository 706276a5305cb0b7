// Runs tests against one browser, and reports as the other suites do.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { Chromium } from './chromium.mjs';

export const { srcdir = '.', QUINTET = 'quintet', CHROMIUM = 'chromium' } = process.env;

/** @type {[string, (browser: Chromium) => Promise<void>][]} */
const tests = [];

/**
 * Besides its own assertions, a test fails on any console message and any request.
 * @param {string} title
 * @param {(browser: Chromium) => Promise<void>} body
 */
export function test(title, body) {
  tests.push([title, body]);
}

/**
 * The standard output of quintet.
 * @param {...string} words
 */
export function quintet(...words) {
  const { stdout, stderr, status } = spawnSync(QUINTET, words, { maxBuffer: Infinity });
  assert.ok(status === 0 || status === 1, String(stderr));
  return String(stdout);
}

/**
 * Has quintet write a file in the current folder, and returns its path.
 * @param {string} name
 * @param {...string} words
 */
export function written(name, ...words) {
  quintet(...words, '-o', name);
  return resolve(name);
}

export async function runAll() {
  const browser = await Chromium.start(CHROMIUM);
  let failed = 0;
  for (const [title, body] of tests) {
    try {
      await body(browser);
      assert.deepEqual(browser.incidents, []);
    } catch (error) {
      console.log(`FAIL: ${title}:`, error, browser.incidents);
      failed++;
    }
  }
  await browser.stop();
  console.log(`${tests.length - failed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
}
