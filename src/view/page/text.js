// A file's text, and places in it. As in the C code, offsets count the bytes of its UTF-8.
'use strict';

/** @typedef {{start: number, end: number}} Span */

/**
 * Whether INNER lies in OUTER. A span without text, such as a DEDENT's, belongs to neither of the
 * spans that it touches.
 * @param {Span} outer
 * @param {Span} inner
 */
function holds(outer, inner) {
  if (inner.start === inner.end && outer.start < outer.end) {
    return outer.start < inner.start && inner.end < outer.end;
  }
  return outer.start <= inner.start && inner.end <= outer.end;
}

/**
 * @param {Span} a
 * @param {Span} b
 */
function overlaps(a, b) {
  return a.start < b.end && b.start < a.end;
}

/**
 * How many items at the front of a sorted list pass a test.
 * @template T
 * @param {ArrayLike<T>} items
 * @param {(item: T) => boolean} passes
 */
function countLeading(items, passes) {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle])) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

/**
 * TEXT with escapes for the characters that cannot be seen, or that would reorder their line.
 * @param {string} text
 */
function visible(text) {
  return text.replace(/(?!\t)[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) => {
    const code = (character.codePointAt(0) ?? 0).toString(16);
    if (character === '\n') {
      return '\\n';
    }
    return character < '\x80' ? `\\x${code.padStart(2, '0')}` : `\\u${code.padStart(4, '0')}`;
  });
}

class FileText {
  /** @param {string} text */
  constructor(text) {
    this.bytes = new TextEncoder().encode(text);
    this.decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    /** @type {Span[]} Without their line ends. */
    this.lines = [];
    for (let start = 0; start <= this.bytes.length;) {
      const newline = this.bytes.indexOf('\n'.charCodeAt(0), start);
      const end = newline < 0 ? this.bytes.length : newline;
      this.lines.push({ start, end });
      start = end + 1;
    }
  }

  /**
   * OFFSET, or the start of the character that it falls into.
   * @param {number} offset
   */
  characterStart(offset) {
    while ((this.bytes[offset] & 0xc0) === 0x80) {
      offset--;
    }
    return offset;
  }

  /** @param {Span} span */
  slice({ start, end }) {
    return this.decoder.decode(this.bytes.subarray(start, end));
  }

  /**
   * The start of SPAN, fit for showing on one line.
   * @param {Span} span
   * @param {number} limit In bytes.
   */
  excerpt({ start, end }, limit) {
    const cut = end - start > limit ? this.characterStart(start + limit - 1) : end;
    return (
      visible(this.slice({ start, end: cut }).replace(/[\t\n]\s*/g, ' ')) + (cut < end ? '…' : '')
    );
  }

  /**
   * The index of the line that has OFFSET.
   * @param {number} offset
   */
  lineAt(offset) {
    return countLeading(this.lines, (line) => line.start <= offset) - 1;
  }

  /**
   * "LINE:COLUMN".
   * @param {number} offset
   */
  place(offset) {
    const line = this.lineAt(offset);
    let column = 1;
    for (let i = this.lines[line].start; i < offset; i++) {
      column += Number((this.bytes[i] & 0xc0) !== 0x80);
    }
    return `${line + 1}:${column}`;
  }
}
