import { DIVISIONS } from '../../tree/divisions.ts';
import type { Division } from '../../tree/types.ts';
import { readDelimited } from '../tex/arguments.ts';
import { tokenize } from '../tex/source.ts';
import { nesting } from '../tex/tokens.ts';
import { words, type PackageEntry } from '../latex/binding.ts';
import { contentsSettings } from '../latex/kernel/contents-marks.ts';
import { addPartialContents } from '../latex/kernel/contents.ts';
import { counterValue, setCounter } from '../latex/kernel/counters.ts';
import type { Latex } from '../latex/latex.ts';

const DEEPEST = 5;
const NO_LEVEL = -3;

/** A depth is a number, the name of a division, `all` or `none`. */
function depthOf(name: string): number {
  const index = DIVISIONS.indexOf(name as Division);
  if (index >= 0) return index - 1;
  return name === 'all' ? DEEPEST : name === 'none' ? NO_LEVEL : Number(name) || 0;
}

function installLists(latex: Latex): void {
  let nextDepth: number | undefined;
  const takeDepth = (): number => {
    const depth = nextDepth ?? counterValue(latex, 'tocdepth');
    nextDepth = undefined;
    return depth;
  };
  const add = (within: number | undefined, depth: number): void => {
    const list = latex.action(() => {
      if (within !== undefined) addPartialContents(latex, 'toc', within, depth);
      else latex.tree.block({ type: 'contents', list: 'toc', depth, children: [] });
    });
    latex.push('\\par\\begingroup\\etoc@before', [list], '\\etoc@after\\endgroup');
  };
  latex.defineCommand(
    'etocsetnexttocdepth',
    ['string'],
    (name) => void (nextDepth = depthOf(name)),
  );
  latex.defineCommand('etocsettocdepth', [], () => {
    const { engine } = latex;
    // `\etocsettocdepth.toc` changes the depth from this place in the list on.
    const isInList = nesting(engine.peek()) <= 0 && readDelimited(engine, tokenize('.toc'));
    const depth = depthOf(latex.read(['string'])[0]);
    if (isInList) contentsSettings(latex).depth = depth;
    else setCounter(latex, 'tocdepth', depth);
  });
  latex.defineCommand('tableofcontents', [], () => add(undefined, takeDepth()));
  latex.defineCommand('localtableofcontents', [], () =>
    add(contentsSettings(latex).level, takeDepth()),
  );
  latex.defineCommand('localtableofcontentswithrelativedepth', ['number'], (more) => {
    const { level } = contentsSettings(latex);
    add(level, level + more);
  });
}

function bindEtoc(latex: Latex): void {
  const top = latex.isDefined('chapter') ? 'chapter' : 'section';
  installLists(latex);
  latex.defineMacros({
    'etocsettocstyle#1#2': '\\def\\etoc@before{#1}\\def\\etoc@after{#2}',
    etocstandarddisplaystyle: `\\etocsettocstyle{\\${top}*{\\contentsname}}{}`,
    etocarticlestyle: '\\etocstandarddisplaystyle',
  });
  latex.run('\\etocstandarddisplaystyle');
  for (const style of words('multicol ruled framed')) {
    const title = style === 'multicol' ? '#2' : '\\begin{center}#2\\end{center}';
    latex.defineCommand(
      `etoc${style}style`,
      ['optional', 'tokens'],
      `\\etoc@plainly\\etocsettocstyle{${title}}{}`,
    );
    latex.defineCommand(
      `etoc${style}`,
      ['optional', 'tokens'],
      `{\\etoc${style}style{#2}\\tableofcontents}`,
    );
    latex.defineCommand(
      `etoclocal${style}`,
      ['optional', 'tokens'],
      `{\\etoc${style}style{#2}\\localtableofcontents}`,
    );
  }
  latex.defineCommand('etoc@plainly', [], () =>
    latex.leaveOut("the columns and rules of etoc's styles", 'look'),
  );
  latex.defineLeftOut('etocsetstyle', Array(5).fill('tokens'), 'look');
  latex.defineLeftOut('etocsetlevel etocsettagdepth', ['tokens', 'tokens'], 'words');
  latex.ignore('etocstandardlines etoctoclines etocdefaultlines etocchecksemptiness');
}

export const etoc: PackageEntry = {
  files: 'etoc.sty',
  state: 'bound',
  binding: bindEtoc,
  requires: 'multicol',
  leavesOut: 'The entries keep their layout, and a list cannot be repeated by its label.',
};
