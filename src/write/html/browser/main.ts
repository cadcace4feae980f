// The page's script. The page reads well without it; it adds the controls that need one.
import { addCopyButtons, linkLineNumbers } from './code.ts';
import { showFootnotesInPlace } from './footnotes.ts';
import { addGuardPicker } from './guards.ts';
import { addIndexFilter, unfoldVariants } from './names.ts';
import { Run } from './run.ts';
import { addSchemeSwitch } from './scheme.ts';
import { focusWhatScrolls } from './scrolling.ts';
import { addSearch } from './search.ts';
import { followReader } from './sidebar.ts';

const main = document.querySelector('main');
if (main) {
  const run = new Run(main);
  addGuardPicker(run);
  addSearch(run);
  addSchemeSwitch(run);
  addCopyButtons(run);
  linkLineNumbers(run);
  showFootnotesInPlace(run);
  followReader(run);
  unfoldVariants(run);
  addIndexFilter(run);
  focusWhatScrolls(run);
}
