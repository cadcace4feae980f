// Where links lead: headings, the document's definitions, and ronn's index.txt.
import type { ReadContext } from '../context.ts';

/** The form in which micromark compares labels. */
export function labelKey(label: string): string {
  return label.replace(/\s+/g, ' ').trim().toLowerCase().toUpperCase();
}

/** Equal for a heading and its fragment in GitHub's, pandoc's and ronn's spellings. */
export function fragmentKey(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** GitHub's name for a heading. */
export function slug(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
}

export function decodeUrl(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

/** The labels by which ronn and pandoc refer to headings, found before parsing, so a few too many. */
export function headingLabels(text: string): string[] {
  const lines = text.split('\n');
  const titles = lines.flatMap((line, i) => {
    if (/^#{1,6}[ \t]/.test(line)) return line.replace(/(?<=^| )#+(?=\s|$)|\{#[^{}]*\}/g, '');
    return /^(?:=+|-+) *$/.test(lines[i + 1] ?? '') ? line : [];
  });
  return titles.map(labelKey).flatMap((key) => (key ? [key, `#${key.replaceAll(' ', '-')}`] : []));
}

/** The addresses in ronn's index.txt, by label. Pages of the same manual are linked by a site. */
export function readLinkIndex({ files }: ReadContext): Map<string, string> {
  const index = new Map<string, string>();
  const text = files.siblings().includes('index.txt') ? files.readText('index.txt')?.text : '';
  for (const line of (text ?? '').split('\n')) {
    const [label, url] = line.trim().split(/\s+/);
    if (!label || !url || label.startsWith('#') || /\.ronn?$/.test(url)) continue;
    index.set(labelKey(label), url);
  }
  return index;
}
