import { words, type PackageEntry } from '../latex/binding.ts';
import { optionState } from '../latex/kernel/options.ts';
import { Latex } from '../latex/latex.ts';
import { parseSettings } from '../latex/settings.ts';
import { braced, cs } from '../tex/tokens.ts';

function bindFixme(latex: Latex, options: readonly string[]): void {
  const given = new Set([...optionState(latex).global, ...options]);
  latex.defineCommand('fxsetup', ['tokens'], (list) => {
    for (const [key, value] of parseSettings(latex, list))
      given.add(value ? `${key}=${latex.string(value)}` : key);
  });
  const isDraft = (): boolean => given.has('draft') || given.has('status=draft');
  for (const level of words('Note Warning Error Fatal')) {
    latex.defineCommand(
      `fx${level.toLowerCase()}`,
      ['star', 'optional', 'tokens'],
      (hasTarget, _list, note) => {
        const [target = []] = hasTarget ? latex.read(['tokens']) : [];
        const place =
          given.has('inline') || given.has('layout=inline')
            ? '\\textbf{'
            : '\\marginpar{\\raggedright\\footnotesize ';
        if (isDraft())
          latex.push(
            `${place}FiXme ${level}: `,
            note,
            '}',
            hasTarget ? [cs('emph'), ...braced(target)] : [],
          );
        else latex.push(target);
      },
    );
  }
  latex.alias('fixme', 'fxfatal');
  latex.defineCommand(
    'listoffixmes',
    [],
    () => isDraft() && latex.leaveOut('\\listoffixmes', 'words'),
  );
}

export const fixme: PackageEntry = {
  files: 'fixme.sty',
  state: 'bound',
  binding: bindFixme,
  leavesOut: 'There is no list of corrections.',
  options: { words: 'author footnote index' },
};
