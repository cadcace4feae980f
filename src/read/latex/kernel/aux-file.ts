// The .aux file, in memory. Sidehead's own references need none, but packages keep values in it for
// the next run, and read a label's number from `\r@NAME`.
import { plainText } from '../../../tree/plain-text.ts';
import type { Inline } from '../../../tree/types.ts';
import { plainMacro } from '../../tex/meanings.ts';
import { braced, Catcode, cs, showTokens, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import type { Latex } from '../latex.ts';
import { checkpoint } from '../unbound/checkpoint.ts';
import { runAsOwnCode } from '../unbound/run-file.ts';
import { defineTests } from './package-tests.ts';

export interface LabelValues {
  number: Tokens;
  title: readonly Inline[];
}

const state = perDocument(() => ({
  earlier: '',
  labels: new Map<string, LabelValues>(),
  /** The labels whose `\r@NAME` was looked at before they were set. */
  awaited: new Set<string>(),
  /** The lists of packages that the document prints. */
  lists: new Set<string>(),
}));

/** No document can spell this name, so one that reads `\jobname.aux` itself finds nothing. */
const AUX_FILE = '@.aux';

/** Lines for other programs, and for the lists that Sidehead makes from the tree. */
const FOR_OTHERS =
  /^\\(?:relax\s*$|citation|bibdata|bibstyle|bibcite|@writefile|@input|@istfilename|@glsorder|@newglossary)/;
const LIST_LINE = /^\\@writefile\s*\{(\w+)\}\s*\{(.*)\}\s*$/;
const DECLARATION = /^\\(?:providecommand|catcode)/;

export function recordLabel(latex: Latex, name: string, values: LabelValues): void {
  state(latex).labels.set(name, values);
}

/** Packages expect the three further fields only with hyperref. */
function fieldsOf(latex: Latex, name: string, { number, title }: LabelValues): Tokens {
  const key = stringTokens(name);
  const fields = [number, [cs('@labelpage'), ...braced(key)]];
  if (latex.isDefined('ver@hyperref.sty') || latex.isDefined('ver@nameref.sty'))
    fields.push(stringTokens(plainText(title).replace(/[\\{}%#]/g, '')), key, []);
  return fields.flatMap(braced);
}

/** The text of the .aux file, or nothing if no value in it could change the next run. */
export function auxForNextRun(latex: Latex): string {
  const { labels, awaited, lists } = state(latex);
  const isWanted = (line: string): boolean => {
    if (lists.has(LIST_LINE.exec(line)?.[1] ?? '')) return true;
    const label = /^\\newlabel\s*\{([^{}]*)\}/.exec(line)?.[1];
    return label === undefined ? line !== '' && !FOR_OTHERS.test(line) : awaited.has(label);
  };
  const written = (latex.memoryFiles.get(AUX_FILE) ?? '').split('\n').filter(isWanted);
  const own = [...awaited].flatMap((name) => {
    const values = labels.get(name);
    return values ? `\\newlabel{${name}}{${showTokens(fieldsOf(latex, name, values))}}` : [];
  });
  const lines = [...own, ...written];
  return lines.every((line) => DECLARATION.test(line)) ? '' : lines.join('\n');
}

/** Has the lines that are written for a package's list kept, and gives those of the last run. */
export function earlierList(latex: Latex, list: string): string | undefined {
  state(latex).lists.add(list);
  return latex.memoryFiles.get(listFile(latex, list));
}

const listFile = (latex: Latex, list: string): string => `${latex.string('\\jobname')}.${list}`;

/** Puts the lines of lists into their files, and gives the rest. */
function withoutLists(latex: Latex, text: string): string {
  const rest = text.split('\n').filter((line) => {
    const [, list, code] = LIST_LINE.exec(line) ?? [];
    const file = list && listFile(latex, list);
    if (file) latex.memoryFiles.set(file, `${latex.memoryFiles.get(file) ?? ''}${code}\n`);
    return !file;
  });
  return rest.join('\n');
}

export function useEarlierAux(latex: Latex, text: string): void {
  state(latex).earlier = text;
}

/** Reads the last run's file, and opens this run's, as the document begins. */
export function beginAuxFile(latex: Latex): void {
  const { engine } = latex;
  const earlier = withoutLists(latex, state(latex).earlier);
  if (earlier !== '') {
    const goBack = checkpoint(latex);
    engine.beginGroup('inner');
    engine.setCatcode('@', Catcode.letter);
    latex.tree.openBlocks([]);
    runAsOwnCode(latex, 'the .aux file', earlier);
    goBack();
  }
  latex.run(`\\immediate\\openout\\@mainaux=${AUX_FILE}\\relax`);
}

export function installAuxFile(latex: Latex): void {
  const { labels, awaited } = state(latex);
  latex.setFlag('@filesw', true);
  latex.engine.supply((name) => {
    if (!name.startsWith('r@')) return undefined;
    const values = labels.get(name.slice(2));
    if (!values) awaited.add(name.slice(2));
    return values && plainMacro(fieldsOf(latex, name.slice(2), values));
  });
  defineTests(latex, 'IfLabelExists', 1, (name) => latex.isDefined(`r@${name}`));
  latex.engine.define('@labelpage', {
    kind: 'command',
    name: '@labelpage',
    run: () =>
      latex.tree.inline({
        type: 'reference',
        name: latex.read(['string'])[0],
        form: 'page',
        children: [],
      }),
    // Only the PDF's writer knows the pages.
    quantity() {
      latex.read(['tokens']);
      latex.leaveOut("a test or sum with a label's page", 'words');
      return { type: 'count', value: 1 };
    },
  });
}
