// LaTeX's properties: labels that record whatever a document asks for.
import { expandProtected } from '../../latex/kernel/programming.ts';
import { readOptional } from '../../tex/arguments.ts';
import { cs, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { clistItems } from '../clist/items.ts';
import { call, code } from '../framework/code.ts';
import { readArguments } from '../framework/signatures.ts';
import type { Module } from '../framework/table.ts';
import { casesOf } from '../tl/items.ts';
import { declareInterface } from './interface.ts';

interface Property {
  fallback: Tokens;
  value: Tokens;
}

/** Each one's default, and its code. */
const STANDARD: Readonly<Record<string, readonly [string, string]>> = {
  abspage: ['0', '\\int_use:N \\c@page'],
  pagenum: ['0', '\\int_use:N \\c@page'],
  page: ['0', '\\thepage'],
  label: ['??', '\\@currentlabel'],
  title: ['\\exp_not:n { \\textbf{??} }', '\\cs_if_exist_use:N \\@currentlabelname'],
  target: ['', '\\cs_if_exist_use:N \\@currentHref'],
  pagetarget: ['', '\\cs_if_exist_use:N \\@currentHpage'],
  counter: ['', '\\@currentcounter'],
  xpos: ['0', '0'],
  ypos: ['0', '0'],
};

/** These are known only when the pages are made, which is after the document has been read. */
const OF_THE_PAGE = /^(abspage|pagenum|xpos|ypos)$/;

export const declare: Module = (define, x) => {
  const properties = new Map<string, Property>(
    Object.entries(STANDARD).map(([name, [fallback, value]]) => [
      name,
      { fallback: code(fallback), value: code(value) },
    ]),
  );
  const recordOf = (label: Tokens): Token => cs(`r@${x.name(label)}`);
  const recorded = (label: Tokens, name: Tokens): Tokens | undefined => {
    if (!x.exists(recordOf(label))) return undefined;
    return casesOf(x.value(recordOf(label))).find(([key]) => x.text(key) === x.name(name))?.[1];
  };
  const lookUp = (label: Tokens, name: Tokens, fallback?: Tokens): Tokens => {
    const property = properties.get(x.name(name));
    if (!property) x.misuse(`the property “${x.name(name)}” has not been declared`);
    if (OF_THE_PAGE.test(x.name(name))) x.latex.leaveOut(`the property ${x.name(name)}`, 'words');
    if (x.name(name) === 'page' && recorded(label, name)) return call(cs('@labelpage'), label);
    return recorded(label, name) ?? fallback ?? property?.fallback ?? [];
  };
  const record = (label: Tokens, list: Tokens): Tokens => {
    const data = clistItems(list).flatMap((name) => {
      const property = properties.get(x.name(name));
      if (!property) x.misuse(`the property “${x.name(name)}” has not been declared`);
      return property
        ? call([], stringTokens(x.name(name)), expandProtected(x.latex, property.value))
        : [];
    });
    x.set(recordOf(label), data, true);
    x.latex.tree.mark({ type: 'anchor', name: x.name(label) });
    const line = call(
      code('\\token_to_str:N \\new@label@record'),
      label,
      call(cs('exp_not:n'), data),
    );
    return call(code('\\protected@write \\@auxout { }'), line);
  };

  define.commands({
    'property_new:nnnn property_gset:nnnn': (name, _when, fallback, value) =>
      void properties.set(x.name(name), { fallback, value }),
    'property_record:nn': record,
    'property_record:nN': (label, list) => record(label, x.value(list)),
    'property_ref_undefined_warn:': () => {},
    'property_ref_undefined_warn:n property_ref_undefined_warn:nn': (label) => {
      if (!x.exists(recordOf(label)))
        x.log(`LaTeX Warning: Reference \`${x.name(label)}' undefined.`);
    },
  });
  define.macros({ 'new@label@record|#1#2': '\\tl_gset:cn { r@#1 } {#2}' }, { protected: true });
  define.expandables({
    'property_ref:nn': (label, name) => lookUp(label, name),
    'property_ref:nnn': (label, name, fallback) => lookUp(label, name, fallback),
    RefProperty: () => {
      const fallback = readOptional(x.engine);
      return lookUp(...(readArguments(x, 'nn') as [Tokens, Tokens]), fallback);
    },
  });
  define.values({
    'property_item:nn': (label, name) => lookUp(label, name),
    'property_item:nnn': (label, name, fallback) => lookUp(label, name, fallback),
  });
  define.conditionals({
    'property_if_exist:n': (name) => properties.has(x.name(name)),
    'property_if_recorded:n': (label) => x.exists(recordOf(label)),
    'property_if_recorded:nn': (label, name) => recorded(label, name) !== undefined,
  });
  declareInterface(
    define,
    {
      'NewProperty SetProperty': 'property_gset:nnnn',
      RecordProperties: 'property_record:ee',
      RefUndefinedWarn: 'property_ref_undefined_warn:nn',
    },
    {
      IfPropertyExists: 'property_if_exist:n',
      IfLabelExists: 'property_if_recorded:n',
      IfPropertyRecorded: 'property_if_recorded:nn',
    },
  );
};
