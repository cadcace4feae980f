// Internals that take more than a macro.
import { readDelimited } from '../../../tex/arguments.ts';
import { tokenize } from '../../../tex/source.ts';
import {
  braced,
  cs,
  letter,
  other,
  sameTokens,
  sourceText,
  splitTokens,
  stringTokens,
} from '../../../tex/tokens.ts';
import { words } from '../../binding.ts';
import type { Latex } from '../../latex.ts';
import { addVerbatim, readShortVerbatim, readVerbatimLines } from '../verbatim.ts';

/** The internals call these, so they must keep their meaning when a package defines its own. */
const KEPT_AS_BUILT_IN =
  'newcommand newenvironment @float @startsection caption cite bibitem ref refstepcounter';

function installLists(latex: Latex): void {
  const comma = other(',');
  latex.defineCommand('@removeelement', ['tokens', 'tokens', 'name'], (element, list, name) => {
    const kept = splitTokens(list, comma).filter(
      (item) => item.length > 0 && !sameTokens(item, element),
    );
    latex.setMacro(name, kept.flatMap((item) => [comma, ...item]).slice(1));
  });
  latex.defineCommand('filename@parse', ['string'], (path) => {
    const start = path.lastIndexOf('/') + 1;
    const dot = path.lastIndexOf('.');
    latex.setMacro('filename@area', tokenize(path.slice(0, start)));
    latex.setMacro('filename@base', tokenize(path.slice(start, dot < start ? undefined : dot)));
    if (dot < start) latex.alias('filename@ext', 'relax');
    else latex.setMacro('filename@ext', tokenize(path.slice(dot + 1)));
  });
}

function installConversions(latex: Latex): void {
  const { engine } = latex;
  latex.defineExpandable('unquote@name', ['string'], (name) =>
    stringTokens(name.replaceAll('"', '')),
  );
  latex.defineExpandable('rem@pt', [], () =>
    stringTokens(sourceText(readDelimited(engine, stringTokens('pt'))).replace(/\.0$/, '')),
  );
  latex.defineExpandable('@slowromancap', [], () =>
    [...sourceText(readDelimited(engine, [letter('@')])).toUpperCase()].map(letter),
  );
}

function installVerbatimReaders(latex: Latex): void {
  latex.defineCommand('@xverbatim', [], () => addVerbatim(latex, readVerbatimLines(latex)));
  latex.defineCommand('@sxverbatim', [], () =>
    addVerbatim(latex, readVerbatimLines(latex), { showSpaces: true }),
  );
  for (const name of ['@verb', '@sverb', '@@sverb']) {
    latex.defineCommand(name, ['tokens'], (delimiter) => {
      latex.tree.inline({
        type: 'inlineCode',
        value: readShortVerbatim(latex, sourceText(delimiter)),
      });
      latex.push([cs('verb@egroup')]);
    });
  }
}

export function installInternalCommands(latex: Latex): void {
  const { engine } = latex;
  for (const name of words(KEPT_AS_BUILT_IN))
    latex.alias(`@builtin@${name.replace('@', '')}`, name);
  latex.alias('c@errorcontextlines', 'errorcontextlines');
  latex.alias('@elt @@protect', 'relax');
  latex.defineCommand('@allocate', ['tokens', 'name'], (definer, name) =>
    latex.push([cs('global')], definer, [name], `=${engine.registers.nextNumber()}\\relax`),
  );
  latex.defineCommand('@yargdef', ['name', 'tokens', 'number'], (name, form, count) => {
    const parameters = Array.from(
      { length: Math.max(0, Math.min(count, 9)) },
      (_, i) => `#${i + 1}`,
    );
    // In the second form, the first parameter stands in brackets.
    if (form[0] === cs('tw@')) parameters[0] = '[#1]';
    latex.push('\\l@ngrel@x\\def', [name], parameters.join(''), braced(latex.read(['tokens'])[0]));
  });
  installLists(latex);
  installConversions(latex);
  installVerbatimReaders(latex);
}
