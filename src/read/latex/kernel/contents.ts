import { DIVISIONS } from '../../../tree/divisions.ts';
import { plainText } from '../../../tree/plain-text.ts';
import type { ContentsMark, Division } from '../../../tree/types.ts';
import { braced, nesting, sourceText, type Tokens } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import { forReuse, trimInline } from '../build/reuse.ts';
import type { Latex } from '../latex.ts';
import { differenceWithout, watchUncalled } from '../left-out.ts';
import { earlierList } from './aux-file.ts';
import { addContentsMark, contentsSettings } from './contents-marks.ts';
import { counterValue } from './counters.ts';
import { addTopHeading } from './sections.ts';

/** What `\addcontentsline` does. */
export function addContentsLine(latex: Latex, list: string, kind: string, text: Tokens): void {
  const index = DIVISIONS.indexOf(kind as Division);
  const mark: ContentsMark = {
    type: 'contentsMark',
    list,
    level: index < 0 ? 1 : index - 1,
    title: [],
  };
  latex.engine.grouped(() => {
    latex.defineCommand(
      'numberline',
      ['inline'],
      (number) => void (mark.number = plainText(number)),
    );
    mark.title = trimInline(forReuse(latex.inline(text, latex.normalStyle)));
  });
  addContentsMark(latex, kind, mark);
}

/** Lists what lies in the division of the level `within` around this place. */
export function addPartialContents(
  latex: Latex,
  list: string,
  within: number,
  depth: number,
): void {
  latex.tree.block({ type: 'contents', list, depth, within, children: [] });
}

/** Sidehead makes these lists from the tree alone. */
const STANDARD = /^(?:toc|lo[ftl])$/;
const keptLines = perDocument(() => ({ count: 0 }));

/** A package's list may be a program of its own, which is run where the list is printed. */
function keepForList(latex: Latex, list: string, code: Tokens): void {
  const name = `${list}-line-${++keptLines(latex).count}`;
  latex.tree.mark({ type: 'anchor', name });
  latex.run(
    `{\\let\\label\\@gobble\\let\\index\\@gobble\\def\\thepage{\\@labelpage{${name}}}\\let\\protect\\@unexpandable@protect`,
    `\\edef\\@tempa{\\string\\@writefile{${list}}`,
    braced(code),
    '}\\let\\protect\\noexpand\\immediate\\write\\@auxout{\\@tempa}}',
  );
}

/** Of the code that `\addtocontents` writes, entries and changes of depth are carried out. */
function addToContents(latex: Latex, list: string, code: Tokens): void {
  const entries: [kind: string, text: Tokens][] = [];
  let isObeyed = false;
  const difference = differenceWithout(latex, code, () => {
    latex.defineCommand('setcounter', ['string', 'number'], (name, depth) => {
      if (name === 'tocdepth' && list === 'toc') contentsSettings(latex).depth = depth;
      isObeyed = true;
    });
    latex.defineCommand('contentsline', ['string', 'tokens', 'tokens'], (kind, text) => {
      if (nesting(latex.engine.peek()) > 0) latex.read(['tokens']);
      isObeyed = entries.push([kind, text]) > 0;
    });
  });
  for (const [kind, text] of entries) addContentsLine(latex, list, kind, text);
  const isSpace = /^(?:\\protect ?)?\\addvspace/.test(sourceText(code));
  if (!isObeyed && !isSpace && !STANDARD.test(list)) keepForList(latex, list, code);
  else if (difference === 'words' || !isObeyed) latex.leaveOut('\\addtocontents', difference);
}

export function installContents(latex: Latex): void {
  latex.defineCommand('addcontentsline', ['string', 'string', 'tokens'], (list, kind, text) =>
    addContentsLine(latex, list, kind, text),
  );
  latex.defineCommand('@starttoc', ['string'], (list) => {
    const depth = counterValue(latex, 'tocdepth');
    latex.tree.block({ type: 'contents', list, depth: list === 'toc' ? depth : 1, children: [] });
    const kept = STANDARD.test(list) ? undefined : earlierList(latex, list);
    if (!kept) return;
    const read = latex.action(() => latex.engine.input.open(latex.engine.sourceOf(kept)));
    latex.push('\\begingroup\\makeatletter', [read], '\\par\\endgroup');
  });
  latex.alias('@plainstarttoc', '@starttoc');
  const lists = [
    ['tableofcontents', 'contentsname', 'toc'],
    ['listoffigures', 'listfigurename', 'lof'],
    ['listoftables', 'listtablename', 'lot'],
  ] as const;
  for (const [command, title, list] of lists) {
    latex.defineCommand(command, [], () => {
      addTopHeading(latex, title);
      latex.run(`\\@starttoc{${list}}`);
    });
  }
  latex.defineMacros({ 'contentsline#1#2#3': '\\par\\noindent#2\\dotfill#3\\par' });
  watchUncalled(latex, [...DIVISIONS, 'figure', 'table'].map((kind) => `l@${kind}#1#2`).join(' '));
  latex.defineCommand('addtocontents', ['string', 'tokens'], (list, code) =>
    addToContents(latex, list, code),
  );
  latex.defineMacros({
    '@dottedtocline#1#2#3#4#5': '\\par\\noindent\\hspace*{#2}#4\\dotfill#5\\par',
  });
  latex.defineMacros({
    'numberline#1': '#1\\quad',
    '@pnumwidth': '1.55em',
    '@tocrmarg': '2.55em',
    '@dotsep': '4.5',
  });
}
