// The four views beside the source. Each is a list of rows, and each row has a span of the source:
// that is all that links them.
'use strict';

/**
 * @typedef {object} View
 * @property {string} id Of its pane.
 * @property {(Span & {depth?: number})[]} rows
 * @property {(index: number) => Content[]} describe
 * @property {(index: number) => Content[]} [margin] What stands before that in its row.
 * @property {string} [absence] Why it may have no rows.
 */

const LONGEST_EXCERPT = 40;
const OPCODE_WIDTH = 12;
const LEVELS_SHOWN = 40;

/**
 * Indentation starts afresh every so often, or a deep tree would leave the screen.
 * @param {number} depth
 */
function indentation(depth) {
  const hidden = depth - (depth % LEVELS_SHOWN);
  const guides = inked('guides');
  guides.style.width = `${1.5 * (depth - hidden)}ch`;
  return [inked('faint', hidden > 0 ? `+${hidden} ` : ''), guides];
}

/**
 * @param {Program} program
 * @returns {View}
 */
function tokenView({ tokens, source, grammar }) {
  const width = Math.max(...grammar.symbols.map(({ token }) => token?.length ?? 0));
  const placeWidth = String(source.lines.length).length + ':00'.length;
  return {
    id: 'tokens',
    rows: tokens,
    margin: (i) => [inked('gutter', `${source.place(tokens[i].start).padEnd(placeWidth)} `)],
    describe: (i) => [
      inked('token', `${grammar.symbols[tokens[i].kind].token?.padEnd(width)} `),
      source.excerpt(tokens[i], LONGEST_EXCERPT).padEnd(8),
      inked('faint', ` ${grammar.conditions[tokens[i].condition]}`),
    ],
  };
}

/**
 * @param {Program} program
 * @returns {View}
 */
function parseTreeView(program) {
  const { tree, steps, source, grammar } = program;
  return {
    id: 'tree',
    rows: tree,
    margin: (i) => indentation(tree[i].depth),
    describe(i) {
      if (tree[i].step === NO_STEP) {
        return [inked('error', '(unfinished)')];
      }
      const { symbol } = steps[tree[i].step];
      const { name, token, specified } = grammar.symbols[symbol];
      const hasText = token && !program.isFixed(symbol);
      return [
        inked(program.inkOf(symbol), specified ?? name),
        hasText ? ` ${source.excerpt(tree[i], LONGEST_EXCERPT)}` : '',
      ];
    },
  };
}

/**
 * @param {Program} program
 * @returns {View}
 */
function checkedTreeView({ ast, source }) {
  return {
    id: 'ast',
    rows: ast,
    absence: 'Only a program that parses is checked.',
    margin: (i) => indentation(ast[i].depth),
    describe(i) {
      const { role, kind, text, type, value, declaration } = ast[i];
      return [
        inked('faint', role ? `${role}: ` : ''),
        inked('rule', kind),
        make('b', '', text.start < text.end ? ` ${source.excerpt(text, LONGEST_EXCERPT)}` : ''),
        inked('type', type ? ` : ${type}` : ''),
        value ? ` = ${value}` : '',
        declaration ? inked('link', ` → ${source.place(declaration.start)}`) : '',
      ];
    },
  };
}

/**
 * @param {string} id
 * @param {Program['bytecode']} code
 * @returns {View}
 */
function codeView(id, code) {
  const rows = code.flatMap((instruction, index) => {
    const row = { ...instruction, index, heading: '' };
    return instruction.heading ? [{ ...row, heading: instruction.heading }, row] : [row];
  });
  return {
    id,
    rows,
    absence: 'Only a program without errors is compiled.',
    margin: (i) => (rows[i].heading ? [] : [gutter(rows[i].index, code.length)]),
    describe(i) {
      const { heading, name, operands } = rows[i];
      if (heading) {
        return [make('b', '', `${heading}:`)];
      }
      return operands
        ? [inked('rule', name.padEnd(OPCODE_WIDTH)), ` ${operands}`]
        : [inked('rule', name)];
    },
  };
}

/** @param {Program} program */
function allViews(program) {
  const views = [
    tokenView(program),
    parseTreeView(program),
    checkedTreeView(program),
    codeView('bytecode', program.bytecode),
  ];
  return program.machine.length > 0 ? [...views, codeView('machine', program.machine)] : views;
}
