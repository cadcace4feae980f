import { typeSize } from '../../../tree/layout.ts';
import { plainText } from '../../../tree/plain-text.ts';
import type { Inline, TitleBlock, TitlePart } from '../../../tree/types.ts';
import {
  braced,
  cs,
  END,
  sourceText,
  splitTokens,
  type Token,
  type Tokens,
} from '../../tex/tokens.ts';
import { forReuse, trimInline } from '../build/reuse.ts';
import type { Latex } from '../latex.ts';
import { differenceWithout } from '../left-out.ts';
import { missingInternal } from '../unbound/missing-internals.ts';
import { setCounter } from './counters.ts';
import { beginDocument } from './document.ts';
import { runningText } from './pages.ts';
import { expansionOf } from './programming.ts';
import { bookmarkText } from './sections.ts';

const SIZES = { title: 'LARGE', subtitle: 'Large', author: 'large', date: 'large' } as const;

/** The first line of an author's entry is the name; the rest is an address. */
function firstLine(nodes: Inline[]): Inline[] {
  const end = nodes.findIndex((node) => node.type === 'break');
  return end < 0 ? nodes : nodes.slice(0, end);
}

function titlePart(latex: Latex, role: TitlePart['role'], given: Tokens): TitlePart[] {
  const text = latex.isDefined(`@${role}form`) ? [cs(`@${role}form`), ...braced(given)] : given;
  const size = typeSize(latex.data.layout.baseSize, SIZES[role]);
  const children = trimInline(latex.inline(text, { ...latex.normalStyle, size }));
  const isText = (node: Inline): boolean => node.type !== 'break';
  const lines = children.slice(children.findIndex(isText), children.findLastIndex(isText) + 1);
  return lines.length > 0 ? [{ type: 'titlePart', role, children: lines }] : [];
}

/** LaTeX sets each author in a table, and some documents end or begin that table themselves. */
function authorsOf(latex: Latex): Tokens[] {
  const all = expansionOf(latex, '@author');
  const ends = sourceText(all).indexOf('\\end{tabular}');
  if (ends < 0 || sourceText(all).lastIndexOf('\\begin{tabular}', ends) >= 0)
    return splitTokens(all, cs('and'));
  const parted: Token[] = [];
  latex.engine.isolated(all, () => {
    for (let token = latex.engine.next(); token !== END; token = latex.engine.next()) {
      const name =
        token === cs('begin') || token === cs('end') ? latex.read(['tokens'])[0] : undefined;
      if (name && sourceText(name) === 'tabular') {
        if (token === cs('begin')) latex.read(['optional', 'tokens']);
        parted.push(cs('and'));
      } else parted.push(token, ...(name ? braced(name) : []));
    }
  });
  return splitTokens(parted, cs('and'));
}

function makeTitle(latex: Latex): void {
  const { data, tree } = latex;
  if (latex.phase === 'preamble') beginDocument(latex);
  const block: TitleBlock = { type: 'titleBlock', children: [] };
  tree.par();
  latex.engine.grouped(() => {
    latex.defineMacros({ thefootnote: '\\@fnsymbol\\c@footnote', and: '\\\\' });
    latex.defineMacros({ thanks: '\\unskip\\footnote' });
    latex.alias('par', '\\');
    const authors = authorsOf(latex);
    block.children = [
      ...titlePart(latex, 'title', [cs('@title')]),
      ...titlePart(latex, 'subtitle', [cs('@subtitle')]),
      ...authors.flatMap((author) => titlePart(latex, 'author', author)),
      ...titlePart(latex, 'date', [cs('@date')]),
    ];
  });
  setCounter(latex, 'footnote', 0);
  const texts = (role: TitlePart['role'], pick = (nodes: Inline[]): Inline[] => nodes): string[] =>
    block.children
      .filter((part) => part.role === role)
      .map((part) => plainText(forReuse(pick(part.children))));
  if (data.title === undefined) {
    const [[date], authors] = [texts('date'), texts('author', firstLine)];
    const title = bookmarkText(latex, expansionOf(latex, '@title')) ?? texts('title')[0];
    Object.assign(data, title && { title }, date && { date }, authors.length > 0 && { authors });
  }
  if (latex.flag('@titlepage')) block.ownPage = true;
  latex.run(
    '\\@titlebreak\\@settlepagestyle',
    block.ownPage ? '\\thispagestyle{empty}' : '\\thispagestyle{plain}',
  );
  tree.block(block);
  if (block.ownPage) endTitlePage(latex);
}

/** A document's own `\@maketitle` is run if it adds to the title, and not if it only arranges it. */
function chooseTitle(latex: Latex): void {
  const own = latex.engine.meaningOf('@maketitle');
  if (own?.kind !== 'macro') return makeTitle(latex);
  if (latex.phase === 'preamble') beginDocument(latex);
  const withoutParts = (): void => {
    latex.defineMacros({ '@title': '', '@subtitle': '', '@author': '', '@date': '' });
  };
  const difference = differenceWithout(latex, '\\@maketitle', withoutParts);
  if (difference === 'look' || missingInternal(latex, [cs('@maketitle')]) !== undefined) {
    latex.leaveOut('a change to \\@maketitle', difference);
    return makeTitle(latex);
  }
  const named = plainText(runningText(latex, '\\@title'));
  latex.push(
    String.raw`\par\begingroup\def\thefootnote{\fnsymbol{footnote}}\@maketitle\par\endgroup\thispagestyle{plain}\setcounter{footnote}{0}`,
    [latex.action(() => named && (latex.data.title ??= named))],
  );
}

function endTitlePage(latex: Latex): void {
  latex.run('\\newpage');
  if (!latex.flag('@twoside')) setCounter(latex, 'page', 1);
}

export function installTitle(latex: Latex): void {
  const { tree } = latex;
  latex.defineMacros({
    '@title': '',
    '@subtitle': '',
    '@author': '',
    '@date': '\\today',
    '@thanks': '',
    '@titlebreak': '\\newpage',
    '@abstracthead': '{\\centering\\bfseries\\abstractname\\par}\\nopagebreak\\vspace{.5em}',
    and: '\\quad',
  });
  for (const name of ['title', 'author', 'date']) {
    latex.defineCommand(name, ['optional', 'tokens'], (_short, text) =>
      latex.setMacro(`@${name}`, text, true),
    );
  }
  latex.alias('thanks', 'footnote');
  latex.defineCommand('maketitle', [], () => chooseTitle(latex));
  latex.defineCommand('@maketitle', [], () => makeTitle(latex));
  latex.defineEnvironment('titlepage', [], () => {
    latex.run('\\newpage\\thispagestyle{empty}');
    setCounter(latex, 'page', 1);
    const frame = tree.open({ type: 'group', role: 'titlePage', children: [] });
    return () => {
      tree.close(frame);
      endTitlePage(latex);
    };
  });
  latex.defineEnvironment('abstract', [], () => {
    const hasOwnPage = latex.flag('@titlepage');
    if (hasOwnPage) latex.run('\\newpage\\thispagestyle{empty}\\vspace*{\\fill}');
    const frame = tree.open({ type: 'group', role: 'abstract', children: [] });
    latex.run('\\small\\@abstracthead\\parindent1.5em\\relax');
    return () => {
      tree.close(frame);
      if (!hasOwnPage) return;
      latex.run('\\vspace*{\\fill}');
      endTitlePage(latex);
    };
  });
}
