import { typeSize } from '../../../tree/layout.ts';
import { plainText } from '../../../tree/plain-text.ts';
import type { Manpage, SideHead } from '../../../tree/types.ts';
import type { BlockFrame } from '../../latex/build/builder.ts';
import { trimInline } from '../../latex/build/reuse.ts';
import { addContentsLine } from '../../latex/kernel/contents.ts';
import { addItem } from '../../latex/kernel/lists.ts';
import { addPageStyle, runningText } from '../../latex/kernel/pages.ts';
import type { Latex } from '../../latex/latex.ts';
import { nextNonSpace, readBalanced } from '../../tex/arguments.ts';
import { cs, nesting, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { quoteArguments } from './characters.ts';
import { runningLines } from './running-heads.ts';

/** Where copies of the style differ. */
export interface Dialect {
  /** The division that a manual page counts as in the contents. */
  listedAs: string;
  quotesArguments: boolean;
}

/** The text is a list with labels 1.2 in wide, whose paragraphs stand apart. */
const BODY =
  '\\advance\\linewidth-1.2in\\advance\\linewidth-\\labelsep\\parindent\\z@\\parskip10pt\\advance\\@listdepth\\@ne';

/** The title, the module and the version. People often give the page's name alone. */
function readHeadings(latex: Latex): [Tokens, Tokens, Tokens] {
  const { engine } = latex;
  const given: Token[][] = [];
  while (given.length < 3) {
    const token = nextNonSpace(engine);
    if (nesting(token) <= 0) {
      engine.back(token);
      latex.report('manpage-arguments', { count: given.length }, engine.commandPlace);
      break;
    }
    given.push(readBalanced(engine));
  }
  const [first = [], second, third = []] = given;
  return second ? [first, second, third] : [[], first, []];
}

export function installPage(latex: Latex, dialect: Dialect): void {
  const { tree } = latex;
  let page: BlockFrame | undefined;
  let section: BlockFrame | undefined;

  const subtitle = (above: boolean, title: Tokens): void => {
    const head: SideHead = { type: 'sideHead', ...(above && { above }), children: [] };
    if (section) tree.close(section);
    section = tree.open({ type: 'sideSection', children: [] });
    const size = typeSize(latex.data.layout.baseSize, 'large');
    head.children = trimInline(latex.inline(title, { ...latex.normalStyle, weight: 'bold', size }));
    tree.block(head);
  };
  latex.defineCommand('subtitle', ['star', 'tokens'], subtitle);

  latex.defineEnvironment('manpage', [], () => {
    const [title, module, version] = readHeadings(latex);
    const plain = (tokens: Tokens): string => plainText(runningText(latex, tokens));
    const node: Manpage = {
      type: 'manpage',
      title: plain(title),
      module: plain(module),
      version: plain(version),
      date: plain([cs('@date')]),
      children: [],
    };
    Object.assign(runningLines(latex), {
      header: [module, title, module],
      footer: [version, [cs('thepage')], [cs('@date')]],
    });
    tree.endParagraph();
    latex.run(BODY, '\\ps@headings');
    const frame = (page = tree.open(node));
    addContentsLine(latex, 'toc', dialect.listedAs, stringTokens(node.module));
    // The headings are plain text, so their footnotes open the page instead.
    for (const heading of [title, module, version]) {
      tree.inlines(latex.inline(heading).filter(({ type }) => type === 'footnoteReference'));
    }
    if (dialect.quotesArguments) quoteArguments(latex);
    latex.defineCommand('item', ['optional'], (label) => {
      if (tree.top !== page && tree.top !== section) addItem(latex, label);
      else if (label) subtitle(false, label);
      else tree.par();
    });
    return () => {
      tree.close(frame);
      // The page's running heads end with its group.
      const group = latex.engine.scope.current;
      if (!group) return;
      group.closed = () => {
        tree.block({ type: 'pageBreak', kind: 'page' });
        addPageStyle(latex, 'onward');
      };
    };
  });
}
