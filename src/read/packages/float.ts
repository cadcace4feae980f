import type { PackageEntry } from '../latex/binding.ts';
import { defineCounter } from '../latex/kernel/counters.ts';
import { beginFloat } from '../latex/kernel/floats.ts';
import { addTopHeading } from '../latex/kernel/sections.ts';
import type { Latex } from '../latex/latex.ts';
import { Settings } from '../latex/settings.ts';
import { braced, cs } from '../tex/tokens.ts';

function defineFloat(
  latex: Latex,
  kind: string,
  placement: string,
  list: string,
  within?: string,
): void {
  defineCounter(latex, kind, within, within && `\\the${within}.\\arabic{${kind}}`);
  latex.setMacro(`ext@${kind}`, list);
  latex.setMacro(`fnum@${kind}`, [cs(`fname@${kind}`), cs('nobreakspace'), cs(`the${kind}`)]);
  if (!latex.isDefined(`fname@${kind}`)) latex.setMacro(`fname@${kind}`, kind);
  for (const star of ['', '*']) {
    latex.defineEnvironment(kind + star, ['optionalString'], (given) =>
      beginFloat(latex, kind, given ?? placement, star !== ''),
    );
  }
}

function bindFloat(latex: Latex): void {
  latex.defineCommand('newfloat', ['string', 'string', 'string', 'optionalString'], (...given) =>
    defineFloat(latex, ...given),
  );
  latex.defineCommand('floatname', ['string', 'tokens'], (kind, name) =>
    latex.setMacro(`fname@${kind}`, name),
  );
  latex.defineCommand('floatplacement', ['string', 'string'], (kind, placement) =>
    latex.setMacro(`fps@${kind}`, placement),
  );
  latex.defineCommand('listof', ['string', 'tokens'], (kind, title) => {
    latex.setMacro('@listofname', title);
    addTopHeading(latex, '@listofname');
    latex.run('\\@starttoc', braced([cs(`ext@${kind}`)]));
  });
  latex.defineCommand('DeclareFloatingEnvironment', ['optional', 'string'], (list, kind) => {
    const settings = Settings.of(latex, list);
    const within = settings.string('within');
    latex.setMacro(
      `fname@${kind}`,
      settings.tokens('name') ?? kind.charAt(0).toUpperCase() + kind.slice(1),
    );
    defineFloat(
      latex,
      kind,
      settings.string('placement') ?? 'tbp',
      settings.string('fileext') ?? `lo${kind}`,
      within === 'none' ? undefined : within,
    );
  });
  latex.ignore('floatstyle restylefloat', ['star', 'tokens']);
}

export const float: PackageEntry = {
  files: 'float.sty newfloat.sty',
  state: 'bound',
  binding: bindFloat,
};
