// What fancyvrb, listings and minted share: lines of code, and the keys that say how to set them.
import type { Frame, Listing } from '../../../tree/types.ts';
import { perDocument } from '../../latex/binding.ts';
import { findFile } from '../../latex/kernel/find-file.ts';
import { addVerbatim, readVerb, readVerbatimLines } from '../../latex/kernel/verbatim.ts';
import type { Latex } from '../../latex/latex.ts';
import type { Settings } from '../../latex/settings.ts';
import { Catcode, nesting } from '../../tex/tokens.ts';
import { colorOf } from '../color/expression.ts';

const FRAME: Frame = { rule: 0.4, padding: 3 };
const lastNumber = perDocument(() => ({ value: 0 }));

function withoutIndent(lines: readonly string[], most: number): string[] {
  return lines.map((line) => line.slice(Math.min(most, /^[%\s]*/.exec(line)?.[0].length ?? 0)));
}

function commonIndent(lines: readonly string[]): number {
  return lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
}

/** The lines of a verbatim environment, less the characters that `gobble` takes from each. */
export function readLines(latex: Latex, settings: Settings, environment?: string): string[] {
  const lines = readVerbatimLines(latex, environment).flatMap((line) => line.split('\n'));
  const gobble = settings.number('gobble') ?? 0;
  if (settings.isOn('autogobble')) return withoutIndent(lines, commonIndent(lines));
  // In a .dtx the count includes the % of the margin, which has gone already.
  if (latex.engine.catcode('%') === Catcode.ignored)
    return withoutIndent(lines, Math.max(0, gobble - 1));
  return lines.map((line) => line.slice(Math.max(0, gobble)));
}

/** The lines of a file. One that is missing is reported. */
export function fileLines(latex: Latex, settings: Settings, name: string): string[] | undefined {
  const file = findFile(latex, name) ?? findFile(latex, `${name}.tex`);
  if (!file && !latex.context.files.wasRefused?.(name)) latex.report('missing-file', { name });
  const lines = file?.text.replace(/\n$/, '').split('\n');
  return lines && withoutIndent(lines, settings.number('gobble') ?? 0);
}

export function keepLines(latex: Latex, name: string, lines: readonly string[]): void {
  latex.memoryFiles.set(name.includes('.') ? name : `${name}.tex`, `${lines.join('\n')}\n`);
}

/** Code in braces, or between two like characters. */
export function readInlineCode(latex: Latex): string {
  const { engine } = latex;
  const source = engine.input.directSource;
  const line = source?.restOfLine();
  if (!source || !line)
    return nesting(engine.peek()) > 0 ? latex.read(['verbatim'])[0] : readVerb(latex).value;
  if (!line.startsWith('{')) return readVerb(latex).value;
  let depth = 0;
  for (let i = 0; i < line.length; i++) {
    depth += line[i] === '{' ? 1 : line[i] === '}' ? -1 : 0;
    if (depth > 0) continue;
    source.skip(i + 1);
    return line.slice(1, i);
  }
  return latex.read(['verbatim'])[0];
}

function frameOf(latex: Latex, settings: Settings): Frame | undefined {
  const paint = settings.string('backgroundcolor') ?? settings.string('bgcolor');
  const [, model, name] = /^(?:\\color ?(?:\[(\w+)\])?\{)?([^{}\\]+)\}?$/.exec(paint ?? '') ?? [];
  const background = name && colorOf(latex, model, name);
  const isRuled = !/^(none)?$/.test(settings.string('frame') ?? '');
  if (background) return { ...FRAME, ...(!isRuled && { rule: 0 }), background };
  return isRuled ? { ...FRAME } : undefined;
}

export function sizeOf(latex: Latex, settings: Settings): number {
  const fonts = ['basicstyle', 'fontsize', 'formatcom'].filter(
    (key) => settings.string(key) !== 'auto',
  );
  let { size } = latex.style;
  const note = latex.action(() => (size = latex.style.size));
  latex.inline([...fonts.flatMap((key) => settings.tokens(key) ?? []), note]);
  return size;
}

/** The lines that `firstline` and `lastline`, or `linerange`, select, each with its number. */
function selection(lines: readonly string[], settings: Settings): [string, number][] {
  const ranges = [...(settings.string('linerange') ?? '').matchAll(/(\d+)-(\d*)/g)].map(
    ([, from, to]) => [Number(from), Number(to) || Infinity] as const,
  );
  if (ranges.length === 0)
    ranges.push([settings.number('firstline') ?? 1, settings.number('lastline') || Infinity]);
  return lines
    .map((line, i): [string, number] => [line, i + 1])
    .filter(([, number]) => ranges.some(([from, to]) => number >= from && number <= to));
}

export function addListing(
  latex: Latex,
  lines: readonly string[],
  settings: Settings,
  lang?: string,
): void {
  const chosen = selection(lines, settings);
  const side = settings.isOn('linenos') ? 'left' : settings.string('numbers');
  const frame = frameOf(latex, settings);
  const size = sizeOf(latex, settings);
  const shared = {
    ...(size !== latex.normalStyle.size && { size }),
    ...(settings.isOn('showspaces') && { showSpaces: true }),
  };
  const isNumbered = side === 'left' || side === 'right' || side === 'both';
  if (!lang && !frame && !isNumbered)
    return addVerbatim(
      latex,
      chosen.map(([line]) => line),
      shared,
      '',
    );
  const first =
    settings.string('firstnumber') === 'last'
      ? lastNumber(latex).value + 1
      : settings.number('firstnumber');
  const node: Listing = {
    type: 'listing',
    role: 'example',
    ...shared,
    ...(lang && { lang }),
    ...(frame && { frame }),
    children: chosen.map(([value, number], i) =>
      isNumbered
        ? { type: 'codeLine', value, number: first === undefined ? number : first + i }
        : { type: 'codeLine', value },
    ),
  };
  const every = Math.round(settings.number('stepnumber') ?? 1);
  if (isNumbered && every > 0) node.numbering = { every, side: side === 'right' ? side : 'left' };
  const tabSize = Math.round(settings.number('tabsize') ?? 0);
  if (tabSize > 0 && tabSize <= 32) node.tabSize = tabSize;
  lastNumber(latex).value = node.children.at(-1)?.number ?? lastNumber(latex).value;
  latex.tree.block(node);
  latex.tree.afterDisplay();
}
