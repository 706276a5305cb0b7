// Walking through the parser's steps. The page shows the moment before a step, and what it will do.
'use strict';

const TAPE_LENGTH = 40;
const LONGEST_ON_TAPE = 16;
const LONG_STRIDE = 10;
const PLAY_INTERVAL = 700; // Milliseconds.

class Stepper {
  /**
   * @param {Program} program
   * @param {SourcePane} source
   */
  constructor(program, source) {
    this.program = program;
    this.source = source;
    this.index = 0;
    this.timer = 0;
    this.drawing = new Drawing(program);
    this.grammarText = new FileText(program.grammar.text);
    this.grammarList = new RowList(byId('grammar'), this.grammarText.lines.length, (line) =>
      this.makeGrammarRow(line),
    );
    /** @type {Span[]} The alternatives in parser.y that this step acts on. */
    this.alternatives = [];

    this.slider = /** @type {HTMLInputElement} */ (byId('slider'));
    this.slider.max = String(program.steps.length);
    this.slider.addEventListener('input', () => this.goTo(this.slider.valueAsNumber - 1));
    const { Home, ArrowLeft, ArrowRight, End } = this.keys;
    Object.entries({ first: Home, back: ArrowLeft, forward: ArrowRight, last: End }).forEach(
      ([id, action]) => byId(id).addEventListener('click', action),
    );
    byId('play').addEventListener('click', () => this.play(this.timer === 0));
  }

  get keys() {
    return {
      ArrowLeft: () => this.goTo(this.index - 1),
      ArrowRight: () => this.goTo(this.index + 1),
      PageUp: () => this.goTo(this.index - LONG_STRIDE),
      PageDown: () => this.goTo(this.index + LONG_STRIDE),
      Home: () => this.goTo(0),
      End: () => this.goTo(Infinity),
    };
  }

  get step() {
    return this.program.steps[this.index];
  }

  /** @param {boolean} isOn */
  play(isOn) {
    window.clearInterval(this.timer);
    this.timer = isOn ? window.setInterval(this.keys.ArrowRight, PLAY_INTERVAL) : 0;
    byId('play').setAttribute('aria-pressed', String(isOn));
  }

  /** @param {number} token */
  goToShiftOf(token) {
    this.goTo(countLeading(this.program.steps, (step) => step.token <= token) - 1);
  }

  /** @param {number} index */
  goTo(index) {
    const { steps, tokens } = this.program;
    this.index = clamp(index, 0, steps.length - 1);
    const { step } = this;
    const isLast = step === this.program.lastStep;
    if (isLast) {
      this.play(false);
    }
    this.slider.value = String(this.index + 1);
    byId('counter').textContent = `${this.index + 1} / ${steps.length}`;
    Object.entries({
      first: this.index === 0,
      back: this.index === 0,
      forward: isLast,
      last: isLast,
    }).forEach(([id, isOff]) => byId(id).setAttribute('aria-disabled', String(isOff)));

    const next = tokens[step.token];
    const lit = step.action === 'reduce' ? step : next;
    this.source.show({ lit, unread: next.start }, { start: lit.end, end: lit.end });
    this.showStack();
    this.showInput();
    byId('action').replaceChildren(
      make('b', step.action === 'error' ? 'error' : '', step.action),
      ...this.describeAction(),
    );
    this.showItems();
    this.drawing.show(this.index);
  }

  /** @param {number} symbol */
  makeSymbol(symbol) {
    return inked(this.program.inkOf(symbol), this.program.nameOf(symbol));
  }

  /** @param {number[]} symbols */
  makeSymbols(symbols) {
    return symbols.flatMap((symbol) => [' ', this.makeSymbol(symbol)]);
  }

  showStack() {
    const { steps } = this.program;
    const handle = this.program.children(this.index);
    const shown = this.program.stack(this.index - 1, NO_STEP, TAPE_LENGTH);
    const cells = shown.map((step) => {
      const cell = this.makeSymbol(steps[step].symbol);
      cell.classList.toggle('lit', handle.includes(step));
      cell.append(make('sub', '', String(steps[step + 1].state)));
      return cell;
    });
    const isWhole = shown.length === 0 || steps[shown[0]].below === NO_STEP;
    const tape = byId('stack');
    tape.replaceChildren(
      inked('faint', isWhole ? '⊥' : '…', make('sub', '', isWhole ? '0' : '')),
      ...cells,
    );
    tape.scrollLeft = tape.scrollWidth;
    tape.classList.toggle('cut', tape.scrollLeft > 0);
  }

  showInput() {
    const { program, step } = this;
    const cells = program.tokens
      .slice(step.token, step.token + TAPE_LENGTH)
      .map((token) =>
        inked(
          'token',
          program.source.excerpt(token, LONGEST_ON_TAPE) || program.nameOf(token.kind),
        ),
      );
    cells[0].classList.toggle('lit', step.hasLookahead);
    byId('input').replaceChildren(...cells);
  }

  /** @returns {Content[]} */
  describeAction() {
    const { program, step } = this;
    const next = this.makeSymbol(program.tokens[step.token].kind);
    const onward = `go to state ${program.steps[this.index + 1]?.state}`;
    switch (step.action) {
      case 'shift':
        return [' ', next, inked('faint', ` and ${onward}`)];
      case 'reduce': {
        const { left, right, line } = program.grammar.rules[step.rule];
        const reason = step.hasLookahead ? ['on seeing ', next] : ['without lookahead'];
        return [
          ' ',
          this.makeSymbol(left),
          ':',
          ...this.makeSymbols(right),
          right.length > 0 ? '' : ' %empty',
          inked('faint', ` — by line ${line}, `, ...reason, `; ${onward}`),
        ];
      }
      case 'accept':
        return [
          inked('good', ': the whole input is one '),
          this.makeSymbol(program.grammar.rules[0].right[0]),
        ];
      default:
        return program.expected.length > 0
          ? [' at ', next, '; expected', ...this.makeSymbols(program.expected)]
          : [': the stack is full'];
    }
  }

  /** @param {Grammar['states'][0][0]} item */
  isActing([rule, dot]) {
    const { step } = this;
    const awaited = this.program.grammar.rules[rule].right[dot];
    return step.action === 'reduce'
      ? rule === step.rule && awaited === undefined
      : awaited === step.symbol;
  }

  /** @param {Grammar['states'][0][0]} item */
  makeItem(item) {
    const [rule, dot, lookaheads] = item;
    const { left, right } = this.program.grammar.rules[rule];
    const followers = inked('followers', ' when next is', ...this.makeSymbols(lookaheads));
    return make(
      'li',
      classes({ lit: this.isActing(item) }),
      this.makeSymbol(left),
      ':',
      ...this.makeSymbols(right.slice(0, dot)),
      inked('dot', ' •'),
      ...this.makeSymbols(right.slice(dot)),
      lookaheads.length > 0 ? followers : '',
    );
  }

  showItems() {
    const { states, rules } = this.program.grammar;
    const items = states[this.step.state];
    const list = byId('items');
    byId('state-number').textContent = String(this.step.state);
    list.replaceChildren(...items.map((item) => this.makeItem(item)));
    const acting = /** @type {?HTMLElement} */ (list.querySelector('.lit'));
    list.scrollTop = acting ? acting.offsetTop - (list.clientHeight - acting.offsetHeight) / 2 : 0;

    // Rule 0 is bison's own. After an error, the rules that were under way are of interest.
    const isShown = (/** @type {typeof items[0]} */ item) =>
      item[0] > 0 && (this.step.action === 'error' ? item[1] > 0 : this.isActing(item));
    this.alternatives = items.filter(isShown).map(([rule]) => rules[rule].span);
    const [first] = this.alternatives;
    if (first) {
      this.grammarList.reveal(
        Math.max(0, this.grammarText.lineAt(first.start) - 1),
        this.grammarText.lineAt(first.end),
      );
    } else {
      this.grammarList.draw();
    }
  }

  /** @param {number} index */
  makeGrammarRow(index) {
    const text = this.grammarText;
    const { start, end } = text.lines[index];
    const part = this.alternatives.find((span) => overlaps(span, { start, end }));
    const fires = part && this.step.action === 'reduce';
    const from = fires ? Math.max(part.start, start) : end;
    const to = fires ? Math.min(part.end, end) : end;
    return make(
      'div',
      classes({ row: true, near: part }),
      gutter(index + 1, text.lines.length),
      text.slice({ start, end: from }),
      fires ? inked('lit', text.slice({ start: from, end: to })) : '',
      text.slice({ start: to, end }),
    );
  }
}
