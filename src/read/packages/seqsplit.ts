import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';
import { Catcode, categoryOf, cs, END, isDefinable } from '../tex/tokens.ts';

function bindSeqsplit(latex: Latex): void {
  latex.defineCommand('seqsplit', ['tokens'], (text) =>
    latex.push(
      text.flatMap((token, i) =>
        i > 0 && categoryOf(token) === Catcode.letter && !isDefinable(text[i - 1] ?? END)
          ? [cs('allowbreak'), token]
          : [token],
      ),
    ),
  );
}

export const seqsplit: PackageEntry = {
  files: 'seqsplit.sty',
  state: 'stand-in',
  version: '2006/08/07',
  binding: bindSeqsplit,
};
