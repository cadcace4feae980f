// `remember picture`. Where a drawing lands is not known while it is read, so each is taken to
// start at the page's lower left corner. That is made true for one which refers to the page.
import { plainText } from '../../../tree/plain-text.ts';
import { takeBox } from '../../latex/boxes/registers.ts';
import { pageCanvas } from '../../latex/kernel/shipout.ts';
import type { Latex } from '../../latex/latex.ts';
import { tokenize } from '../../tex/source.ts';

const PAGE = 'pgfpageorigin';

export function installPositions(latex: Latex): void {
  /** By the drawing's id: those that it refers to. */
  const targets = new Map<string, Set<string>>();
  const tiedToPage = new Set([PAGE]);
  const ownId = (): string =>
    latex.isDefined('pgfpictureid') ? latex.string('\\pgfpictureid') : '';
  const remembered = new Set<string>();
  latex.defineCommand('pgfsys@markposition', ['string'], (id) => void remembered.add(id));
  latex.ignore('pgfsyspdfmark', ['tokens', 'tokens', 'tokens']);
  latex.defineCommand('pgfsys@getposition', ['string', 'name'], (id, macro) => {
    const own = ownId();
    if (id !== own) targets.set(own, (targets.get(own) ?? new Set<string>()).add(id));
    latex.setMacro(macro, tokenize('\\pgfpointorigin'));
  });
  latex.alias('pgfsys@typesetinline', 'pgfsys@typesetpicturebox');
  latex.defineCommand('pgfsys@typesetpicturebox', ['number'], (index) => {
    const others = [...(targets.get(ownId()) ?? [])];
    if (others.length === 0 || !remembered.has(ownId()))
      return latex.push(`\\pgfsys@typesetinline{\\numexpr${index}\\relax}`);
    const box = takeBox(latex, index);
    if (!box) return;
    latex.tree.startParagraph();
    const canvas = pageCanvas(latex, box, 0, latex.length('paperheight'));
    if (others.every((id) => tiedToPage.has(id))) {
      tiedToPage.add(ownId());
      latex.tree.mark({
        type: 'pageLayer',
        scope: 'page',
        side: 'background',
        content: [canvas],
        isText: true,
      });
    } else {
      latex.report('drawing-across-page', {});
      const words = plainText(canvas);
      if (words !== '') latex.tree.inline({ type: 'image', url: 'TikZ', alt: words });
    }
  });
}
