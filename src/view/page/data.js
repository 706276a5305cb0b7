// What src/view/explain.c wrote into the page. To keep the page small, its long lists are arrays
// of arrays; here their fields get names.
'use strict';

/**
 * @typedef {object} Grammar
 * @property {string} text Of parser.y.
 * @property {{name: string, token: ?string, specified: ?string}[]} symbols
 * @property {{left: number, right: number[], line: number, span: Span}[]} rules
 * @property {[rule: number, dot: number, lookaheads: number[]][][]} states The items of each.
 * @property {string[]} conditions
 *
 * @typedef {[start: number, end: number, name: string, operands: string, heading: ?string]} RawCode
 *
 * @typedef {object} RawData
 * @property {string} source
 * @property {Grammar} grammar
 * @property {number[][]} tokens
 * @property {number[][]} comments
 * @property {number[][]} steps
 * @property {number[]} expected
 * @property {number[][]} tree
 * @property {[number, number, number, number, number, string, ?string, ?string, ?string,
 *             number[] | undefined][]} ast
 * @property {RawCode[]} bytecode
 * @property {RawCode[]} machine
 * @property {[number, number, 'error' | 'warning', string, string[]][]} diagnostics
 */

const NO_STEP = -1;
const ACTIONS = /** @type {const} */ (['shift', 'reduce', 'accept', 'error']);

/** @param {RawCode} raw */
function readInstruction([start, end, name, operands, heading]) {
  return { start, end, name, operands, heading };
}

class Program {
  /** @param {RawData} raw */
  constructor(raw) {
    this.source = new FileText(raw.source);
    this.grammar = raw.grammar;
    this.expected = raw.expected;
    this.tokens = raw.tokens.map(([start, end, kind, condition]) => ({
      start,
      end,
      kind,
      condition,
    }));
    this.comments = raw.comments.map(([start, end]) => ({ start, end }));

    // As in history.h, a step also stands for the symbol that it pushes.
    this.steps = raw.steps.map(([start, end, action, state, rule, token, looks, below]) => ({
      start,
      end,
      state,
      rule,
      token,
      below,
      action: ACTIONS[action],
      hasLookahead: looks === 1,
      symbol: ACTIONS[action] === 'reduce' ? raw.grammar.rules[rule].left : this.tokens[token].kind,
    }));
    this.tree = raw.tree.map(([depth, step]) => {
      const { start, end } = this.steps[step] ?? {
        start: 0,
        end: this.tokens[this.lastStep.token].start,
      };
      return { start, end, depth, step };
    });
    this.ast = raw.ast.map(([start, end, from, to, depth, kind, role, type, value, declared]) => ({
      start,
      end,
      depth,
      kind,
      role,
      type,
      value,
      text: { start: from, end: to },
      declaration: declared && { start: declared[0], end: declared[1] },
    }));
    this.bytecode = raw.bytecode.map(readInstruction);
    this.machine = raw.machine.map(readInstruction);
    this.diagnostics = raw.diagnostics.map(([start, end, severity, message, notes]) => ({
      start,
      end,
      severity,
      message,
      notes,
    }));
  }

  get lastStep() {
    return this.steps[this.steps.length - 1];
  }

  /**
   * The steps whose symbols lie on the stack from TOP down to just above BOTTOM, lowest first.
   * @param {number} top
   * @param {number} bottom
   * @param {number} limit
   */
  stack(top, bottom, limit = Infinity) {
    const steps = [];
    for (; top !== bottom && steps.length < limit; top = this.steps[top].below) {
      steps.push(top);
    }
    return steps.reverse();
  }

  /**
   * What a step pops: its children in the parse tree.
   * @param {number} step
   */
  children(step) {
    return this.steps[step].action === 'reduce' ? this.stack(step - 1, this.steps[step].below) : [];
  }

  /**
   * A symbol as the rules of parser.y spell it.
   * @param {number} symbol
   */
  nameOf(symbol) {
    return this.grammar.symbols[symbol].name;
  }

  /**
   * The class that colours a symbol.
   * @param {number} symbol
   */
  inkOf(symbol) {
    return this.grammar.symbols[symbol].token ? 'token' : 'rule';
  }

  /**
   * Whether a token has one fixed spelling, as keywords and operators do.
   * @param {number} kind
   */
  isFixed(kind) {
    return this.nameOf(kind).startsWith('"');
  }
}
