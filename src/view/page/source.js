// The program's text, coloured by its tokens, with its diagnostics under their lines.
'use strict';

/**
 * @typedef {object} Marks
 * @property {Span} [lit]
 * @property {Span} [declared] The declaration of the name that is lit.
 * @property {number} [unread] Where the text that the parser has not shifted begins.
 *
 * @typedef {Span & {token?: number}} Piece A token, or else a comment.
 * @typedef {Span & {line?: number, message?: string, severity?: string}} SourceRow
 */

const LONGEST_ROW = 200; // A longer line goes on in the next row.
const MESSAGE_PIECE = /\S.{0,37}(?=\s|$)|\S{1,38}/g;

/**
 * @param {Span} row The one that they stand under.
 * @param {string} severity
 * @param {string} text
 * @returns {SourceRow[]}
 */
function messageRows(row, severity, text) {
  return (visible(text).match(MESSAGE_PIECE) ?? []).map((message) => ({
    ...row,
    severity,
    message,
  }));
}

class SourcePane {
  /**
   * @param {Program} program
   * @param {(token: number, isTwice: boolean) => void} onChoose
   */
  constructor(program, onChoose) {
    this.program = program;
    /** @type {Marks} */
    this.marks = {};
    /** @type {Piece[]} */
    this.pieces = [
      ...program.tokens.map(({ start, end }, token) => ({ start, end, token })),
      ...program.comments,
    ].sort((a, b) => a.start - b.start || a.end - b.end);
    this.rows = this.listRows();
    this.list = new RowList(byId('source'), this.rows.length, (i) => this.makeRow(this.rows[i]));
    this.list.element.addEventListener('click', (event) => {
      const token = numberAt(event, 'token');
      if (token !== undefined) {
        onChoose(token, event.detail === 2);
      }
    });
  }

  listRows() {
    const { source, diagnostics } = this.program;
    /** @type {SourceRow[]} */
    const rows = [];
    const waiting = [...diagnostics].reverse();
    source.lines.forEach((line, index) => {
      let { start } = line;
      do {
        const end = source.characterStart(Math.min(line.end, start + LONGEST_ROW));
        rows.push({ start, end, line: start === line.start ? index + 1 : undefined });
        for (; waiting.length > 0 && waiting[waiting.length - 1].start <= end; waiting.pop()) {
          const { severity, message, notes } = waiting[waiting.length - 1];
          rows.push(
            ...messageRows({ start, end }, severity, `${severity}: ${message}`),
            ...notes.flatMap((note) => messageRows({ start, end }, 'note', note)),
          );
        }
        start = end;
      } while (start < line.end);
    });
    return rows;
  }

  /** @param {Piece} piece */
  inkOf({ token }) {
    if (token === undefined) {
      return 'comment';
    }
    const { kind, start, end } = this.program.tokens[token];
    const isWord = /[a-z]/i.test(String.fromCharCode(this.program.source.bytes[start]));
    if (this.program.isFixed(kind)) {
      return isWord ? 'keyword' : '';
    }
    return isWord || start === end ? '' : 'token';
  }

  /**
   * @param {Span} span
   * @param {string} ink
   * @param {Span[]} faults
   */
  makeText(span, ink, faults) {
    const { lit, declared, unread = Infinity } = this.marks;
    const isLit = lit && (overlaps(lit, span) || holds(lit, span));
    return inked(
      classes({
        [ink]: true,
        textless: span.start === span.end,
        lit: isLit && (span.start < span.end || lit.start === lit.end),
        declared: declared && overlaps(declared, span),
        unread: !isLit && span.start >= unread,
        faulty: faults.some((fault) => overlaps(fault, span)),
      }),
      visible(this.program.source.slice(span)),
    );
  }

  /** @param {SourceRow} row */
  makeRow(row) {
    const element = make('div', 'row', gutter(row.line ?? '', this.program.source.lines.length));
    if (row.message) {
      element.append(inked(`message ${row.severity}`, `▌${row.message}`));
      return element;
    }
    const faults = this.program.diagnostics.filter((d) => overlaps(d, row));
    let done = row.start;
    const addBlanks = (/** @type {number} */ end) => {
      if (done < end) {
        element.append(this.makeText({ start: done, end }, '', faults));
      }
    };
    for (
      let i = countLeading(this.pieces, (piece) => piece.end < row.start);
      i < this.pieces.length && this.pieces[i].start <= row.end;
      i++
    ) {
      const piece = this.pieces[i];
      const part = { start: Math.max(piece.start, done), end: Math.min(piece.end, row.end) };
      addBlanks(part.start);
      const text = element.appendChild(this.makeText(part, this.inkOf(piece), faults));
      if (piece.token !== undefined) {
        text.dataset.token = String(piece.token);
      }
      done = Math.max(done, part.end);
    }
    addBlanks(row.end);
    return element;
  }

  /**
   * @param {Marks} marks
   * @param {Span} [sight] What to bring into sight.
   */
  show(marks, sight = marks.lit) {
    this.marks = marks;
    if (sight) {
      this.list.reveal(
        countLeading(this.rows, (row) => row.end < sight.start),
        countLeading(this.rows, (row) => row.start <= sight.end) - 1,
      );
    } else {
      this.list.draw();
    }
  }
}
