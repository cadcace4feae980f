import { DEFAULT_METAPREFIX } from '../extract.ts';
import { expandModule } from '../guards.ts';
import { trimSpaces, type ScannedLine } from '../scan.ts';

/** The source line whose guards a new line shares. */
export interface Neighbour {
  origin: ScannedLine;
  /** The tag of the verbatim block that it lies in. */
  tag?: string;
}

/** The inverse of `expandModule`, in expl3's spelling: `\@@_name` and `\l_@@_name`. */
function abbreviateModule(code: string, module: string): string {
  if (module === '') return code;
  return code
    .replaceAll('@@', '@@@@')
    .replaceAll(`\\__${module}_`, '\\@@_')
    .replaceAll(`__${module}_`, '_@@_');
}

function fenced(text: string): string[] {
  const tag = trimSpaces(text) === '%VERBATIM' ? 'LITERAL' : 'VERBATIM';
  return [`%<<${tag}`, text, `%${tag}`];
}

/** The source lines that, put beside the neighbour, are extracted as `text`. */
export function spell(text: string, { origin, tag }: Neighbour, metaprefix: string): string[] {
  if (origin.kind === 'verbatim') {
    return trimSpaces(text) === `%${tag}` ? [`%${tag}`, ...fenced(text), `%<<${tag}`] : [text];
  }
  const { guard, module } = origin;
  const code = abbreviateModule(text, module);
  const survives = expandModule(code, module) === text;
  if (guard) {
    if (survives) return [origin.text.slice(0, guard.length) + code];
    const expression = guard.modifier === '-' ? `!(${guard.expression})` : guard.expression;
    return [`%<*${expression}>`, ...fenced(text), `%</${expression}>`];
  }
  const isCode = survives && !text.startsWith('%') && trimSpaces(text) !== '\\endinput';
  if (text.startsWith(metaprefix) && (origin.kind === 'metacomment' || !isCode)) {
    return [DEFAULT_METAPREFIX + text.slice(metaprefix.length)];
  }
  return isCode ? [code] : fenced(text);
}
