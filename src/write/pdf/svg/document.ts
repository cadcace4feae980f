// The elements of an SVG picture.
import { createRequire } from 'node:module';
import { SVG_NAMESPACE, XLINK_NAMESPACE } from '../../../pictures/svg-source.ts';

export interface SvgElement {
  /** Without its prefix. */
  name: string;
  /** False for an editor's own notes, and for HTML. */
  isSvg: boolean;
  attributes: Map<string, string>;
  parent?: SvgElement;
  content: (SvgElement | string)[];
  children: SvgElement[];
}

export interface SvgDocument {
  root: SvgElement;
  byId: Map<string, SvgElement>;
  styleSheets: SvgElement[];
}

interface XmlName {
  name: string;
  local: string;
  uri: string;
}

interface XmlParser {
  on(event: 'opentag', handle: (tag: XmlTag) => void): void;
  on(event: 'text' | 'cdata' | 'closetag' | 'error', handle: (text: string) => void): void;
  write(text: string): { close(): void };
}

type XmlTag = XmlName & { attributes: Record<string, XmlName & { value: string }> };

export const MAX_DEPTH = 200;

export function textOf(element: SvgElement): string {
  return element.content.map((part) => (typeof part === 'string' ? part : textOf(part))).join('');
}

/** Throws the reason if the text is not XML, which a browser would not draw either. */
export function parseSvg(source: string): SvgDocument {
  const { SaxesParser } = createRequire(import.meta.url)('saxes') as {
    SaxesParser: new (options: { xmlns: true }) => XmlParser;
  };
  const parser = new SaxesParser({ xmlns: true });
  const document: Partial<SvgDocument> & Omit<SvgDocument, 'root'> = {
    byId: new Map(),
    styleSheets: [],
  };
  const open: SvgElement[] = [];
  parser.on('opentag', ({ local, uri, attributes: given }) => {
    const attributes = new Map<string, string>();
    for (const { name, local: short, uri: space, value } of Object.values(given)) {
      if (space !== XLINK_NAMESPACE) attributes.set(name, value);
      else if (!attributes.has(short)) attributes.set(short, value);
    }
    const parent = open.at(-1);
    const isSvg = uri === SVG_NAMESPACE;
    const element = { name: local, isSvg, attributes, parent, content: [], children: [] };
    parent?.content.push(element);
    parent?.children.push(element);
    document.root ??= element;
    const id = attributes.get('id');
    if (id !== undefined && !document.byId.has(id)) document.byId.set(id, element);
    if (local === 'style') document.styleSheets.push(element);
    if (open.push(element) > MAX_DEPTH) throw new Error('its elements are nested too deeply');
  });
  parser.on('closetag', () => open.pop());
  for (const event of ['text', 'cdata'] as const)
    parser.on(event, (text) => open.at(-1)?.content.push(text));
  parser.on('error', () => {
    throw new Error('the file is damaged');
  });
  parser.write(source).close();
  return document as SvgDocument;
}
