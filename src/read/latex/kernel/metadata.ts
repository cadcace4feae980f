// `\DocumentMetadata`, and the interfaces for tagging and for marks.
import { cs, stringTokens } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import type { Latex } from '../latex.ts';
import { defineInternals } from './internals/index.ts';
import { tagging } from './internals/recent.ts';
import { splitOptions } from './options.ts';
import { defineTests } from './package-tests.ts';

const metadata = perDocument((): { settings?: Map<string, string> } => ({}));

/** Sidehead tags its PDF by itself, so these keys ask for nothing more. */
const SETTLED_KEYS =
  /^(?:lang|pdfversion|uncompress|testphase|tagging|backend|debug|xmp|check-tagging-status)/;

function declare(latex: Latex, list: string): void {
  defineInternals(latex, tagging);
  const settings = (metadata(latex).settings ??= new Map());
  for (const setting of splitOptions(list)) {
    const [key = '', value = ''] = setting.split(/\s*=\s*(.*)/s);
    settings.set(key, value);
    if (/^lang(?:uage)?$/.test(key) && /^[a-z]{2,3}(?:-\w+)*$/i.test(value))
      latex.data.language = value;
    if (!SETTLED_KEYS.test(key)) latex.leaveOut(`the key ${key} of \\DocumentMetadata`, 'look');
  }
}

/** The running heads have the two marks of `\markboth`, and a class of marks has no other place. */
const STANDARD_MARKS: Record<string, string> = {
  '2e-left': '\\leftmark',
  '2e-right': '\\rightmark',
  '2e-right-nonempty': '\\rightmark',
};

function installMarks(latex: Latex): void {
  latex.ignore('NewMarkClass', ['tokens']);
  latex.defineCommand('InsertMark', ['string', 'tokens'], (name, text) => {
    if (name.startsWith('2e-right')) latex.push('\\markright{', text, '}');
    else latex.setMacro(`@mark@${name}`, text, true);
  });
  for (const position of ['Top', 'First', 'Last']) {
    latex.defineCommand(`${position}Mark`, ['optional', 'string'], (_region, name) => {
      if (Object.hasOwn(STANDARD_MARKS, name)) return latex.push(STANDARD_MARKS[name] as string);
      latex.leaveOut(`\\${position}Mark{${name}}, which depends on the page,`, 'words');
      if (latex.isDefined(`@mark@${name}`)) latex.push([cs(`@mark@${name}`)]);
    });
  }
  latex.defineCommand(
    'IfMarksEqualTF',
    ['optional', 'tokens', 'tokens', 'tokens', 'tokens', 'tokens'],
    (...values) => {
      latex.leaveOut('\\IfMarksEqualTF, which depends on the page,', 'words');
      latex.push(values[4]);
    },
  );
}

export function installMetadata(latex: Latex): void {
  latex.defineCommand('DocumentMetadata', ['string'], (list) => declare(latex, list));
  latex.defineExpandable('GetDocumentProperties', ['string'], (name) =>
    stringTokens(metadata(latex).settings?.get(name.replace('document/', '')) ?? ''),
  );
  latex.ignore('AddToDocumentProperties', ['optional', 'tokens', 'tokens']);
  defineTests(latex, 'IfDocumentMetadata', 0, () => metadata(latex).settings !== undefined);
  // Packages then use pdfTeX's primitives, and not the interface of a PDF driver.
  defineTests(latex, 'IfPDFManagementActive', 0, () => false);
  installMarks(latex);
}
