import type { Root } from 'mdast';
import { htmlFlow } from 'micromark-core-commonmark';
import type { Construct, Extension } from 'micromark-util-types';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkParse from 'remark-parse';
import { unified, type Data, type Processor } from 'unified';
import { MAX_DEPTH } from './survey.ts';
import { codeOf } from './syntax/codes.ts';
import { details } from './syntax/details.ts';
import { boundedEmphasis } from './syntax/emphasis.ts';
import { guarded } from './syntax/guard.ts';
import { angleWord, dollarMath, escapedSpace } from './syntax/inline.ts';
import { plainRun } from './syntax/plain-run.ts';

type TreeExtension = NonNullable<Data['fromMarkdownExtensions']>[number];

const treeExtension: TreeExtension = {
  enter: {
    details(token) {
      this.enter({ type: 'details', children: [] }, token);
    },
    dollarMath(token) {
      const source = this.sliceSerialize(token);
      const fence = source.startsWith('$$') ? 2 : 1;
      const value = source.slice(fence, -fence).trim();
      this.enter({ type: 'inlineMath', value }, token);
      this.buffer();
    },
    escapedSpace(token) {
      this.enter({ type: 'text', value: '\u00a0' }, token);
      this.exit(token);
    },
  },
  exit: {
    details(token) {
      this.exit(token);
    },
    dollarMath(token) {
      this.resume();
      this.exit(token);
    },
  },
};

/** micromark reads `[label]` as a reference only if it knows the label. This tells it some more. */
function declareLabels(labels: readonly string[]): Construct {
  let declared = false;
  return {
    tokenize(_effects, _ok, nok) {
      if (!declared) for (const label of labels) this.parser.defined.push(label);
      declared = true;
      return nok;
    },
  };
}

function manualSyntax(this: Processor, labels: readonly string[]): void {
  const { micromarkExtensions = [], fromMarkdownExtensions = [] } = this.data();
  const mathFlow = micromarkExtensions.at(-1)?.flow?.[codeOf('$')] as Construct;
  const emphasis = boundedEmphasis(MAX_DEPTH);
  const syntax: Extension = {
    disable: { null: ['attention', 'htmlFlow', 'mathFlow', 'mathText'] },
    document: { [codeOf(':')]: details, [codeOf('~')]: details },
    flow: {
      // Other HTML is text, and `<file>` at the start of a line must not swallow its paragraph.
      [codeOf('<')]: guarded(htmlFlow, /^<!--/),
      [codeOf('$')]: guarded(mathFlow, /^\$\$ *$/),
    },
    text: {
      [codeOf('$')]: dollarMath,
      [codeOf('*')]: emphasis,
      [codeOf('_')]: emphasis,
      [codeOf('<')]: angleWord,
      [codeOf('\\')]: escapedSpace,
      [codeOf('[')]: declareLabels(labels),
      null: [plainRun],
    },
  };
  micromarkExtensions.push(syntax);
  fromMarkdownExtensions.push(treeExtension);
}

/** Parses Markdown to mdast. `labels` may be referred to although the text does not define them. */
export function parseMarkdown(text: string, labels: readonly string[]): Root {
  return unified()
    .use(remarkParse)
    .use(remarkFrontmatter)
    .use(remarkGfm, { singleTilde: false })
    .use(remarkMath)
    .use(manualSyntax, labels)
    .parse(text);
}
