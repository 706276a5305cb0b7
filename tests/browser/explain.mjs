// The page of "quintet explain", used with mouse and keyboard as a class would.
import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import { quintet, srcdir, test, written } from './runner.mjs';

const SQUARE = 'var side : int := 3;\nprint side * (side + 1);\n';

/**
 * @param {string} name
 * @param {string} text
 */
function pageOf(name, text) {
  writeFileSync(name, text);
  return written('page.html', 'explain', name);
}

/** Steps through the whole parse, and notes what the page shows at each step. */
function walk() {
  /** @param {string} selector */
  const text = (selector) => document.querySelector(selector)?.textContent;
  const seen = [];
  for (let before; before !== text('#counter'); document.getElementById('forward')?.click()) {
    before = text('#counter');
    seen.push({
      action: text('#action b'),
      state: Number(text('#state-number')),
      top: document.querySelector('#stack > :last-child:not(.faint)')?.firstChild?.textContent,
      line: Number(text('#grammar .row:has(.lit) .gutter') ?? 0),
      marksItem: text('#items .lit') !== undefined,
      isDrawn: text('#forest .coming') !== undefined,
    });
  }
  return seen;
}

for (const language of readdirSync(`${srcdir}/examples`)) {
  const folder = `${srcdir}/examples/${language}`;
  const path = `${folder}/${readdirSync(folder).findLast((name) => !/\.(in|out)$/.test(name))}`;

  test(`${language}: the stepper shows each step of the trace`, async (browser) => {
    await browser.open(written('page.html', 'explain', path));
    await browser.click('#mode-step');
    /** @type {{action: string, state: number, stack: string[], rule_line?: number}[]} */
    const trace = JSON.parse(quintet('trace', '--format=json', path));
    const expected = trace.map(({ action, state, stack, rule_line: line = 0 }) => ({
      action,
      state,
      line,
      ...(stack.length > 0 && { top: stack.at(-1) }),
      marksItem: true,
      isDrawn: action !== 'accept',
    }));
    assert.deepEqual(await browser.run(walk), expected);

    await browser.click('#mode-explore');
    await browser.click('#bytecode [data-row="1"]');
    for (const pane of ['source', 'tokens', 'tree', 'ast']) {
      assert.notEqual((await browser.texts(`#${pane} .lit`)).length, 0, pane);
    }
  });
}

test('each JSON view parses, and the tree has every token in order', async () => {
  writeFileSync('odd.mpl', `${SQUARE}print "\\"<\x7f\x1bä";`);
  /** @param {string} view */
  const json = (view) => JSON.parse(quintet(view, '--format=json', 'odd.mpl'));
  /** @type {(node: {text: string, children?: any[]}) => string[]} */
  const leaves = (node) => node.children?.flatMap(leaves) ?? [node.text];
  const texts = json('tokens').flatMap(leaves);
  assert.equal(texts.at(-2), '"\\"<\x7f\x1bä"');
  assert.deepEqual(leaves(json('tree')), texts);
  assert.equal(json('ast').children.length, 3);
});

test('a piece chosen in one view lights up in the others', async (browser) => {
  await browser.open(pageOf('square.mpl', SQUARE));
  await browser.click('#ast .rule', 'group');
  assert.equal((await browser.texts('#source .lit')).join(''), '(side + 1)');
  assert.deepEqual(await browser.texts('#tokens .lit .gutter'), [
    '2:14 ',
    '2:15 ',
    '2:20 ',
    '2:22 ',
    '2:23 ',
  ]);
  assert.equal((await browser.texts('#tree .lit'))[0], 'opnd');
  assert.match((await browser.texts('#bytecode .lit')).join('\n'), /^.*add.*side, 1$/);

  await browser.click('#source [data-token]', '*');
  assert.deepEqual(await browser.texts('#ast .near'), ['operation * : int']);
  await browser.press('Escape');
  assert.deepEqual(await browser.texts('.explore .lit, #source .lit, .explore .near'), []);
});

test('a name leads to its declaration', async (browser) => {
  await browser.open(pageOf('square.mpl', SQUARE));
  await browser.click('#source [data-token]', 'side');
  assert.deepEqual(await browser.texts('#source .declared'), ['side']);
  await browser.click('#follow');
  assert.deepEqual(await browser.texts('#status'), ['1:5 the declaration of side']);

  await browser.press('Escape');
  await browser.click('#ast .link');
  assert.deepEqual(await browser.texts('#status'), ['1:5 the declaration of side']);
});

test('the keyboard alone reaches all of it', async (browser) => {
  await browser.open(pageOf('square.mpl', SQUARE));
  await browser.press(...Array(7).fill('Tab'), 'Home', 'ArrowDown', 'ArrowRight');
  assert.match((await browser.texts('#status'))[0], /^2:7 IDENT +side/);
  await browser.press('Enter');
  assert.deepEqual(await browser.texts('#status'), ['1:5 the declaration of side']);
  await browser.press('Tab', 'Tab', 'ArrowLeft');
  assert.equal((await browser.texts('#source .lit')).join(''), 'var side : int := 3');

  await browser.open(pageOf('square.mpl', SQUARE));
  await browser.press(...Array(6).fill('Tab'), 'Enter', 'PageDown', 'ArrowRight', 'ArrowLeft');
  assert.match((await browser.texts('#counter'))[0], /^11 \//);
  await browser.press('End');
  assert.deepEqual(await browser.texts('#action b'), ['accept']);
});

test('slider, buttons and tokens move the stepper', async (browser) => {
  await browser.open(pageOf('square.mpl', SQUARE));
  await browser.click('#mode-step');
  await browser.click('#source [data-token]', '*');
  assert.match((await browser.texts('#action'))[0], /^shift "\*"/);
  await browser.click('#back');
  assert.match((await browser.texts('#action'))[0], /^reduce opnd: var_ident/);
  assert.equal((await browser.texts('#input')).join(''), '*(side+1);$end');
  await browser.click('#slider');
  assert.match((await browser.texts('#counter'))[0], /^[3-6] \//);
});

test("Minila's page has the stack machine's listing", async (browser) => {
  await browser.open(pageOf('sum.minila', 'v(0) := 1 ;\nv(1) := v(0) ++ 2 ;\n'));
  await browser.click('#ast .rule', 'operation');
  assert.deepEqual(await browser.texts('#machine .lit .label'), ['load(v(0))', 'push(2)', 'add']);
});

test('errors stand under their lines, and end the stepper', async (browser) => {
  await browser.open(pageOf('faulty.mpl', 'print 1;\nprint (2;\nprint 3;\n'));
  assert.match((await browser.texts('#source .row'))[2], /error: expected/);
  assert.match((await browser.texts('#source .note')).join(), /still needs/);
  assert.deepEqual(await browser.texts('#source .faulty'), [';']);
  assert.deepEqual(await browser.texts('#problems'), ['1 error']);
  await browser.click('#mode-step');
  await browser.click('#last');
  assert.match((await browser.texts('#action'))[0], /^error at ";"; expected "\)"/);
});

test("a program's text stays text", async (browser) => {
  const string = '"</script><img src=x.png><!-- {{file}} ä😀\x1b\u202e"';
  await browser.open(pageOf('<b>.mpl', `print ${string};`));
  assert.deepEqual(await browser.texts('h1'), ['<b>.mpl Mini-PL']);
  assert.deepEqual(await browser.texts('#source .token'), [
    string.replace('\x1b\u202e', '\\x1b\\u202e'),
  ]);
  assert.deepEqual(await browser.texts('img'), []);
});

test('an empty file and a deep one get pages too', async (browser) => {
  for (const text of ['', `print(${'('.repeat(5000)}1${')'.repeat(5000)})\n`]) {
    await browser.open(pageOf('extreme.mpy', text));
    await browser.click('#tree [data-row]');
    await browser.click('#mode-step');
    await browser.press('End');
    assert.deepEqual([await browser.texts('#action b'), browser.incidents], [['accept'], []]);
  }
});

test('a long program puts only what is in sight on the page', async (browser) => {
  await browser.open(pageOf('long.mpl', 'print 1 + (2 * 3);\n'.repeat(1000)));
  await browser.click('#source [data-token]', 'print');
  await browser.press('End');
  assert.ok((await browser.texts('#source .gutter')).includes('1000  '));
  assert.ok((await browser.texts('main *')).length < 3000);
});

test('a phone shows one view at a time, and nothing sticks out', async (browser) => {
  await browser.open(pageOf('square.mpl', SQUARE), { width: 360, height: 700, scheme: 'dark' });
  await browser.click('#pane-switches button', 'Bytecode');
  assert.deepEqual(await browser.texts('#views .pane:not([hidden]) h2'), ['Bytecode']);
  for (const mode of ['explore', 'step']) {
    await browser.click(`#mode-${mode}`);
    assert.ok((await browser.run(() => document.documentElement.scrollWidth)) <= 360, mode);
  }
});
