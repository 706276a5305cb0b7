// The trees on the parser's stack, drawn as they grow: from the tokens up. The newest part is
// drawn in full, and what does not fit is folded into triangles.
'use strict';

/**
 * @typedef {object} Shape
 * @property {number} step
 * @property {string} label
 * @property {string} [summary] What is written under a folded or an empty rule.
 * @property {Shape[]} children
 * @property {number} width Of all that hangs from it.
 * @property {number} level From 0 for a token.
 */

// Lengths are in the drawing's own units.
const FONT_SIZE = 15;
const LETTER_WIDTH = 0.61 * FONT_SIZE;
const BOX_HEIGHT = 22;
const LEVEL_HEIGHT = 36;
const BOX_PADDING = 10;
const BOX_GAP = 7;
const MARGIN = 8;

const SMALLEST_SCALE = 0.75;
const LARGEST_SCALE = 1.2;
const SCROLL_BAR = 12; // Pixels.
const MOST_TREES = 24;
const LONGEST_LABEL = 14;
const STEPS_TO_TRY = [240, 160, 120, 90, 70, 54, 42, 32, 24];

/** @param {string} label */
function boxWidth(label) {
  return label.length * LETTER_WIDTH + BOX_PADDING;
}

/** @param {Shape[]} shapes */
function totalWidth(shapes) {
  return shapes.reduce((sum, shape) => sum + shape.width, 0);
}

class Drawing {
  /** @param {Program} program */
  constructor(program) {
    this.program = program;
    this.canvas = byId('canvas');
    this.svg = byId('forest');
    this.step = 0;
    new ResizeObserver(() => this.show(this.step)).observe(byId('drawing'));
  }

  /**
   * @param {number} step
   * @param {number} oldest Rules reduced before this step are folded.
   * @param {number} levels How many may lie below this one.
   * @returns {Shape}
   */
  shapeOf(step, oldest, levels) {
    const { program } = this;
    const pushed = program.steps[step];
    const excerpt = program.source.excerpt(pushed, LONGEST_LABEL);
    const name = program.nameOf(pushed.symbol);
    if (pushed.action === 'shift') {
      const label = excerpt || name;
      return { step, label, children: [], width: boxWidth(label) + BOX_GAP, level: 0 };
    }
    const parts = program.children(step);
    const isOneToken = parts.length === 1 && program.steps[parts[0]].action === 'shift';
    const isOpen = isOneToken || (step >= oldest && levels > 1);
    const children = isOpen ? parts.map((part) => this.shapeOf(part, oldest, levels - 1)) : [];
    const summary = children.length > 0 ? undefined : excerpt || 'ε';
    const own = Math.max(boxWidth(name), boxWidth(summary ?? '')) + BOX_GAP;
    return {
      step,
      summary,
      children,
      label: name,
      width: Math.max(own, totalWidth(children)),
      level: 1 + Math.max(0, ...children.map((child) => child.level)),
    };
  }

  /**
   * The trees from TOP down, with as much detail as fits.
   * @param {number} top
   * @param {number} width
   * @param {number} height
   */
  fit(top, width, height) {
    const roots = this.program.stack(top, NO_STEP, MOST_TREES);
    const levels = Math.max(2, Math.floor((height - 2 * MARGIN - BOX_HEIGHT) / LEVEL_HEIGHT));
    /** @type {Shape[]} */
    let shapes = [];
    for (const count of STEPS_TO_TRY) {
      shapes = roots.map((root) => this.shapeOf(root, top + 1 - count, levels));
      if (totalWidth(shapes) + 2 * MARGIN <= width) {
        break;
      }
    }
    return shapes;
  }

  /**
   * @param {Element} parent
   * @param {string} tag
   * @param {Record<string, string | number>} attributes
   * @param {string} text
   */
  add(parent, tag, attributes, text = '') {
    const element = document.createElementNS(this.svg.namespaceURI, tag);
    Object.entries(attributes).forEach(([name, value]) =>
      element.setAttribute(name, String(value)),
    );
    element.textContent = text;
    return parent.appendChild(element);
  }

  /**
   * Draws SHAPES side by side, and returns the middle of each one's root.
   * @param {Shape[]} shapes
   * @param {number} left
   * @param {boolean} isHandle Whether the coming step pops them.
   * @returns {number[]}
   */
  drawRow(shapes, left, isHandle) {
    return shapes.map((shape) => {
      left += shape.width;
      return this.draw(shape, left - shape.width, isHandle);
    });
  }

  /**
   * @param {Shape} shape
   * @param {number} left
   * @param {boolean} isHandle
   */
  draw(shape, left, isHandle) {
    const { children, label, summary, step } = shape;
    const isComing = step === this.step;
    const width = boxWidth(label);
    const xs = this.drawRow(children, left + (shape.width - totalWidth(children)) / 2, isComing);
    const middle = xs.length > 0 ? (xs[0] + xs[xs.length - 1]) / 2 : left + shape.width / 2;
    const reach = (width + BOX_GAP) / 2;
    const x = clamp(middle, left + reach, left + shape.width - reach);
    const y = -shape.level * LEVEL_HEIGHT;
    const ink = this.program.inkOf(this.program.steps[step].symbol);
    const group = this.add(this.svg, 'g', {
      class: classes({ [ink]: true, lit: isHandle, coming: isComing }),
    });

    // A branch drops straight down its child's own column, so no two cross.
    const foot = y + BOX_HEIGHT / 2;
    const branches = children.map(
      (child, i) =>
        `M${x} ${foot}V${y + LEVEL_HEIGHT / 2}H${xs[i]}V${-child.level * LEVEL_HEIGHT - BOX_HEIGHT / 2}`,
    );
    if (summary) {
      const half = summary === 'ε' ? 0 : (summary.length * LETTER_WIDTH) / 2;
      branches.push(`M${x} ${foot}L${x - half} ${-BOX_HEIGHT / 2}H${x + half}Z`);
      this.add(group, 'text', { x, y: 0, class: 'faint' }, summary);
    }
    this.add(group, 'path', { d: branches.join('') });
    this.add(group, 'rect', {
      width,
      x: x - width / 2,
      y: y - BOX_HEIGHT / 2,
      height: BOX_HEIGHT,
      rx: ink === 'token' ? 9 : 3,
    });
    this.add(group, 'text', { x, y }, label);
    return x;
  }

  /**
   * Draws the stack as it is before STEP, and dashed what that step adds.
   * @param {number} step
   */
  show(step) {
    this.step = step;
    const { offsetWidth, offsetHeight } = this.canvas;
    if (offsetHeight === 0) {
      return;
    }
    const unit = parseFloat(getComputedStyle(this.canvas).fontSize) / FONT_SIZE;
    const least = unit * SMALLEST_SCALE;
    const top = Math.min(step, this.program.steps.length - 2);
    const shapes = this.fit(top, offsetWidth / least, offsetHeight / least);
    const width = totalWidth(shapes) + 2 * MARGIN;
    const below = BOX_HEIGHT / 2 + MARGIN;
    const height = Math.max(0, ...shapes.map((shape) => shape.level)) * LEVEL_HEIGHT + 2 * below;
    // What is too wide at any legible size keeps its size, and runs off to the left.
    const across = offsetWidth / width < least ? unit : offsetWidth / width;
    const scale = Math.min(across, (offsetHeight - SCROLL_BAR) / height, unit * LARGEST_SCALE);
    this.svg.replaceChildren();
    this.svg.setAttribute('viewBox', `0 ${below - height} ${width} ${height}`);
    this.svg.setAttribute('font-size', String(FONT_SIZE));
    this.svg.style.width = `${Math.floor(width * scale)}px`;
    this.svg.style.height = `${Math.floor(height * scale)}px`;
    this.drawRow(shapes, MARGIN, false);
    this.canvas.scrollLeft = this.canvas.scrollWidth;
  }
}
