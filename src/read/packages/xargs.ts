// xargs: commands with optional arguments in any place.
import { words, type PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { Settings } from '../latex/settings.ts';
import { tokenize } from '../tex/source.ts';
import { braced, type Tokens } from '../tex/tokens.ts';

const MOST_ARGUMENTS = 9;

/** Reads `[3][1=a, 3]`, and gives the same as a specification for `\NewDocumentCommand`. */
function readSpecification(latex: Latex): Tokens {
  const [count, list] = latex.read(['optionalString', 'optional']);
  const presets = Settings.of(latex, list);
  const length = Math.min(Number(count) || 0, MOST_ARGUMENTS);
  return Array.from({ length }, (_, i) => String(i + 1)).flatMap((key) =>
    presets.has(key) ? [...tokenize('+O'), ...braced(presets.tokens(key) ?? [])] : tokenize('+m'),
  );
}

function bindXargs(latex: Latex): void {
  for (const name of words('newcommandx renewcommandx providecommandx DeclareRobustCommandx')) {
    const verb = name.startsWith('provide') ? 'Provide' : 'Declare';
    latex.defineCommand(name, ['star', 'name'], (_star, command) =>
      latex.push(`\\${verb}DocumentCommand`, [command], braced(readSpecification(latex))),
    );
  }
  for (const name of words('newenvironmentx renewenvironmentx')) {
    latex.defineCommand(name, ['star', 'tokens'], (_star, environment) =>
      latex.push(
        '\\DeclareDocumentEnvironment',
        braced(environment),
        braced(readSpecification(latex)),
      ),
    );
  }
}

export const xargs: PackageEntry = {
  files: 'xargs.sty',
  state: 'stand-in',
  binding: bindXargs,
};
