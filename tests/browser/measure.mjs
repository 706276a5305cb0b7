// Usage, in a scratch folder: QUINTET=path/to/quintet node measure.mjs
// How large and how quick the page of "quintet explain" is, for programs of growing length.
import { statSync, writeFileSync } from 'node:fs';
import { Chromium } from './chromium.mjs';
import { CHROMIUM, quintet, written } from './runner.mjs';

const LINE_COUNTS = [10, 1000, 2000, 5000];
const OPENINGS = 5;
const PRESSES = 200;

/** @param {number} lines */
function programOf(lines) {
  const declare = (/** @type {number} */ i) => `def f${i}(int32 n) -> int32:
  int32 sum = 0
  while sum < n * 2:
    sum = sum + n % 7 + 1
  return sum - n
`;
  return Array.from({ length: lines / 5 }, (_, i) => declare(i)).join('');
}

/** @param {number[]} times */
function median(times) {
  return times.sort((a, b) => a - b)[times.length >> 1].toFixed(1);
}

/**
 * In the page: the time that each press of a key takes, with its layout.
 * @param {string} key
 * @param {number} count
 */
function timePresses(key, count) {
  return Array.from({ length: count }, () => {
    const start = performance.now();
    document
      .querySelector('#source .list')
      ?.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    document.body.getBoundingClientRect();
    return performance.now() - start;
  });
}

const browser = await Chromium.start(CHROMIUM);
console.log('| lines | tokens | page, kB | opening, ms | a choice, ms | a step, ms |');
console.log('|---:|---:|---:|---:|---:|---:|');
for (const lines of LINE_COUNTS) {
  writeFileSync('measured.mpy', programOf(lines));
  const page = written('measured.html', 'explain', 'measured.mpy');
  const openings = [];
  while (openings.length < OPENINGS) {
    const start = performance.now();
    await browser.open(page);
    openings.push(performance.now() - start);
  }
  const choices = await browser.run(timePresses, 'ArrowRight', PRESSES);
  await browser.click('#mode-step');
  await browser.press('End');
  const steps = await browser.run(timePresses, 'ArrowLeft', PRESSES);
  const tokens = JSON.parse(quintet('tokens', '--format=json', 'measured.mpy')).length;
  const size = Math.round(statSync(page).size / 1000);
  console.log(
    `| ${[lines, tokens, size, ...[openings, choices, steps].map(median)].join(' | ')} |`,
  );
}
await browser.stop();
