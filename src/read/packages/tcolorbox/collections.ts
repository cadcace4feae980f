// The libraries `theorems` and `raster`: numbered boxes, and boxes that belong together.
import type { Latex } from '../../latex/latex.ts';
import { tokenize } from '../../tex/source.ts';
import { braced, type Tokens } from '../../tex/tokens.ts';
import { beginBox, counterKey } from './box.ts';
import type { BoxKeys } from './keys.ts';

export function installTheorems(latex: Latex, keys: BoxKeys): void {
  const begin = (heading: Tokens, description: Tokens, list: Tokens): (() => void) => {
    const settings = keys.read(list);
    const code = (key: string, standard = ''): Tokens =>
      settings.has(key) ? (settings.tokens(key) ?? []) : tokenize(standard);
    const [open, close] = settings.has('description delimiters parenthesis') ? '()' : ['', ''];
    const described = [
      ...code('separator sign', ':'),
      ...tokenize('\\ '),
      ...braced([
        ...code('description font'),
        ...tokenize(open ?? ''),
        ...description,
        ...tokenize(close ?? ''),
      ]),
    ];
    const title = [
      ...heading,
      ...(description.length > 0 ? described : []),
      ...code('terminator sign'),
    ];
    return beginBox(
      latex,
      keys.with([...tokenize('title='), ...braced(title), ...tokenize(','), ...list]),
    );
  };
  const kinds = ['optional', 'string', 'tokens', 'tokens', 'string'] as const;
  latex.defineCommand('newtcbtheorem', kinds, (init = [], name, word, shared, prefix) => {
    const step = counterKey(latex, name, init, true);
    latex.defineEnvironment(
      name,
      ['optional', 'tokens', 'string'],
      (own = [], description, label) =>
        begin([...word, ...tokenize('~\\thetcbcounter')], description, [
          ...tokenize(step + (label && `label={${prefix}:${label}},`)),
          ...shared,
          ...tokenize(','),
          ...own,
        ]),
    );
    latex.defineEnvironment(`${name}*`, ['optional', 'tokens'], (own = [], description) =>
      begin(word, description, [...shared, ...tokenize(','), ...own]),
    );
  });
  latex.alias('renewtcbtheorem NewTcbTheorem RenewTcbTheorem DeclareTcbTheorem', 'newtcbtheorem');
  latex.defineMacros({
    tcboxmath: '\\@testopt\\tcb@math{}',
    'tcb@math[#1]#2': '\\fbox{$\\displaystyle#2$}',
  });
  latex.alias('tcbhighmath', 'tcboxmath');
}

export function installRasters(latex: Latex): void {
  latex.defineCommand('tcbraster', ['optional'], (list = []) => {
    latex.leaveOut('the grid of a tcbraster', 'look');
    latex.push('\\par\\tcbset', braced(list));
  });
  latex.defineMacros({
    endtcbraster: '\\par',
    tcbitemize: '\\let\\tcb@enditem\\relax\\tcbraster',
    tcbitem: '\\tcb@enditem\\def\\tcb@enditem{\\end{tcolorbox}}\\begin{tcolorbox}',
    endtcbitemize: '\\tcb@enditem\\endtcbraster',
  });
}
