import { MANPAGE_PAGE, typeSize } from '../../../tree/layout.ts';
import type { SourceFile } from '../../context.ts';
import type { PackageEntry } from '../../latex/binding.ts';
import { findNearFile } from '../../latex/kernel/find-file.ts';
import { applyLayout } from '../../latex/kernel/layout.ts';
import { expansionOf } from '../../latex/kernel/programming.ts';
import { addHeading, headingSettings } from '../../latex/kernel/sections.ts';
import type { Latex } from '../../latex/latex.ts';
import { runForeignFile } from '../../latex/unbound/run-file.ts';
import { Catcode, cs, sourceText } from '../../tex/tokens.ts';
import { bindCprog } from '../cprog.ts';
import { ACTIVE_CHARACTERS, CONTROL_SYMBOLS, defineActiveCharacter } from './characters.ts';
import { defineControlSymbol, defineQuoteCommand } from './characters.ts';
import { installPage, type Dialect } from './page.ts';
import { installRunningHeads } from './running-heads.ts';
import { addSignature } from './signature.ts';

const HEAD_HEIGHT = 24;

/** What every version and copy of the style has in common. */
function installStructure(latex: Latex, dialect: Dialect): void {
  installPage(latex, dialect);
  installRunningHeads(latex);
  defineQuoteCommand(latex);
  for (const kind of ['function', 'variable'] as const) {
    latex.defineCommand(kind, ['star', 'tokens'], (star, tokens) =>
      addSignature(latex, kind, star, tokens),
    );
  }
  latex.defineCommand('separator', [], () =>
    latex.tree.block({ type: 'thematicBreak', thickness: 0.5 }),
  );
  const headings = headingSettings(latex);
  headings.listsStarredChapters = true;
  const size = typeSize(latex.data.layout.baseSize, 'huge');
  headings.designs.set('chapter', { align: 'right', size, after: { size: 30 } });
  latex.defineCommand('tableofcontents', [], () => {
    addHeading(latex, {
      division: 'chapter',
      title: [cs('contentsname')],
      starred: true,
      listed: false,
    });
    latex.run('\\@starttoc{toc}');
  });
}

function isCopy({ text }: SourceFile): boolean {
  return /\\(newenvironment\s*\{|def\s*\\)manpage\b/.test(text) && /\\subtitle\b/.test(text);
}

/**
 * Serves an author's own copy of the style, under any name. It is run for its page, its category
 * codes and its additions; then the binding takes over the commands that make the structure.
 */
export function adoptCopy(latex: Latex, file: SourceFile): boolean {
  if (!isCopy(file)) return false;
  const { engine } = latex;
  const symbolsBefore = [...CONTROL_SYMBOLS].map((character) => engine.meaningOf(character));
  runForeignFile(latex, file);
  const opening = sourceText([
    ...expansionOf(latex, 'manpage'),
    ...expansionOf(latex, '@beginManpage'),
  ]);
  installStructure(latex, {
    listedAs: /\\addcontentsline\{toc\}\{(\w+)\}/.exec(opening)?.[1] ?? 'section',
    quotesArguments: opening.includes('\\arg@quote') && latex.isDefined('arg@quote'),
  });
  for (const character of ACTIVE_CHARACTERS) {
    if (engine.catcode(character) === Catcode.active) defineActiveCharacter(latex, character);
  }
  [...CONTROL_SYMBOLS].forEach((character, i) => {
    if (engine.meaningOf(character) !== symbolsBefore[i]) defineControlSymbol(latex, character);
  });
  if (!latex.isDefined('argindent')) latex.setLength('argindent', -1);
  return true;
}

/** manpage.sty: version 1.03, with `\dq` from that of 1990. */
function bindManpage(latex: Latex): void {
  const own = findNearFile(latex, 'manpage.sty');
  if (own && adoptCopy(latex, own)) return;
  applyLayout(latex, { ...latex.data.layout, ...MANPAGE_PAGE }, HEAD_HEIGHT);
  latex.setLength('funindent', 0);
  latex.setLength('argindent', -1);
  installStructure(latex, { listedAs: 'section', quotesArguments: true });
  for (const character of ACTIVE_CHARACTERS) {
    latex.engine.setCatcode(character, Catcode.active);
    defineActiveCharacter(latex, character);
  }
  for (const character of CONTROL_SYMBOLS) defineControlSymbol(latex, character);
  bindCprog(latex);
}

export const manpage: PackageEntry = {
  files: 'manpage.sty',
  state: 'bound',
  binding: bindManpage,
  adopt: adoptCopy,
  signs: {
    text: /\\begin ?\{manpage\}/,
    part: {
      text: /\\function\*? ?\{[^{}()]{1,200}\(|\\subtitle\*? ?\{(?:Name|NAME|Synopsis|SYNOPSIS|Description|DESCRIPTION)\}/,
      environment: 'manpage',
      operands: '{}{\\jobname}{}',
    },
    rank: 3,
  },
};
