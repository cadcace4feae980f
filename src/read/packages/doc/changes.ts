import { plainText } from '../../../tree/plain-text.ts';
import type { IndexKey } from '../../../tree/types.ts';
import { counterValue } from '../../latex/kernel/counters.ts';
import type { Latex } from '../../latex/latex.ts';
import {
  Catcode,
  cs,
  isDefinable,
  letter,
  other,
  sourceText,
  type Tokens,
} from '../../tex/tokens.ts';
import { entryLists, entryText, printEntries } from '../makeidx/entries.ts';
import { indexSyntax } from '../makeidx/index.ts';
import { changeSubject } from './definition.ts';
import { isOn } from './elements.ts';

/** The text passes through makeindex, so authors quote its special characters. */
function unquoted(latex: Latex, text: string): string {
  const syntax = indexSyntax(latex);
  const special = new Set(Object.values(syntax));
  return text
    .replace(/\\(?:actual|level|quote|encap)char\b ?/g, (name) => latex.string(name))
    .replace(/\\.|[^\w\s\\][^\w\s\\]?/g, (signs) =>
      signs[0] === syntax.quote && special.has(signs.charAt(1)) ? signs.charAt(1) : signs,
    );
}

function printedText(latex: Latex, tokens: Tokens): string {
  return tokens.some(isDefinable) ? plainText(latex.inline(tokens)) : sourceText(tokens).trim();
}

function generalSubject(latex: Latex): IndexKey {
  return { sort: '', shown: entryText(latex, 'changes', latex.string('\\generalname')) };
}

/** On its way through a file, `\protect\string\protect\name` becomes the name itself. */
function asWritten(text: Tokens): Tokens {
  const [protect, string] = [cs('protect'), cs('string')];
  return text.filter((token, i) => token !== protect || text[i - 1] !== string);
}

export function addChange(
  latex: Latex,
  fields: readonly Tokens[],
  subject = changeSubject(latex).value,
): void {
  if (!entryLists(latex).changes.recording) return;
  const [versionTokens = [], dateTokens = [], text = []] = fields;
  // What stands before the `=` is only for makeindex to sort by.
  const version = printedText(latex, versionTokens).replace(/^[^=]+=(?=.)/, '');
  const date = printedText(latex, dateTokens);
  // The text is read again with @ a letter, which must not join it to a command before it.
  const source = sourceText(
    asWritten(text).map((token) => (token === other('@') ? letter('@') : token)),
  );
  const isGeneral = !subject && latex.string('\\generalname') === 'General';
  latex.tree.mark({
    type: 'change',
    version: isOn(latex, 'reportchangedates') ? `${version} – ${date}` : version,
    date,
    ...(!isGeneral && { subject: subject ?? generalSubject(latex) }),
    text: entryText(latex, 'changes', unquoted(latex, source)),
  });
}

/** A change's version, date and text. They may run over several comment lines. */
export function readChange(latex: Latex): Tokens[] {
  return latex.engine.grouped(() => {
    latex.engine.setCatcode('%', Catcode.ignored);
    return latex.read(['tokens', 'tokens', 'tokens']);
  });
}

export function installChanges(latex: Latex): void {
  latex.defineCommand('changes', [], () => addChange(latex, readChange(latex)));
  latex.defineCommand('changes@', ['tokens', 'tokens', 'tokens'], (...fields) => {
    latex.run('\\endgroup');
    addChange(latex, fields);
  });
  latex.defineCommand('PrintChanges', [], () =>
    printEntries(latex, 'changes', counterValue(latex, 'GlossaryColumns'), '\\glossary@prologue'),
  );
  latex.run(
    String.raw`\newcounter{GlossaryColumns}\setcounter{GlossaryColumns}{2}\newdimen\GlossaryMin`,
  );
  latex.defineMacros({
    RecordChanges: '\\makeglossary',
    generalname: 'General',
    'GlossaryPrologue#1': '\\def\\glossary@prologue{#1}',
    'glossary@prologue': '\\section*{Change History}\\markboth{Change History}{Change History}',
    GlossaryParms: '',
    theglossary: '',
    endtheglossary: '',
  });
}
