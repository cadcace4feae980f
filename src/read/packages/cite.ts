import { plainText } from '../../tree/plain-text.ts';
import type { Inline } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { deferInline, type Anchors } from '../latex/deferred.ts';
import { citeKeys } from '../latex/kernel/bibliography.ts';
import { Latex } from '../latex/latex.ts';
import { braced } from '../tex/tokens.ts';
import { referenceTo } from './hyperref.ts';

export interface CitationOrder {
  sorts: boolean;
  /** Three or more numbers in a row become a range. */
  compresses: boolean;
}

export function numberedCitations(
  anchors: Anchors,
  keys: readonly string[],
  order: CitationOrder,
  comma: Inline[],
  dash: Inline[],
): Inline[] {
  const numberOf = (key: string | undefined): number =>
    Number(plainText(anchors.get(`cite:${key}`)?.number ?? []) || NaN);
  const listed = order.sorts
    ? [...new Set(keys)].toSorted((a, b) => numberOf(a) - numberOf(b) || 0)
    : keys;
  const follows = (i: number): boolean =>
    order.compresses && numberOf(listed[i]) === numberOf(listed[i - 1]) + 1;
  return listed.flatMap((key, i) => {
    if (follows(i) && follows(i + 1)) return [];
    const joint = i === 0 ? [] : follows(i) && follows(i - 1) ? dash : comma;
    return [...structuredClone(joint), referenceTo(`cite:${key}`, 'number')];
  });
}

function bindCite(latex: Latex, options: readonly string[]): void {
  const order = { sorts: !options.includes('nosort'), compresses: !options.includes('nocompress') };
  const isRaised = options.includes('superscript') || options.includes('super');
  latex.defineMacros({
    citeleft: '[',
    citeright: ']',
    citemid: ', ',
    citepunct: options.includes('space') ? ', ' : ',\\,',
    citedash: '--',
  });
  latex.defineCommand('citen', ['string'], (list) => {
    const keys = citeKeys(latex, list);
    const [comma, dash] = [latex.inline('\\citepunct'), latex.inline('\\citedash')];
    const draft = keys.map((key) => referenceTo(`cite:${key}`, 'number'));
    deferInline(latex, draft, (anchors) => numberedCitations(anchors, keys, order, comma, dash));
  });
  latex.alias('citenum citeonline', 'citen');
  latex.defineCommand('cite', ['optional', 'tokens'], (note, keys) => {
    if (isRaised && !note)
      return latex.push('\\unskip\\textsuperscript{\\citen', braced(keys), '}');
    latex.push(
      '\\citeleft\\citen',
      braced(keys),
      ...(note ? ['\\citemid{', note, '}'] : []),
      '\\citeright',
    );
  });
}

export const cite: PackageEntry = {
  files: 'cite.sty',
  state: 'bound',
  binding: bindCite,
  leavesOut: 'Punctuation does not move before a raised citation.',
};
