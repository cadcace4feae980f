import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

/** Pages are made after the document is read, so code for each page that is shipped out never runs. */
function bindAtbegshi(latex: Latex): void {
  latex.ignore(
    `AtBeginShipout AtBeginShipoutNext AtBeginShipoutFirst EveryShipout AtNextShipout AfterLastShipout
    AtVeryEndDocument AtEndAfterFileList AtVeryVeryEnd BeforeClearDocument AddEverypageHook
    AddThispageHook AddLineBeginAux AddLineBeginMainAux AddLineBeginPartAux`,
    ['tokens'],
  );
  latex.ignore('AtBeginShipoutInit');
}

export const atbegshi: PackageEntry = {
  files: 'atbegshi.sty',
  state: 'bound',
  binding: bindAtbegshi,
  parts: 'atveryend.sty everyshi.sty everypage.sty auxhook.sty',
};
