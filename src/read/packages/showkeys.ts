import type { PackageEntry } from '../latex/binding.ts';
import { onHook } from '../latex/kernel/hooks.ts';
import { optionState } from '../latex/kernel/options.ts';
import type { Latex } from '../latex/latex.ts';
import { braced, stringTokens, type Tokens } from '../tex/tokens.ts';

/** Has a command show its key, and then do what it did. */
function showKeyOf(latex: Latex, name: string, show: (key: Tokens) => void): void {
  if (!latex.isDefined(name)) return;
  latex.alias(`@unshown@${name}`, name);
  latex.defineCommand(name, ['star', 'optional', 'string'], (star, option, key) => {
    show(stringTokens(key));
    latex.push(
      `\\@unshown@${name}${star ? '*' : ''}`,
      ...(option ? ['[', braced(option), ']'] : []),
      braced(stringTokens(key)),
    );
  });
}

function bindShowkeys(latex: Latex, options: readonly string[]): void {
  if (
    [...optionState(latex).global, ...options].findLast((each) =>
      /^(?:draft|final)$/.test(each),
    ) === 'final'
  )
    return;
  const { tree } = latex;
  latex.defineMacros({ 'showkeyslabelformat#1': '\\fbox{\\normalfont\\small\\ttfamily#1}' });
  const inMargin = (key: Tokens): void => {
    const children = latex.blocks([
      latex.action(() => latex.push('\\noindent\\showkeyslabelformat', braced(key))),
    ]);
    tree.inline({ type: 'marginNote', children });
  };
  const inLine = (key: Tokens): void =>
    latex.run('\\textsuperscript{\\normalfont\\ttfamily', key, '}');
  // Other packages define these commands again, so they are taken over last.
  onHook(latex, 'begindocument/end', () => {
    showKeyOf(latex, 'label', inMargin);
    for (const name of options.includes('notref') ? [] : ['ref', 'pageref'])
      showKeyOf(latex, name, inLine);
    if (!options.includes('notcite')) showKeyOf(latex, 'cite', inLine);
  });
}

export const showkeys: PackageEntry = {
  files: 'showkeys.sty',
  state: 'bound',
  binding: bindShowkeys,
  leavesOut: 'The key of a reference stands before it, raised, and not over it.',
};
