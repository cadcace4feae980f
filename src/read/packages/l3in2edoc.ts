// The class of LaTeX's own newer manuals: l3doc, with hooks, sockets and templates as elements.
import type { PackageEntry } from '../latex/binding.ts';
import { loadClass } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { defineElement } from './doc/elements.ts';

/** Each one's type, environment, word in the margin, and group in the index. */
const ELEMENTS = [
  ['Hook', 'hookdecl', 'hook', 'Hooks'],
  ['Socket', 'socketdecl', 'socket', 'Sockets'],
  ['Plug', 'plugdecl', 'plug', 'Plugs'],
  ['TaggingSocket', 'taggingsocketdecl', 'tag socket', 'Tagging Sockets'],
  ['TaggingPlug', 'taggingplugdecl', 'tag plug', 'Tagging Plugs'],
  ['TemplateType', 'templatetype', 'type', 'template types'],
  ['Template', 'template', 'templ.', 'templates'],
  ['Instance', 'instance', 'inst.', 'instances'],
] as const;

function bindL3in2edoc(latex: Latex, options: readonly string[]): void {
  loadClass(latex, 'l3doc', options);
  for (const [type, environment, word, group] of ELEMENTS) {
    const printed = `(\\textit{${word}})`;
    defineElement(latex, { type, environment, printed, indexed: `(${word})`, group });
  }
  for (const type of ['Hook', 'Socket', 'Plug']) {
    latex.defineCommand(
      type.toLowerCase(),
      ['tokens'],
      `\\texttt{#1}\\Describe${type}[noprint]{#1}{}`,
    );
  }
  latex.defineCommand('DeclareDocElement', [], '\\NewDocElement');
}

export const l3in2edoc: PackageEntry = {
  files: 'l3in2edoc.cls',
  state: 'stand-in',
  binding: bindL3in2edoc,
};
