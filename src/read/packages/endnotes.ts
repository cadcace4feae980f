import { plainText } from '../../tree/plain-text.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { defineCounter, stepForReference } from '../latex/kernel/counters.ts';
import { expandProtected } from '../latex/kernel/programming.ts';
import { Latex } from '../latex/latex.ts';
import { braced, cs, PAR, stringTokens, type Tokens } from '../tex/tokens.ts';

function bindEndnotes(latex: Latex): void {
  const notes: Tokens[] = [];
  defineCounter(latex, 'endnote');
  latex.defineMacros({
    notesname: 'Notes',
    enotesize: '\\footnotesize',
    enoteheading: '\\section*{\\notesname}',
    makeenmark: '\\textsuperscript{\\theenmark}',
  });
  const mark = (number: string | undefined, steps: boolean): Tokens => {
    if (steps && number === undefined) stepForReference(latex, 'endnote');
    const label = number ?? plainText(latex.inline('\\theendnote'));
    return braced([cs('def'), cs('theenmark'), ...braced(stringTokens(label)), cs('makeenmark')]);
  };
  latex.defineCommand('endnotemark', ['optionalString'], (number) =>
    latex.push(mark(number, true)),
  );
  latex.defineCommand('endnotetext', ['optionalString', 'tokens'], (number, text) => {
    const label = [
      cs('def'),
      cs('@currentlabel'),
      ...braced(expandProtected(latex, [cs('theendnote')])),
    ];
    notes.push(braced([...label, ...mark(number, false), ...text, PAR]));
  });
  latex.defineCommand('endnote', ['optionalString', 'tokens'], (number, text) => {
    const given = number === undefined ? '' : `[${number}]`;
    latex.push(
      `\\begingroup\\endnotemark${given}\\endnotetext${given}`,
      braced(text),
      '\\endgroup',
    );
  });
  latex.defineCommand('theendnotes', [], () =>
    latex.push('\\enoteheading{\\enotesize', notes.splice(0).flat(), '}'),
  );
}

export const endnotes: PackageEntry = {
  files: 'endnotes.sty',
  state: 'bound',
  binding: bindEndnotes,
};
