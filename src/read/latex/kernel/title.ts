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
import { setCounter } from './counters.ts';
import { beginDocument } from './document.ts';
import { expansionOf } from './programming.ts';

const SIZES = { title: 'LARGE', subtitle: 'Large', author: 'large', date: 'large' } as const;

/** The first line of an author's entry is the name; the rest is an address. */
function firstLine(nodes: Inline[]): Inline[] {
  const end = nodes.findIndex((node) => node.type === 'break');
  return end < 0 ? nodes : nodes.slice(0, end);
}

function titlePart(latex: Latex, role: TitlePart['role'], text: Tokens): TitlePart[] {
  const size = typeSize(latex.data.layout.baseSize, SIZES[role]);
  const children = trimInline(latex.inline(text, { ...latex.normalStyle, size }));
  return children.some((node) => node.type !== 'break')
    ? [{ type: 'titlePart', role, children }]
    : [];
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
    const [[title], [date], authors] = [texts('title'), texts('date'), texts('author', firstLine)];
    Object.assign(data, title && { title }, date && { date }, authors.length > 0 && { authors });
  }
  if (latex.flag('@titlepage')) block.ownPage = true;
  latex.run(
    '\\newpage\\@settlepagestyle',
    block.ownPage ? '\\thispagestyle{empty}' : '\\thispagestyle{plain}',
  );
  tree.block(block);
  if (block.ownPage) endTitlePage(latex);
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
    and: '\\quad',
  });
  for (const name of ['title', 'author', 'date']) {
    latex.defineCommand(name, ['optional', 'tokens'], (_short, text) =>
      latex.setMacro(`@${name}`, text, true),
    );
  }
  latex.alias('thanks', 'footnote');
  latex.defineCommand('maketitle', [], () => makeTitle(latex));
  latex.alias('@maketitle', 'maketitle');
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
    latex.run('\\small{\\centering\\bfseries\\abstractname\\par}\\parindent1.5em\\relax');
    return () => {
      tree.close(frame);
      if (!hasOwnPage) return;
      latex.run('\\vspace*{\\fill}');
      endTitlePage(latex);
    };
  });
}
