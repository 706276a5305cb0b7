// Starts the page, and switches between its two modes and among its views.
'use strict';

const SMALL_SCREEN = window.matchMedia('(max-width: 760px), (max-height: 480px)');

/**
 * A button for each view. On a small screen they show one view at a time.
 * @param {HTMLElement[]} panes
 */
function addPaneSwitches(panes) {
  const buttons = panes.map((pane) =>
    make('button', '', pane.querySelector('h2')?.textContent ?? ''),
  );
  const showOnly = (/** @type {(pane: HTMLElement) => boolean} */ isShown) => {
    panes.forEach((pane, i) => {
      pane.hidden = !isShown(pane);
      buttons[i].setAttribute('aria-pressed', String(!pane.hidden));
    });
    byId('views').dataset.count = String(
      byId('views').querySelectorAll('.pane:not([hidden])').length,
    );
  };
  panes.forEach((own, i) =>
    buttons[i].addEventListener('click', () =>
      showOnly((pane) => {
        if (SMALL_SCREEN.matches) {
          return pane === own;
        }
        return pane === own ? Boolean(pane.hidden) : !pane.hidden;
      }),
    ),
  );
  const reset = () => showOnly((pane) => !SMALL_SCREEN.matches || pane.id === 'tree');
  SMALL_SCREEN.addEventListener('change', reset);
  byId('machine').hidden = true; // Most languages have no switch for it.
  byId('pane-switches').append(...buttons);
  reset();
}

/**
 * A button that counts the errors and warnings, and goes to each in turn.
 * @param {Program} program
 * @param {(problem: Program['diagnostics'][0]) => void} goTo
 */
function addProblemButton({ diagnostics: problems }, goTo) {
  const counts = ['error', 'warning'].flatMap((word) => {
    const count = problems.filter(({ severity }) => severity === word).length;
    return count > 0 ? [`${count} ${word}${count > 1 ? 's' : ''}`] : [];
  });
  const button = byId('problems');
  let next = 0;
  button.hidden = problems.length === 0;
  button.textContent = counts.join(', ');
  button.addEventListener('click', () => goTo(problems[next++ % problems.length]));
  if (problems.length > 0) {
    button.click();
  }
}

class Page {
  /** @param {Program} program */
  constructor(program) {
    this.source = new SourcePane(program, (token, isTwice) => this.onToken(token, isTwice));
    this.explorer = new Explorer(program, this.source);
    this.stepper = new Stepper(program, this.source);
    this.listen();
    addPaneSwitches(this.explorer.panes.map((pane) => pane.element));
    this.explorer.choose();
    addProblemButton(program, (problem) => {
      this.setMode('explore');
      this.explorer.choose(problem, [inked(problem.severity, visible(problem.message))]);
    });
  }

  get isStepping() {
    return document.body.dataset.mode === 'step';
  }

  listen() {
    byId('mode-explore').addEventListener('click', () => this.setMode('explore'));
    byId('mode-step').addEventListener('click', () => this.setMode('step'));
    onKeys(this.source.list.element, this.explorer.sourceKeys, () => !this.isStepping);
    onKeys(document, { Escape: () => this.explorer.choose() }, () => !this.isStepping);
    onKeys(document, this.stepper.keys, () => this.isStepping);
  }

  /** @param {'explore' | 'step'} mode */
  setMode(mode) {
    document.body.dataset.mode = mode;
    byId('mode-explore').setAttribute('aria-pressed', String(!this.isStepping));
    byId('mode-step').setAttribute('aria-pressed', String(this.isStepping));
    if (this.isStepping) {
      this.stepper.goTo(this.stepper.index);
    } else {
      this.stepper.play(false);
      this.explorer.showInSource();
    }
  }

  /**
   * @param {number} token
   * @param {boolean} isTwice
   */
  onToken(token, isTwice) {
    if (this.isStepping) {
      this.stepper.goToShiftOf(token);
      return;
    }
    this.explorer.chooseToken(token);
    if (isTwice) {
      this.explorer.follow();
    }
  }
}

new Page(new Program(JSON.parse(byId('data').textContent ?? '')));
