// The cascade: which declarations hold for an element.
import { createRequire } from 'node:module';
import type * as CssSelect from 'css-select';
import type * as CssWhat from 'css-what';
import { textOf, type SvgDocument, type SvgElement } from './document.ts';

type Declaration = [property: string, value: string, important: boolean];
type Matcher = (element: SvgElement) => boolean;

interface Rule {
  matches: Matcher;
  specificity: number;
  order: number;
  declarations: Declaration[];
}

const WEIGHTS = { id: 1e6, class: 1e3, type: 1 };
const STRING = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
const COMMENT = new RegExp(String.raw`(${STRING}|url\([^)]*\))|/\*[^]*?(?:\*/|$)`, 'g');
const DECLARATION = new RegExp(String.raw`(?:${STRING}|\([^()]*\)|[^;])+`, 'g');
const PUNCTUATION = new RegExp(String.raw`${STRING}|url\([^)]*\)|[{};]`, 'g');

function declarationsOf(block: string): Declaration[] {
  return (block.replace(COMMENT, '$1').match(DECLARATION) ?? []).flatMap((text): Declaration[] => {
    const colon = text.indexOf(':');
    const name = text.slice(0, colon).trim();
    const [value = '', priority] = text.slice(colon + 1).split(/!\s*important/i);
    const property = name.startsWith('--') ? name : name.toLowerCase();
    return colon > 0 ? [[property, value.trim(), priority !== undefined]] : [];
  });
}

/** The PDF shows what a screen in the light scheme does. */
function holds(condition: string): boolean {
  if (/^@(?:supports|layer)\b(?!\s*not)/.test(condition)) return true;
  const queries = /^@media\b([^]*)/.exec(condition)?.[1]?.split(',') ?? [];
  return queries.some((query) => !/print|dark|not|max-|forced|reduce|contrast/.test(query));
}

function* blocksOf(sheet: string): Iterable<[selectors: string, block: string]> {
  let [start, inside, depth] = [0, 0, 0];
  let prelude = '';
  for (const { 0: mark, index } of sheet.matchAll(PUNCTUATION)) {
    if (mark === '{' && depth === 0) {
      prelude = sheet.slice(start, index).trim();
      start = inside = index + 1;
      if (!holds(prelude)) depth++;
    } else if (mark === '{') depth++;
    else if (depth === 0 && (mark === ';' || mark === '}')) start = index + 1;
    else if (mark === '}' && --depth === 0) {
      if (!prelude.startsWith('@')) yield [prelude, sheet.slice(inside, index)];
      start = index + 1;
    }
  }
}

function specificityOf(selector: CssWhat.Selector[]): number {
  let sum = 0;
  for (const part of selector) {
    if (part.type === 'tag') sum += WEIGHTS.type;
    else if (part.type === 'attribute')
      sum += part.name === 'id' && part.ignoreCase === 'quirks' ? WEIGHTS.id : WEIGHTS.class;
    else if (part.type === 'pseudo' && part.name !== 'where')
      sum += Array.isArray(part.data) ? Math.max(...part.data.map(specificityOf)) : WEIGHTS.class;
  }
  return sum;
}

/** A class that an element must have to match. Drawing programs write a rule for each of thousands. */
function keyOf(selector: CssWhat.Selector[]): string {
  const last = selector.at(-1);
  return last?.type === 'attribute' && last.name === 'class' && last.action === 'element'
    ? last.value
    : '';
}

export class StyleSheets {
  private readonly rules = new Map<string, Rule[]>();
  private readonly known = new Map<SvgElement, Map<string, string>>();
  private readonly spend: () => void;
  private count = 0;

  /** `spend` is called for each step of matching, which a selector can make endless. */
  constructor({ styleSheets }: SvgDocument, spend: () => void) {
    this.spend = spend;
    for (const element of styleSheets) {
      if (!holds(`@media ${element.attributes.get('media') ?? ''}`)) continue;
      for (const [selectors, block] of blocksOf(textOf(element).replace(COMMENT, '$1')))
        this.add(selectors, declarationsOf(block));
    }
  }

  /** What the sheets and the `style` attribute give the element itself, the strongest last. */
  declared(element: SvgElement): Map<string, string> {
    let values = this.known.get(element);
    if (values) return values;
    const classes = element.attributes.get('class')?.match(/\S+/g) ?? [];
    const all = ['', ...classes]
      .flatMap((key) => this.rules.get(key) ?? [])
      .filter((rule) => rule.matches(element))
      .sort((a, b) => a.specificity - b.specificity || a.order - b.order)
      .flatMap((rule) => rule.declarations)
      .concat(declarationsOf(element.attributes.get('style') ?? ''))
      .sort((a, b) => Number(a[2]) - Number(b[2]));
    this.known.set(element, (values = new Map()));
    for (const [property, value] of all) {
      values.delete(property);
      values.set(property, value);
    }
    return values;
  }

  private add(selectors: string, declarations: Declaration[]): void {
    const require = createRequire(import.meta.url);
    const { parse } = require('css-what') as typeof CssWhat;
    const { compile } = require('css-select') as typeof CssSelect;
    let rules: [string, Rule][];
    try {
      rules = parse(selectors).map((selector) => [
        keyOf(selector),
        {
          specificity: specificityOf(selector),
          matches: compile([selector] as never, { xmlMode: true, adapter: this.adapter() }),
          order: this.count++,
          declarations,
        },
      ]);
    } catch {
      // A browser too drops a rule whose selector it cannot read.
      return;
    }
    for (const [key, rule] of rules) {
      if (!this.rules.has(key)) this.rules.set(key, []);
      this.rules.get(key)!.push(rule);
    }
  }

  private adapter(): NonNullable<CssSelect.Options<SvgElement, SvgElement>['adapter']> {
    const counted = <T>(value: T): T => (this.spend(), value);
    const findAll = (test: Matcher, elements: SvgElement[]): SvgElement[] =>
      elements.flatMap((each) => (test(each) ? [each] : []).concat(findAll(test, each.children)));
    return {
      isTag: (element): element is SvgElement => counted(Boolean(element)),
      getAttributeValue: (element, name) => counted(element.attributes.get(name)),
      hasAttrib: (element, name) => element.attributes.has(name),
      getName: (element) => counted(element.name),
      getChildren: (element) => element.children,
      getParent: (element) => element.parent ?? null,
      getSiblings: (element) => element.parent?.children ?? [element],
      getText: textOf,
      removeSubsets: (elements) => elements,
      findAll,
      findOne: (test, elements) => findAll(test, elements)[0] ?? null,
      existsOne: (test, elements) => findAll(test, elements).length > 0,
    };
  }
}
