import { columnChoice } from './layout.ts';
import { plainText } from '../../../tree/plain-text.ts';
import type {
  Furniture,
  Inline,
  NumberStyle,
  PageStyle,
  RunningLine,
} from '../../../tree/types.ts';
import { walk } from '../../../tree/walk.ts';
import type { Meaning } from '../../tex/meanings.ts';
import { cs, sourceText, type Tokens } from '../../tex/tokens.ts';
import { words } from '../binding.ts';
import { trimInline } from '../build/reuse.ts';
import type { Code, Latex } from '../latex.ts';
import { expansionOf } from './programming.ts';
import { askOfText } from '../watched-text.ts';

const ORDINARY_PAGE = 3;

const NUMBER_STYLES = new Set(words('arabic roman Roman alph Alph'));

/** Typesets text for a running head, where notes and labels have no place. */
export function runningText(
  latex: Latex,
  code: Code,
  keepsLines = false,
  base = latex.normalStyle,
): Inline[] {
  return latex.engine.grouped(() => {
    // It is set once for many pages, so a test for some particular page must fail.
    latex.run(`\\c@page${ORDINARY_PAGE}\\relax`);
    latex.ignore('label index glossary thanks', ['tokens']);
    latex.ignore('footnote', ['optional', 'tokens']);
    latex.defineCommand('\\', ['star', 'optional'], () =>
      keepsLines ? latex.tree.inline({ type: 'break' }) : latex.tree.space(),
    );
    return trimInline(latex.inline(code, base));
  });
}

/** Splits nodes at their stretchable spaces, also at those inside a change of type. */
function splitAtFills(nodes: readonly Inline[]): Inline[][] {
  const parts: Inline[][] = [[]];
  for (const node of nodes) {
    if (node.type === 'space' && node.fill) parts.push([]);
    else if (
      node.type === 'styled' ||
      node.type === 'strong' ||
      node.type === 'emphasis' ||
      node.type === 'box'
    ) {
      splitAtFills(node.children).forEach((children, i) => {
        if (i > 0) parts.push([]);
        if (node.type === 'box') parts.at(-1)?.push(...children);
        else if (children.length > 0) parts.at(-1)?.push({ ...node, children });
      });
    } else parts.at(-1)?.push(node);
  }
  return parts;
}

function runningLine(latex: Latex, macro: string): RunningLine | undefined {
  const children = runningText(latex, [cs(macro)]);
  let hasLeaders = false;
  walk(
    { type: 'box', children },
    (node) => void (hasLeaders ||= node.type === 'space' && !!node.leader),
  );
  // Leaders run between the parts, so the line stays whole.
  if (hasLeaders)
    return {
      left: [{ type: 'box', width: latex.length('textwidth'), children }],
      center: [],
      right: [],
    };
  const parts = splitAtFills(children).map(trimInline);
  if (parts.every((part) => part.length === 0)) return undefined;
  const [left = [], ...rest] = parts;
  const right = rest.pop() ?? [];
  return { left, center: rest.flat(), right };
}

function furniture(latex: Latex, side: 'odd' | 'even'): Furniture {
  const [head, foot] = [runningLine(latex, `@${side}head`), runningLine(latex, `@${side}foot`)];
  return { ...(head && { head }), ...(foot && { foot }) };
}

/** Records the running heads that `\@oddhead` and its fellows now describe. */
export function addPageStyle(latex: Latex, scope: PageStyle['scope']): void {
  // A binding that has its own kind of running heads makes them itself.
  if (latex.isDefined('@makepagestyle')) return latex.run(`\\@makepagestyle{${scope}}`);
  const style: PageStyle = { type: 'pageStyle', scope, odd: furniture(latex, 'odd') };
  if (latex.flag('@twoside')) style.even = furniture(latex, 'even');
  latex.tree.mark(style);
}

function choosePageStyle(latex: Latex, name: string): void {
  if (!latex.isDefined(`ps@${name}`)) return latex.report('unknown-page-style', { name });
  latex.engine.define('@makepagestyle', undefined);
  latex.run([cs(`ps@${name}`)]);
}

/** Takes the style of page numbers from a new `\thepage`. Only heads and feet show the rest of it. */
function followPageFormat(latex: Latex): void {
  const style = /\\@?(\w+) ?(?:\{page\}|\{?\\c@page)/.exec(
    sourceText(expansionOf(latex, 'thepage')),
  )?.[1];
  if (style && NUMBER_STYLES.has(style))
    latex.tree.mark({ type: 'pageNumbering', style: style as NumberStyle });
  if (
    plainText(runningText(latex, '\\thepage')) !== '' &&
    askOfText(latex, (text) => /\\pageref|\\tableofcontents/.test(text))
  ) {
    latex.leaveOut('the form of \\thepage in references and the contents', 'words');
  }
}

const STYLES = {
  'ps@empty':
    '\\let\\@mkboth\\@gobbletwo\\def\\@oddhead{}\\def\\@evenhead{}\\def\\@oddfoot{}\\def\\@evenfoot{}',
  'ps@plain': '\\ps@empty\\def\\@oddfoot{\\hfil\\thepage\\hfil}\\let\\@evenfoot\\@oddfoot',
  'ps@myheadings': String.raw`\ps@empty\def\@oddhead{{\slshape\rightmark}\hfil\thepage}\def\@evenhead{\thepage\hfil\slshape\leftmark}`,
  'ps@headings': '\\ps@myheadings\\let\\@mkboth\\markboth\\@headingmarks',
  '@numberedmark#1#2#3': '\\MakeUppercase{\\ifnum\\c@secnumdepth<#1 \\else#2\\fi#3}',
  '@headingmarks': String.raw`\if@twoside\def\sectionmark##1{\markboth{\@numberedmark1{\thesection\quad}{##1}}{}}\def\subsectionmark##1{\markright{\thesubsection\quad##1}}\else\def\sectionmark##1{\markright{\@numberedmark1{\thesection\quad}{##1}}}\fi`,
};

export function installPages(latex: Latex): void {
  const { tree } = latex;
  latex.defineMacros({ ...STYLES, thepage: '\\@pagenumber' });
  latex.register('c@page', 'count').cell.value = 1;
  const fields = { leftmark: 'leftMark', rightmark: 'rightMark' } as const;
  for (const [name, field] of Object.entries(fields)) {
    latex.defineCommand(name, [], () => tree.inline({ type: 'pageField', field }));
  }
  latex.engine.define('@pagenumber', {
    kind: 'command',
    name: '@pagenumber',
    run: () => tree.inline({ type: 'pageField', field: 'number' }),
    quantity() {
      latex.leaveOut("a test or sum with the page's number", 'words');
      return { type: 'count', value: latex.register('c@page', 'count').cell.value as number };
    },
  });
  // Some documents define `\@oddhead` and its fellows themselves, without a page style.
  const parts = (): (Meaning | undefined)[] =>
    words('@oddhead @evenhead @oddfoot @evenfoot @makepagestyle thepage').map((name) =>
      latex.engine.meaningOf(name),
    );
  let isChosen = false;
  let recorded: (Meaning | undefined)[];
  const record = (): void => {
    if (parts().at(-1) !== recorded.at(-1)) followPageFormat(latex);
    [isChosen, recorded] = [false, parts()];
    addPageStyle(latex, 'onward');
  };
  latex.defineCommand('pagestyle', ['string'], (name) => {
    choosePageStyle(latex, name);
    isChosen = true;
    if (latex.phase === 'document') record();
  });
  latex.defineCommand('@settlepagestyle', [], () => {
    if (isChosen || parts().some((part, i) => part !== recorded[i])) record();
  });
  latex.defineCommand('thispagestyle', ['string'], (name) =>
    latex.engine.grouped(() => {
      choosePageStyle(latex, name);
      addPageStyle(latex, 'page');
    }),
  );
  latex.defineCommand('pagenumbering', ['string'], (style) => {
    const wasHidden = expansionOf(latex, 'thepage').length === 0;
    if (NUMBER_STYLES.has(style))
      tree.mark({ type: 'pageNumbering', style: style as NumberStyle, start: 1 });
    else if (style !== 'gobble') latex.leaveOut(`\\pagenumbering{${style}}`, 'words');
    if (wasHidden === (style === 'gobble')) return;
    latex.setMacro('thepage', wasHidden ? [cs('@pagenumber')] : [], true);
    isChosen = true;
    if (latex.phase === 'document') record();
  });
  const text = (tokens: Tokens): Inline[] => runningText(latex, tokens);
  latex.defineCommand('markboth', ['tokens', 'tokens'], (left, right) =>
    tree.mark({ type: 'runningMark', left: text(left), right: text(right) }),
  );
  latex.defineCommand('markright', ['tokens'], (right) =>
    tree.mark({ type: 'runningMark', right: text(right) }),
  );
  latex.defineCommand('twocolumn', ['optional'], (above = []) => {
    if (!columnChoice(latex).isSettled) latex.setFlag('@twocolumn', true, true);
    else if (!latex.flag('@twocolumn')) latex.leaveOut('\\twocolumn in the text', 'look');
    latex.run('\\clearpage{', above, '\\par}');
  });
  latex.defineCommand('onecolumn', [], () => {
    if (!columnChoice(latex).isSettled) latex.setFlag('@twocolumn', false, true);
    else if (latex.flag('@twocolumn')) latex.leaveOut('\\onecolumn in the text', 'look');
    latex.push('\\clearpage');
  });
  latex.run('\\ps@plain');
  recorded = parts();
}
