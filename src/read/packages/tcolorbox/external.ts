// The library `external` has TeX keep boxes in files, to save time. Here each is set where it stands.
import type { Latex } from '../../latex/latex.ts';
import { cs, type Tokens } from '../../tex/tokens.ts';

/** The new environment takes options and a file's name before the arguments of the old one. */
function defineExternal(
  latex: Latex,
  name: string,
  old: string,
  begin: Tokens = [],
  end: Tokens = [],
): void {
  latex.defineCommand(name, ['optional', 'tokens'], () => latex.push(begin, [cs(old)]));
  latex.defineCommand(`end${name}`, [], () => latex.push(`\\csname end${old}\\endcsname`, end));
}

export function installExternal(latex: Latex): void {
  defineExternal(latex, 'extcolorbox', 'tcolorbox');
  defineExternal(latex, 'extikzpicture', 'tikzpicture');
  for (const verb of ['new', 'renew']) {
    const kinds = ['string', 'string', 'tokens', 'tokens'] as const;
    latex.defineCommand(`${verb}tcbexternalizetcolorbox`, kinds, (name, old) =>
      defineExternal(latex, name, old),
    );
    latex.defineCommand(
      `${verb}tcbexternalizeenvironment`,
      [...kinds, 'tokens'],
      (name, old, _keys, begin, end) => defineExternal(latex, name, old, begin, end),
    );
  }
  latex.ignore('tcbexternal', ['optional', 'tokens']);
  latex.ignore('tcbEXTERNALIZE');
  latex.defineMacros({ tcbifexternal: '\\@secondoftwo' });
}
