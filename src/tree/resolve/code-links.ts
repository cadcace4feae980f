import { unicodePattern } from '../../unicode-pattern.ts';
import type { CodeLine, Definition, InlineCode, Listing, Span } from '../types.ts';
import type { Ids } from './ids.ts';
import { scannersFor } from './mentions.ts';
import { type Named, Names } from './names.ts';
import type { Sighting, Survey } from './survey.ts';

/** The name that a short verb starts with: a control sequence, an environment or a Tcl word. */
const LEADING_NAME = unicodePattern(
  String.raw`^(?:\\begin\{([^{}]+)\}|(\\[\p{L}@]+)(?![\p{L}@_:])|(\$?)([^\s(]+)(?=$|[\s(]))`,
);

/** A reader of the program wants a name's code. Any other reader wants its description. */
function homeOf({ definitions, descriptions }: Named, inProgram: boolean): string {
  const [first, second] = inProgram ? [definitions, descriptions] : [descriptions, definitions];
  return (first[0] ?? second[0])?.id as string;
}

function collectNames(found: Survey): Names {
  const names = new Names();
  for (const node of found.definitions) names.recordOf(node).definitions.push(node);
  for (const node of found.descriptions) {
    const { definitions, descriptions } = names.recordOf(node);
    descriptions.push(node);
    const [definition] = definitions;
    if (!definition) continue;
    node.target = definition.id;
    (definition.describedAt ??= []).push(node.id as string);
  }
  return names;
}

/** A name is no link inside its own definition. */
function isInside(within: Sighting<Definition> | undefined, named: Named, names: Names): boolean {
  for (let around = within; around; around = around.within) {
    if (names.recordOf(around.node) === named) return true;
  }
  return false;
}

/** The spans with each link cut out as one span, which has the link's other fields. */
export function withLinks(
  spans: readonly Span[],
  links: readonly Pick<Span, 'start' | 'end' | 'target'>[],
): Span[] {
  const result: Span[] = [];
  let next = 0;
  let done = 0;
  const keepUntil = (limit: number): void => {
    for (let span; (span = spans[next]) && span.start < limit; next++) {
      const [start, end] = [Math.max(span.start, done), Math.min(span.end, limit)];
      const isWhole = start === span.start && end === span.end;
      if (start < end) result.push(isWhole ? span : { ...span, start, end });
      if (span.end > limit) return;
    }
  };
  for (const { start, end, ...link } of links) {
    if (start < done) continue;
    keepUntil(start);
    const under = spans[next];
    const kind = under && under.start <= start ? under.kind : 'plain';
    result.push({ start, end, kind, ...link });
    done = end;
  }
  keepUntil(Infinity);
  return result.slice();
}

function noteUse(named: Named, line: CodeLine, listing: Sighting<Listing>, ids: Ids): void {
  const [definition] = named.definitions;
  if (!definition) return;
  const numbered = listing.node.numbering && line.number !== undefined;
  const label = numbered ? String(line.number) : (listing.within?.node.name ?? listing.section);
  const uses = (definition.usedAt ??= []);
  if (uses.at(-1)?.label !== label)
    uses.push({ target: ids.of(line, `L${line.number ?? ''}`), label });
}

/** A subcommand that is named with its command, or alone inside that command's definition. */
function findSubcommand(
  { value, namespace }: InlineCode,
  names: Names,
  within: Sighting<Definition> | undefined,
): Named | undefined {
  let named = names.find('subcommand', value.split(' ', 2).join(' '), namespace);
  for (let around = within; around && !named; around = around.within)
    named = names.find('subcommand', `${around.node.name} ${value}`, around.node.namespace);
  return named;
}

function findShortVerb({ value, namespace }: InlineCode, names: Names): Named | undefined {
  const [, environment, macro, dollar, word = ''] = LEADING_NAME(value).exec(value) ?? [];
  if (environment) return names.find('environment', environment);
  if (macro) return names.find('command', macro);
  if (dollar) return names.find('variable', word, namespace);
  return (
    names.find('command', word, namespace) ??
    // expl3 documents `\name:nT` and `\name:nF` as `\name:nTF`.
    names.find('command', word.replace(/(?<=:[A-Za-z]*)[TF]$/, 'TF')) ??
    names.find('variable', value, namespace) ??
    names.find('environment', value)
  );
}

/** Links descriptions, uses in code and short verbs to definitions, and those back to them. */
export function linkCode(found: Survey, ids: Ids): void {
  if (found.definitions.length + found.descriptions.length === 0) return;
  const names = collectNames(found);
  const scannerFor = scannersFor(names);
  for (const listing of found.listings) {
    const scan = scannerFor(listing.node);
    for (const line of listing.node.children) {
      const mentions = scan(line).filter(({ named }) => !isInside(listing.within, named, names));
      if (mentions.length === 0) continue;
      const links = mentions.map(({ start, end, named }) => ({
        start,
        end,
        target: homeOf(named, listing.node.role !== 'example'),
      }));
      line.spans = withLinks(line.spans ?? [], links);
      if (listing.node.role !== 'literate') continue;
      for (const { named } of mentions) noteUse(named, line, listing, ids);
    }
  }
  for (const { node, within } of found.shortVerbs) {
    const named = findSubcommand(node, names, within) ?? findShortVerb(node, names);
    if (named && !isInside(within, named, names)) node.target = homeOf(named, false);
  }
}
