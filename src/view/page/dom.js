// Making elements. Strings always become text nodes, so a program's text is never read as markup.
'use strict';

/** @typedef {Node | string} Content */

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {...Content} children
 */
function make(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/**
 * @param {string} className
 * @param {...Content} children
 */
function inked(className, ...children) {
  return make('span', className, ...children);
}

/**
 * The names of the classes whose flags are set.
 * @param {Record<string, unknown>} flags
 */
function classes(flags) {
  return Object.keys(flags)
    .filter((name) => flags[name])
    .join(' ');
}

/**
 * The number in a data attribute of the element that an event hit, or of one around it.
 * @param {Event} event
 * @param {string} name
 */
function numberAt(event, name) {
  const element = /** @type {Element} */ (event.target).closest(`[data-${name}]`);
  return element ? Number(element.getAttribute(`data-${name}`)) : undefined;
}

/**
 * @param {EventTarget} target
 * @param {Record<string, () => void>} actions By the name of the key.
 * @param {() => boolean} isActive
 */
function onKeys(target, actions, isActive = () => true) {
  target.addEventListener('keydown', (event) => {
    const { key, altKey, ctrlKey, metaKey } = /** @type {KeyboardEvent} */ (event);
    if (key in actions && !(altKey || ctrlKey || metaKey) && isActive()) {
      event.preventDefault();
      actions[key]();
    }
  });
}

/**
 * @param {number} value
 * @param {number} low
 * @param {number} high
 */
function clamp(value, low, high) {
  return Math.max(low, Math.min(value, high));
}
