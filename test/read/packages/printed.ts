import { readdirSync, readFileSync } from 'node:fs';
import { plainText } from '../../../src/tree/plain-text.ts';
import { resolve } from '../../../src/tree/resolve/index.ts';
import { childrenOf } from '../../../src/tree/walk.ts';
import { readDocument } from '../../support/latex.ts';

const FOLDER = new URL('samples/', import.meta.url);
const IN_A_LINE = /^(text|styled|strong|emphasis|underline|delete|su\w+script|link|reference|box)$/;

/** The words that a reader sees, with the numbers, labels and marks that writers add. */
function printed(node) {
  const inner = () => childrenOf(node).map(printed).join('');
  switch (node.type) {
    case 'heading':
      return ` ${node.shownNumber ?? [node.label, node.number].filter(Boolean).join(' ')} ${inner()} `;
    case 'caption':
      return ` ${node.label ? node.label + (node.design?.separator ?? ': ') : ''}${inner()} `;
    case 'contentsEntry':
      return ` ${node.number ?? ''} ${inner()} `;
    case 'footnoteReference':
      return node.label;
    case 'footnoteDefinition':
      return ` ${node.label}${inner().trim()} `;
    case 'text':
      return node.value;
    case 'space':
      return node.width > 1 || node.fill ? ' ' : '';
    case 'break':
    case 'codeLine':
    case 'code':
      return ` ${node.value ?? ''} `;
    default:
      if (!node.children) return plainText(node);
      return IN_A_LINE.test(node.type) ? inner() : ` ${inner()} `;
  }
}

/** The form of a sample is described in docs/bindings.md. */
function parseSample(text, file) {
  const [, head, source, expected, ids = ''] = /^(.*)\n([^]*?)^-> ?(.*)\n(?:!! (.*)\n)?/m.exec(
    text,
  );
  const loads = head.split(' ').map((item) => /^([^[]+)(\[.*\])?$/.exec(item).slice(1));
  const files = loads.map(([name]) => (name.includes('.') ? name : `${name}.sty`));
  const commands = loads.map(([name, options = '']) =>
    name.endsWith('.cls')
      ? `\\documentclass${options}{${name.slice(0, -4)}}`
      : /\.(tex|def)$/.test(name)
        ? `\\input{${name}}`
        : `\\usepackage${options}{${name}}`,
  );
  if (!files[0].endsWith('.cls')) commands.unshift('\\documentclass{article}');
  const [body, preamble = ''] = source.split(/^--\n/m).toReversed();
  const document = `${commands.join('\n')}\n${preamble}\\begin{document}\n${body}\\end{document}\n`;
  return { file, head, files, document, expected, ids };
}

export function readSamples() {
  return readdirSync(FOLDER).flatMap((file) =>
    readFileSync(new URL(file, FOLDER), 'utf8')
      .split(/^== /m)
      .slice(1)
      .map((text) => parseSample(text, file)),
  );
}

/** What a document prints, and the ids of its messages. */
export async function printedBy(document) {
  const { tree, file } = readDocument(document);
  await resolve(tree, file);
  const ids = [...new Set(file.messages.map((message) => message.ruleId))].join(' ');
  return { text: printed(tree).replace(/\s+/g, ' ').trim(), ids };
}
