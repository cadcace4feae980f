import type { Block, Float, Points } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { defineCounter } from '../latex/kernel/counters.ts';
import { beginFloat } from '../latex/kernel/floats.ts';
import { addTopHeading } from '../latex/kernel/sections.ts';
import type { Latex } from '../latex/latex.ts';
import { Settings } from '../latex/settings.ts';
import { braced, cs, letter, stringTokens } from '../tex/tokens.ts';

const RULE_GAP: Points = 2;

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
  latex.setMacro(`fps@${kind}`, placement);
  defineStyled(latex, kind);
}

/** Puts the caption first, between rules, and a rule below the rest. */
function rule(float: Float): void {
  const line = (thickness: Points): Block => ({ type: 'thematicBreak', thickness });
  const captions = float.children.filter((block) => block.type === 'caption');
  const gap = { size: RULE_GAP };
  for (const caption of captions) {
    caption.design = {
      separator: ' ',
      labelStyle: { weight: 'bold' },
      alignsShort: true,
      before: gap,
      after: gap,
      ...caption.design,
    };
  }
  const rest = float.children.filter((block) => block.type !== 'caption');
  float.children = [
    line(0.8),
    ...captions,
    ...(captions.length > 0 ? [line(0.4)] : []),
    ...rest,
    line(0.4),
  ];
}

/** Defines the environments of a kind of float, in the style that is in force. */
function defineStyled(latex: Latex, kind: string): void {
  const style = latex.string('\\float@style');
  for (const star of ['', '*']) {
    latex.defineEnvironment(kind + star, ['optionalString'], (given) => {
      if (style !== 'plain' && style !== 'ruled')
        latex.leaveOut(`the float style "${style}"`, 'look');
      return beginFloat(
        latex,
        kind,
        given ?? latex.string(`\\fps@${kind}`),
        star !== '',
        style === 'ruled' ? rule : undefined,
      );
    });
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
    const title = settings.tokens('listname') ?? [
      ...stringTokens('List of '),
      cs(`fname@${kind}`),
      letter('s'),
    ];
    latex.setMacro(`listof${kind}s`, [
      cs('listof'),
      ...braced(stringTokens(kind)),
      ...braced(title),
    ]);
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
  latex.defineMacros({ 'float@style': 'plain', 'floatstyle#1': '\\def\\float@style{#1}' });
  latex.defineCommand('restylefloat', ['star', 'string'], (_star, kind) =>
    defineStyled(latex, kind),
  );
}

export const float: PackageEntry = {
  files: 'float.sty newfloat.sty',
  state: 'bound',
  binding: bindFloat,
  leavesOut: 'Of the styles, only `plain` and `ruled`.',
};
