import type { PackageEntry } from '../latex/binding.ts';
import { commandMacro } from '../latex/kernel/definitions.ts';
import { Latex } from '../latex/latex.ts';
import { braced, cs, stringTokens } from '../tex/tokens.ts';

const FORMS = {
  eq: '(\\ref{#1})',
  lem: 'Lemma \\ref{#1}',
  thm: 'Theorem \\ref{#1}',
  cha: 'Chapter \\ref{#1}',
  sec: 'Section \\ref{#1}',
  tab: 'Table \\ref{#1} on page \\pageref{#1}',
  fig: 'Figure \\ref{#1} on page \\pageref{#1}',
};

function bindPrettyref(latex: Latex): void {
  latex.defineCommand('newrefformat', ['string', 'tokens'], (kind, form) =>
    latex.engine.define(`pr@${kind}`, commandMacro(form, 1)),
  );
  for (const [kind, form] of Object.entries(FORMS)) latex.defineMacros({ [`pr@${kind}#1`]: form });
  latex.defineCommand('prettyref', ['string'], (label) => {
    const form = `pr@${label.split(':')[0]}`;
    latex.push([cs(latex.isDefined(form) ? form : 'ref')], braced(stringTokens(label)));
  });
}

export const prettyref: PackageEntry = {
  files: 'prettyref.sty',
  state: 'stand-in',
  binding: bindPrettyref,
};
