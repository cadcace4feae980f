// What a source declares of itself, which a site shows or acts on.
import { basename, dirname, extname, join } from 'node:path';
import { plainText } from '../../tree/plain-text.ts';
import type { Inline, Root, TitlePart } from '../../tree/types.ts';
import type { PackageFacts, SiteDocument } from '../../write/html/site/types.ts';
import { looseText } from './loose-text.ts';

const DATE = /\d{4}[/-]\d\d[/-]\d\d/;
const PROVIDES = /\\Provides(Expl)?(Package|Class|File)\s*\{([^{}\n]*)\}/g;
const EXPL_FIELDS = /^\s*\{([^{}]*)\}\s*\{([^{}]*)\}\s*\{((?:[^{}]|\{[^{}]*\})*)\}/;
/** How far its version may stand from a `\ProvidesPackage`, when other files' lines come between. */
const REACH = 1500;

function stemOf(path: string): string {
  return basename(path, extname(path));
}

/** Replaces each macro that the source defines as plain text, such as `\fileversion`. */
function expanded(text: string, source: string): string {
  return text.replace(/\\([A-Za-z@]+)\s*/g, (_, name: string) => {
    if (name === 'space') return ' ';
    if (/^(?:La)?TeX/.test(name)) return `${name.replace(/Xe$/, 'X2e')} `;
    const definition = new RegExp(
      String.raw`\\(?:[gex]?def|newcommand\*?)\s*\{?\\${name}\}?\s*\{([^{}\\]*)\}`,
    );
    return definition.exec(source)?.[1] ?? '';
  });
}

function tidy(text: string | undefined): string | undefined {
  return (
    text
      ?.replace(/[{}\\]/g, '')
      .replace(/[\s~]+/g, ' ')
      .trim() || undefined
  );
}

/** The release that `\ProvidesPackage` and its kind state for a name, or for the first package. */
function provided(source: string, wanted?: string): PackageFacts | undefined {
  for (const { 0: whole, 1: isExpl, 2: sort, 3: file = '', index } of source.matchAll(PROVIDES)) {
    const name = stemOf(file.trim());
    if (wanted === undefined ? sort === 'File' || !/^[\w-]+$/.test(name) : name !== wanted)
      continue;
    const start = index + whole.length;
    const following = source
      .slice(start, start + REACH)
      .replace(/^%(?:<[^>\n]*>)?/gm, '')
      .replace(/(?<!\\)%.*/g, '');
    const fields = isExpl
      ? EXPL_FIELDS.exec(following)?.slice(1)
      : /\[(\s*[\d\\][^\]]{0,300})\]/.exec(following)?.slice(1);
    const info = expanded(fields?.join(' ') ?? '', source).trim();
    const [, date, version, purpose] =
      /^(\d{4}[/-]\d\d?[/-]\d\d?)\s*(?:(?:v|ver\.?|version)?\s*(\d\S*))?([^]*)/i.exec(info) ?? [];
    if (date === undefined) continue;
    return {
      name,
      date: date.replaceAll('/', '-'),
      version: version && `v${version}`,
      // The authors' initials often end it.
      purpose: tidy(purpose)?.replace(/\s*\((?:[A-Z][A-Za-z]{1,3}[/, ]*)+\)$/, ''),
    };
  }
  return undefined;
}

function withLineEnds(nodes: readonly Inline[]): Inline[] {
  return nodes.map((node) => {
    if (node.type === 'break') return { type: 'text', value: ' – ' };
    return node.type === 'styled' ? { ...node, children: withLineEnds(node.children) } : node;
  });
}

/** A title often goes on to the purpose, after a dash, a colon or the end of a line. */
function titleFacts({ children }: Root): Pick<PackageFacts, 'date' | 'purpose'> {
  const parts = children.find((child) => child.type === 'titleBlock')?.children ?? [];
  const textOf = (role: TitlePart['role']): string =>
    plainText(withLineEnds(parts.find((part) => part.role === role)?.children ?? []));
  const purpose = /(?: [–-] |—|: )[ –]*(\S.*)/.exec(textOf('title'))?.[1] ?? textOf('subtitle');
  return {
    date: DATE.exec(textOf('date'))?.[0].replaceAll('/', '-'),
    purpose: purpose.replace(/ –$/, '') || undefined,
  };
}

/** A `.dtx` is a package; so is a manual that has its package's name and lies beside it. */
function packageFacts(path: string, source: string, tree: Root): PackageFacts | undefined {
  const beside = (name: string): PackageFacts | undefined =>
    ['dtx', 'sty', 'cls']
      .map((extension) => provided(looseText(join(dirname(path), `${name}.${extension}`)), name))
      .find(Boolean);
  const name = stemOf(path);
  const isSource = /\.(?:dtx|fdd)$/i.test(path);
  const own = isSource ? (provided(source, name) ?? provided(source)) : beside(name);
  if (!own && !isSource) return undefined;
  // A module of a package has the release of the whole.
  const whole = /\\GetFileInfo\s*\{([\w.-]+)\}/.exec(source)?.[1];
  const release = own ?? (whole ? beside(stemOf(whole)) : undefined);
  const title = titleFacts(tree);
  return {
    name,
    version: release?.version,
    date: release?.date ?? title.date,
    purpose: own?.purpose || title.purpose,
  };
}

export function declarationsOf(
  path: string,
  tree: Root,
): Pick<SiteDocument, 'package' | 'externals'> {
  if (!/\.(?:tex|ltx|dtx|fdd)$/i.test(path)) return {};
  const source = looseText(path);
  const externals = Array.from(
    source.matchAll(
      /\\z?externaldocument\*?\s*(?:\[([^\]\n]*)\])?(?:\[[^\]\n]*\])?\s*\{([^{}\n]*)\}/g,
    ),
    ([, prefix = '', name = '']) => ({ prefix, name: basename(name) }),
  );
  return { package: packageFacts(path, source, tree), externals };
}
