// The pages of "quintet grammar show" and "quintet grammar diagram".
import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import { srcdir, test, written } from './runner.mjs';

/** What is wrong with the links and the boxes of the page. */
function blemishes() {
  const found = [...document.querySelectorAll('a')]
    .map((link) => link.getAttribute('href') ?? '')
    .filter((address) => !document.getElementById(address.slice(1)))
    .map((address) => `${address} leads nowhere`);
  for (const svg of document.querySelectorAll('svg')) {
    const frame = svg.getBoundingClientRect();
    const boxes = [...svg.querySelectorAll('rect[rx]')].map((rect) => ({
      own: rect.getBoundingClientRect(),
      text: rect.nextElementSibling?.getBoundingClientRect() ?? frame,
      label: rect.nextElementSibling?.textContent,
    }));
    for (const { own, text, label } of boxes) {
      const touching = boxes.filter(
        ({ own: other }) =>
          other.left < own.right &&
          own.left < other.right &&
          other.top < own.bottom &&
          own.top < other.bottom,
      );
      if (
        touching.length > 1 ||
        text.width > own.width ||
        own.right > frame.right ||
        own.bottom > frame.bottom
      ) {
        found.push(`${label} lacks room`);
      }
    }
  }
  return found;
}

for (const language of readdirSync(`${srcdir}/examples`)) {
  test(`${language}: every name has its diagram, and every box its room`, async (browser) => {
    await browser.open(written('show.html', 'grammar', 'show', language));
    assert.ok((await browser.texts('svg a')).length > 3);
    assert.deepEqual(await browser.run(blemishes), []);
  });
}

test('a name in a diagram leads to its rule, in a page and in an SVG file', async (browser) => {
  writeFileSync(
    'long.ebnf',
    `<a b> ::= ${'"</svg>&" [ <c> { "word" } ] '.repeat(12)}\n<c> ::= <a b>`,
  );
  for (const name of ['long.html', 'long.svg']) {
    await browser.open(written(name, 'grammar', 'diagram', 'long.ebnf'));
    assert.deepEqual(await browser.run(blemishes), []);
    assert.equal((await browser.texts('.terminal'))[0], '</svg>&');
    assert.ok(
      await browser.run(() => Number(document.querySelector('svg')?.getAttribute('width')) < 900),
    );
    await browser.click('svg a', 'a b');
    assert.deepEqual(await browser.texts(':target h2, :target .heading'), ['a b']);
  }
});
