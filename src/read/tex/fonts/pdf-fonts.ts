// What pdfTeX adds to fonts. Most of it tunes the edges of lines, which Sidehead sets for itself.
import { readGeneralText, takeKeyword } from '../arguments.ts';
import { readInteger, showScaled } from '../numbers.ts';
import type { Family } from '../primitives/declare.ts';
import { assignFont, readFont } from './primitives.ts';

export function declarePdfFonts(family: Family): void {
  const { engine } = family;
  const character = (): string => `${readFont(engine).identifier} ${readInteger(engine)}`;
  family.tables(
    'count',
    'lpcode rpcode tagcode knaccode knbccode knbscode shbscode stbscode',
    character,
  );
  family.tables('count', 'efcode', character, 1000);
  family.texts('pdffontsize', () => `${showScaled(readFont(engine).size)}pt`);
  family.texts('pdffontname pdffontobjnum', () => (readFont(engine), 1));
  family.commands('pdfnobuiltintounicode', () => readFont(engine));
  family.leftOut('pdfnoligatures', 'look', () => readFont(engine));
  family.commands('pdffontattr pdfincludechars', () => [readFont(engine), readGeneralText(engine)]);
  family.commands('pdffontexpand', () => {
    readFont(engine);
    for (let limits = 0; limits < 3; limits++) readInteger(engine);
    takeKeyword(engine, 'autoexpand');
  });
  family.assignments('pdfcopyfont letterspacefont', (name) => {
    assignFont(engine, (shownAs) => engine.fonts.copy(readFont(engine), shownAs));
    if (name === 'pdfcopyfont') return;
    readInteger(engine);
    takeKeyword(engine, 'nolig');
    engine.host.leaveOut?.(`\\${name}`, 'look');
  });
}
