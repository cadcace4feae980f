import type { PackageEntry } from '../latex/binding.ts';
import { setCounter } from '../latex/kernel/counters.ts';
import { loadClass } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { defineElement } from './doc/elements.ts';

/** Each kind of name, with the index's words for one and for many. A document may change them. */
const ELEMENTS = [
  ['Env', 'environment', 'Umgebung', 'Umgebungen'],
  ['Option', 'option', 'Option', 'Optionen'],
  ['Length', 'Length', 'Länge', 'Längen'],
  ['Counter', 'Counter', 'Zähler', 'Zähler'],
  ['KOMAvar', 'KOMAvar', 'Variable', 'Variablen'],
  ['KOMAfont', 'KOMAfont', 'Element mit Schrift', 'Elemente mit Schrift'],
] as const;

/** ltxdoc on top of KOMA-Script's article. */
function bindScrdoc(latex: Latex, options: readonly string[]): void {
  loadClass(latex, 'scrartcl', options);
  loadClass(latex, 'ltxdoc', ['nocfg', ...options]);
  setCounter(latex, 'IndexColumns', 2);
  for (const [type, environment, one, many] of ELEMENTS) {
    latex.setMacro(`${type}Name`, one);
    latex.setMacro(`${type}sName`, many);
    const macroLike = type === 'Length';
    defineElement(latex, {
      type,
      environment,
      macroLike,
      indexed: `(\\${type}Name)`,
      group: `\\${type}sName`,
    });
  }
  latex.defineCommand('newDescribe', ['string'], (type) => {
    if (!latex.isDefined(`Describe${type}`)) defineElement(latex, { type, environment: type });
  });
  latex.defineMacros({
    'File#1': '\\texttt{#1}',
    Class: '\\File',
    Package: '\\File',
    Option: '\\File',
    Macro: '\\cs',
    eTeX: 'ε-\\TeX',
  });
}

export const scrdoc: PackageEntry = {
  files: 'scrdoc.cls',
  state: 'bound',
  binding: bindScrdoc,
};
