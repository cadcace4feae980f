// hast as HTML. It gives what hast-util-to-html gives for these pages, in a fifth of the time.
import type { Element, Nodes, Properties } from 'hast';
import { advance, ensureRoom } from '../../progress.ts';

const VOID_ELEMENTS = new Set(
  'area base br col embed hr img input link meta source track wbr'.split(' '),
);
/** A browser reads no character references in these, so their text must be safe as it is. */
const RAW_TEXT_ELEMENTS = new Set(['script', 'style']);
const LONG_PAGE = 1_000_000;
const UNSAFE_IN_TEXT = /[&<]/g;
const UNSAFE_IN_ATTRIBUTE = /[\0"&'`]/g;
const NAMED_REFERENCES = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['"', '&quot;'],
]);

/** By hast's name for the property. It starts with those that follow no rule. */
const attributeNames = new Map([
  ['className', 'class'],
  ['htmlFor', 'for'],
  ['httpEquiv', 'http-equiv'],
  ...'viewBox maskUnits gradientUnits gradientTransform patternUnits patternTransform'
    .split(' ')
    .map((name) => [name, name] as const),
]);

function attributeName(property: string): string {
  let name = attributeNames.get(property);
  if (name === undefined) {
    if (!/^[a-z][a-z\d:-]*$/i.test(property)) throw new TypeError(`no attribute is ${property}`);
    const hyphenated = property.startsWith('data')
      ? property.replace(/[A-Z]/g, '-$&')
      : property.replace(/^aria(?=[A-Z])/, '$&-');
    attributeNames.set(property, (name = hyphenated.toLowerCase()));
  }
  return name;
}

function reference(character: string): string {
  return NAMED_REFERENCES.get(character) ?? `&#x${character.charCodeAt(0).toString(16)};`;
}

function escaped(text: string, unsafe: RegExp): string {
  // Most text has nothing to replace, and searching is much the faster.
  return text.search(unsafe) < 0 ? text : text.replace(unsafe, reference);
}

function attributesOf(properties: Properties): string {
  let html = '';
  for (const property in properties) {
    const value = properties[property];
    if (value === undefined || value === null || value === false || Number.isNaN(value)) continue;
    html += ` ${attributeName(property)}`;
    if (value === true) continue;
    const text = Array.isArray(value) ? value.join(' ') : String(value);
    html += `="${escaped(text, UNSAFE_IN_ATTRIBUTE)}"`;
  }
  return html;
}

function elementHtml({ tagName, properties, children }: Element): string {
  const start = `<${tagName}${attributesOf(properties)}>`;
  const isRaw = RAW_TEXT_ELEMENTS.has(tagName);
  let content = '';
  advance();
  for (const child of children) {
    content += isRaw && child.type === 'text' ? child.value : serialise(child);
  }
  return content === '' && VOID_ELEMENTS.has(tagName) ? start : `${start}${content}</${tagName}>`;
}

/** HTML that has been serialised already. */
export interface Serialised {
  type: 'serialised';
  html: string;
}

export function serialise(node: Nodes | Serialised): string {
  switch (node.type) {
    case 'text':
      return escaped(node.value, UNSAFE_IN_TEXT);
    case 'element':
      return elementHtml(node);
    case 'root': {
      const html = node.children.reduce((before, child) => before + serialise(child), '');
      // V8 copies the pieces into one text when it is first read, and writing makes another copy.
      if (html.length > LONG_PAGE) ensureRoom(4 * html.length);
      return html;
    }
    case 'doctype':
      return '<!doctype html>';
    case 'serialised':
      return node.html;
    default:
      throw new TypeError(`a page has no ${node.type} nodes`);
  }
}

/** Makes elements one after the other, and keeps only their HTML. */
export function serialisedAtOnce(count: number, make: (index: number) => Element): Element[] {
  const AT_ONCE = 200;
  const pieces: Serialised[] = [];
  for (let start = 0; start < count; start += AT_ONCE) {
    const length = Math.min(AT_ONCE, count - start);
    const html = Array.from({ length }, (_, i) => serialise(make(start + i))).join('');
    pieces.push({ type: 'serialised', html });
  }
  return pieces as unknown as Element[];
}
