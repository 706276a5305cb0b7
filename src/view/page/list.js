// A scrolling list that makes only the rows in sight, so that its length costs nothing.
'use strict';

const ROW_HEIGHT_IN_EMS = 1.5;
const SPARE_ROWS = 4;

class RowList {
  /**
   * @param {HTMLElement} pane
   * @param {number} count
   * @param {(index: number) => HTMLElement} makeRow
   */
  constructor(pane, count, makeRow) {
    this.count = count;
    this.makeRow = makeRow;
    this.rowHeight = 1;
    this.firstDrawn = 0;
    this.sheet = make('div', 'sheet');
    this.element = make('div', 'list', this.sheet);
    this.element.tabIndex = 0;
    this.element.setAttribute('role', 'group');
    this.element.setAttribute('aria-label', pane.querySelector('h2')?.textContent ?? '');
    /** @type {{first: number, last: number} | undefined} Rows to bring into sight once shown. */
    this.wanted = undefined;
    pane.append(this.element);
    this.element.addEventListener('scroll', () => {
      if (this.firstNeeded !== this.firstDrawn) {
        this.draw();
      }
    });
    new ResizeObserver(() => this.draw()).observe(pane);
  }

  get firstNeeded() {
    return Math.max(0, Math.floor(this.element.scrollTop / this.rowHeight) - SPARE_ROWS);
  }

  get rowsInSight() {
    return Math.floor(this.element.clientHeight / this.rowHeight);
  }

  /**
   * Draws anew, with the rows from FIRST to LAST in sight, or else as many of them as fit.
   * @param {number} first
   * @param {number} last
   */
  reveal(first, last = first) {
    this.wanted = { first, last };
    this.draw();
  }

  measure() {
    const fontSize = parseFloat(getComputedStyle(this.element).fontSize);
    this.rowHeight = Math.round(fontSize * ROW_HEIGHT_IN_EMS);
    this.sheet.style.setProperty('--row', `${this.rowHeight}px`);
    this.sheet.style.height = `${this.count * this.rowHeight}px`;
  }

  /** @param {{first: number, last: number}} rows */
  scrollDownTo({ first, last }) {
    const top = this.element.scrollTop / this.rowHeight;
    const spare = this.rowsInSight - (last - first + 1);
    if (first < top || last + 1 > top + this.rowsInSight) {
      this.element.scrollTop = (first - Math.max(0, Math.floor(spare / 2))) * this.rowHeight;
    }
  }

  /** @param {Element | undefined} row */
  scrollAcrossTo(row) {
    const mark = /** @type {?HTMLElement | undefined} */ (row?.querySelector('.label, .lit'));
    const { scrollLeft, clientWidth } = this.element;
    const left = mark?.offsetLeft ?? 0;
    const right = left + Math.min(mark?.offsetWidth ?? 0, clientWidth / 3);
    if (right <= clientWidth) {
      this.element.scrollLeft = 0;
    } else if (left < scrollLeft || right > scrollLeft + clientWidth) {
      this.element.scrollLeft = left - clientWidth / 3;
    }
  }

  draw() {
    if (this.element.clientHeight === 0) {
      return;
    }
    const { wanted } = this;
    this.wanted = undefined;
    this.measure();
    if (wanted) {
      this.scrollDownTo(wanted);
    }
    const first = this.firstNeeded;
    this.firstDrawn = first;
    const length = Math.min(this.count - first, this.rowsInSight + 2 * SPARE_ROWS);
    const rows = Array.from({ length }, (_, i) => this.makeRow(first + i));
    this.sheet.style.paddingTop = `${first * this.rowHeight}px`;
    this.sheet.replaceChildren(...rows);
    if (wanted) {
      this.scrollAcrossTo(rows[wanted.first - first]);
    }
  }
}

/**
 * A line's or an instruction's number, as wide as the largest of its kind.
 * @param {number | string} number
 * @param {number} largest
 */
function gutter(number, largest) {
  return inked('gutter', `${String(number).padStart(String(largest).length)}  `);
}
