import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

/** LaTeX has taken these packages in, as other names for its hooks. */
function bindAtbegshi(latex: Latex): void {
  latex.defineMacros({
    AtBeginShipout: '\\AddToHook{shipout/before}',
    AtBeginShipoutNext: '\\AddToHookNext{shipout/before}',
    AtBeginShipoutFirst: '\\AddToHook{shipout/firstpage}',
    EveryShipout: '\\AddToHook{shipout/before}',
    AtNextShipout: '\\AddToHookNext{shipout/before}',
    AtBeginShipoutUpperLeft: '\\g@addto@macro\\@shipout@background',
    AtBeginShipoutUpperLeftForeground: '\\g@addto@macro\\@shipout@foreground',
    'AtBeginShipoutAddToBox#1': '\\AtBeginShipoutUpperLeft{\\put(1in,-1in){\\vtop{\\kern\\z@#1}}}',
    'AtBeginShipoutAddToBoxForeground#1':
      '\\AtBeginShipoutUpperLeftForeground{\\put(1in,-1in){\\vtop{\\kern\\z@#1}}}',
    'AddEverypageHook#1': '\\AddToHook{shipout/background}{\\put(1in,-1in){#1}}',
    'AddThispageHook#1': '\\AddToHookNext{shipout/background}{\\put(1in,-1in){#1}}',
    AfterLastShipout: '\\AddToHook{enddocument/afterlastpage}',
    BeforeClearDocument: '\\AtEndDocument',
  });
  for (const side of ['Width', 'Height', 'Depth'])
    latex.alias(`AtBeginShipoutBox${side}`, `ShipoutBox${side}`);
  // Their code only writes to files that TeX's next run would read.
  latex.ignore(
    'AtVeryEndDocument AtEndAfterFileList AtVeryVeryEnd AddLineBeginAux AddLineBeginMainAux AddLineBeginPartAux',
    ['tokens'],
  );
  latex.ignore('AtBeginShipoutInit');
}

export const atbegshi: PackageEntry = {
  files: 'atbegshi.sty',
  state: 'bound',
  binding: bindAtbegshi,
  parts: 'atveryend.sty everyshi.sty everypage.sty auxhook.sty',
  leavesOut:
    'Code for a page runs once for all pages, so it cannot change the page or single out one but the first.',
};
