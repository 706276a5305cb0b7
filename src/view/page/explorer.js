// Choosing a piece of the program in one view, and lighting it up in all the others.
'use strict';

const NO_ROW = -1;
const WIDENINGS = 3;

class ViewPane {
  /**
   * @param {View} view
   * @param {Explorer} explorer
   */
  constructor(view, explorer) {
    this.view = view;
    this.explorer = explorer;
    this.element = byId(view.id);
    this.cursor = NO_ROW;
    /** @type {Set<number>} */
    this.marked = new Set();
    this.isExact = false; // Whether the marked rows lie in the chosen piece, or only around it.
    this.list = new RowList(this.element, view.rows.length, (i) => this.makeRow(i));
    if (view.rows.length > 0) {
      this.listen();
    } else {
      this.list.element.replaceWith(make('p', 'absent', view.absence ?? ''));
    }
  }

  listen() {
    const { element } = this.list;
    element.setAttribute('role', 'listbox');
    element.addEventListener('click', (event) => {
      this.moveTo(numberAt(event, 'row') ?? this.cursor);
      if (event.detail === 2 || /** @type {Element} */ (event.target).matches('.link')) {
        this.explorer.follow();
      }
    });
    onKeys(element, {
      ArrowUp: () => this.moveTo(this.cursor - 1),
      ArrowDown: () => this.moveTo(this.cursor + 1),
      ArrowLeft: () => this.moveTo(this.parentOf(this.cursor)),
      ArrowRight: () => this.moveTo(this.cursor + 1),
      PageUp: () => this.moveTo(this.cursor - this.list.rowsInSight),
      PageDown: () => this.moveTo(this.cursor + this.list.rowsInSight),
      Home: () => this.moveTo(0),
      End: () => this.moveTo(Infinity),
      Enter: () => this.explorer.follow(),
    });
  }

  /**
   * In a list that is no tree, this is the row before.
   * @param {number} row
   */
  parentOf(row) {
    const depth = this.view.rows[row]?.depth ?? Infinity;
    do {
      row--;
    } while (row > 0 && (this.view.rows[row].depth ?? 0) >= depth);
    return row;
  }

  /** @param {number} row */
  moveTo(row) {
    const { rows } = this.view;
    this.cursor = clamp(row, 0, rows.length - 1);
    this.explorer.choose(rows[this.cursor], this.view.describe(this.cursor), this);
  }

  /** @param {number} index */
  makeRow(index) {
    const isChosen = index === this.cursor && this.explorer.origin === this;
    const row = make(
      'div',
      classes({
        row: true,
        [this.isExact ? 'lit' : 'near']: this.marked.has(index),
        chosen: isChosen,
      }),
      ...(this.view.margin?.(index) ?? []),
      inked('label', ...this.view.describe(index)),
    );
    row.dataset.row = String(index);
    row.setAttribute('role', 'option');
    row.setAttribute('aria-selected', String(isChosen));
    return row;
  }

  /** @param {Span} span */
  rowsIn(span) {
    return this.view.rows.flatMap((row, index) => (holds(span, row) ? [index] : []));
  }

  /**
   * An operator has no row in the checked tree, nor a name in the bytecode. What stands around
   * them does: in a tree the innermost node, in a listing all that comes from such a node.
   * @param {Span} span
   */
  rowsAround(span) {
    const { rows } = this.view;
    if (rows[0]?.depth !== undefined) {
      return rows.flatMap((row, index) => (holds(row, span) ? [index] : [])).slice(-1);
    }
    const nodes = this.explorer.program.ast.filter((node) => node.depth > 0 && holds(node, span));
    const found = nodes
      .slice(-WIDENINGS)
      .reverse()
      .map((node) => this.rowsIn(node));
    return found.find((indices) => indices.length > 0) ?? [];
  }

  /** @param {Span | undefined} span */
  mark(span) {
    let rows = span ? this.rowsIn(span) : [];
    this.isExact = rows.length > 0;
    if (span && !this.isExact) {
      rows = this.rowsAround(span);
    }
    this.marked = new Set(rows);
    if (this.explorer.origin === this) {
      this.list.reveal(this.cursor);
    } else if (rows.length > 0) {
      this.cursor = rows[0];
      this.list.reveal(rows[0], rows[rows.length - 1]);
    } else {
      this.list.draw();
    }
  }
}

class Explorer {
  /**
   * @param {Program} program
   * @param {SourcePane} source
   */
  constructor(program, source) {
    this.program = program;
    this.source = source;
    /** @type {Span | undefined} */
    this.chosen = undefined;
    /** @type {Span | undefined} */
    this.declaration = undefined;
    /** @type {ViewPane | undefined} Where it was chosen, unless in the source. */
    this.origin = undefined;
    this.token = NO_ROW;
    this.panes = allViews(program).map((view) => new ViewPane(view, this));
    byId('follow').addEventListener('click', () => {
      this.follow();
      source.list.element.focus();
    });
  }

  /** The keys of the source pane. */
  get sourceKeys() {
    return {
      ArrowLeft: () => this.chooseToken(this.token - 1),
      ArrowRight: () => this.chooseToken(this.token + 1),
      ArrowUp: () => this.chooseLineAround(this.tokenAt(this.lineOf(this.token).start) - 1),
      ArrowDown: () => this.chooseLineAround(this.tokenAt(this.lineOf(this.token).end + 1)),
      Home: () => this.chooseToken(0),
      End: () => this.chooseToken(Infinity),
      Enter: () => this.follow(),
    };
  }

  /**
   * The first token that begins at OFFSET or later.
   * @param {number} offset
   */
  tokenAt(offset) {
    return countLeading(this.program.tokens, (token) => token.start < offset);
  }

  /** @param {number} token */
  lineOf(token) {
    const { source, tokens } = this.program;
    return source.lines[source.lineAt(tokens[clamp(token, 0, tokens.length - 1)].start)];
  }

  /** @param {number} token */
  chooseLineAround(token) {
    this.chooseToken(this.token === NO_ROW ? 0 : this.tokenAt(this.lineOf(token).start));
  }

  /** @param {number} index */
  chooseToken(index) {
    const { tokens } = this.program;
    const token = clamp(index, 0, tokens.length - 1);
    this.choose(tokens[token], this.panes[0].view.describe(token).slice(0, 2));
    this.token = token;
  }

  /**
   * @param {Span} [span] Nothing, to clear the choice.
   * @param {Content[]} description
   * @param {ViewPane} [origin]
   */
  choose(span, description = ['Choose a piece of the program in any view.'], origin) {
    const { ast, source } = this.program;
    const named =
      span &&
      ast.find(
        (node) =>
          node.declaration && (node === span || (holds(node.text, span) && span.start < span.end)),
      );
    this.chosen = span;
    this.origin = origin;
    this.declaration = named?.declaration;
    this.token = span ? this.tokenAt(span.start) : NO_ROW;
    this.showInSource();
    this.panes.forEach((pane) => pane.mark(span));
    byId('status').replaceChildren(
      inked('faint', span ? `${source.place(span.start)} ` : ''),
      ...description,
    );
    byId('follow').hidden = !this.declaration;
    byId('follow').textContent = `Declared at ${source.place(this.declaration?.start ?? 0)}`;
  }

  showInSource() {
    this.source.show({ lit: this.chosen, declared: this.declaration });
  }

  /** Goes from the chosen name to its declaration. */
  follow() {
    const { declaration } = this;
    if (declaration) {
      const name = this.program.source.excerpt(declaration, LONGEST_EXCERPT);
      this.choose(declaration, ['the declaration of ', make('b', '', name)]);
    }
  }
}
