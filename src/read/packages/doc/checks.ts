// doc's checks that a file came through the mail unharmed.
import { perDocument } from '../../latex/binding.ts';
import type { Place } from '../../../messages/report.ts';
import type { Latex } from '../../latex/latex.ts';
import { Catcode, categoryOf, nameOf, type Tokens } from '../../tex/tokens.ts';

const checksum = perDocument(
  (): { stated: number; place?: Place | undefined; found: number; escape: string } => ({
    stated: 0,
    found: 0,
    escape: '\\',
  }),
);

export function countBackslashes(latex: Latex, code: string): void {
  const state = checksum(latex);
  state.found += code.split(state.escape).length - 1;
  state.escape = '\\';
}

function compareChecksum(latex: Latex): void {
  const state = checksum(latex);
  const { stated, found, place } = state;
  if (stated > 0 && found > 0 && stated !== found)
    latex.report('wrong-checksum', { stated, found }, place);
  state.stated = 0;
}

/** The table lists the capitals, the small letters, the digits and then the signs, in ASCII order. */
function checkCharacters(latex: Latex, table: Tokens): void {
  const ascii = Array.from({ length: 94 }, (_, i) => String.fromCharCode(33 + i));
  const wanted = [/[A-Z]/, /[a-z]/, /\d/, /[^A-Za-z\d]/].flatMap((kind) =>
    ascii.filter((character) => kind.test(character)),
  );
  const given = table.filter((token) => categoryOf(token) === Catcode.escape).map(nameOf);
  const character = wanted.find((each, i) => given[i] !== each);
  if (character) latex.report('wrong-character-table', { character });
}

export function installChecks(latex: Latex): void {
  const state = checksum(latex);
  latex.defineCommand('CheckSum', ['number'], (stated) =>
    Object.assign(state, { stated, place: latex.engine.input.place }),
  );
  latex.defineCommand('init@checksum', [], () => void (state.found = 0));
  latex.defineCommand('check@checksum', [], () => compareChecksum(latex));
  latex.defineCommand('SpecialEscapechar', ['tokens'], ([token]) => {
    if (token !== undefined) state.escape = nameOf(token) || '\\';
  });
  latex.defineCommand('CharacterTable', ['tokens'], (table) => checkCharacters(latex, table));
}
