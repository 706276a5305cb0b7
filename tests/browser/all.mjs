// The tests that need a browser. tests/cli/browser.sh runs this in a scratch folder.
import './explain.mjs';
import './grammar.mjs';
import { runAll } from './runner.mjs';

await runAll();
