// `remember picture`. A drawing that refers to the page is taken to start at its lower left corner,
// and is put there. Where other drawings are is known from the reading before.
import type { Pair } from '../../../tree/geometry.ts';
import { boxItem, type TexBox } from '../../latex/boxes/items.ts';
import { makeBox } from '../../latex/boxes/lists.ts';
import { extentOf } from '../../latex/boxes/pack.ts';
import { boxAt, replaceBox, takeBox } from '../../latex/boxes/registers.ts';
import { markPlace, offsetBetween, placeItems } from '../../latex/places/marks.ts';
import { PAPER, places, positionOnPage } from '../../latex/places/marks.ts';
import { isShipping, pageCanvas } from '../../latex/kernel/shipout.ts';
import type { Latex } from '../../latex/latex.ts';
import { plainMacro } from '../../tex/meanings.ts';
import { tokenize } from '../../tex/source.ts';
import type { Tokens } from '../../tex/tokens.ts';

/** Starts the name of the macro in which pgf's drivers keep a position. */
const POSITION = 'pgf@sys@pdf@mark@pos@';

type Targets = Map<string, Pair | undefined>;

function pointAt([x, y]: Pair = [0, 0]): Tokens {
  return tokenize(`\\pgfqpoint{${x.toFixed(3)}pt}{${y.toFixed(3)}pt}`);
}

function addToPage(latex: Latex, box: TexBox): void {
  latex.tree.startParagraph();
  const content = [pageCanvas(latex, box, 0, latex.length('paperheight'))];
  latex.tree.mark({ type: 'pageLayer', scope: 'page', side: 'background', content, isText: true });
}

/** The box that stays in the text. A drawing with targets leaves only its place there. */
function remember(latex: Latex, id: string, box: TexBox, targets: Targets): TexBox {
  const shape = { given: extentOf(latex, box) };
  if (targets.size === 0) return makeBox(latex, shape, [...placeItems(latex, id), boxItem(box)]);
  const isOverlay = ['x', 'y'].every(
    (axis) => latex.length(`pgf@picmax${axis}`) <= latex.length(`pgf@picmin${axis}`),
  );
  places(latex).drawings.set(id, { box, targets, isOverlay, place: latex.engine.commandPlace });
  return makeBox(latex, shape, placeItems(latex, id));
}

export function installPositions(latex: Latex): void {
  /** By the drawing's id: those that it refers to. */
  const referred = new Map<string, Targets>();
  const tiedToPage = new Set([PAPER]);
  const remembered = new Set<string>();
  const ownId = (): string =>
    latex.isDefined('pgfpictureid') ? latex.string('\\pgfpictureid') : '';
  const positionOf = (id: string): Pair | undefined => {
    const own = ownId();
    if (own === '') return id === PAPER ? undefined : positionOnPage(latex, id);
    if (id === own) return undefined;
    const offset = offsetBetween(latex, places(latex).earlier, own, id);
    referred.set(own, (referred.get(own) ?? (new Map() as Targets)).set(id, offset));
    return offset;
  };
  latex.defineCommand('pgfsys@markposition', ['string'], (id) => {
    if (id === ownId() && latex.flag('pgfpicture')) remembered.add(id);
    else if (!isShipping(latex)) markPlace(latex, id);
  });
  latex.ignore('pgfsyspdfmark', ['tokens', 'tokens', 'tokens']);
  latex.defineCommand('pgfsys@getposition', ['string', 'name'], (id, macro) => {
    latex.setMacro(macro, pointAt(positionOf(id)));
  });
  // Packages test it to learn whether a drawing came to be on a page.
  latex.engine.supply((name) => {
    const position =
      name.startsWith(POSITION) && positionOnPage(latex, name.slice(POSITION.length), false);
    return position ? plainMacro(pointAt(position)) : undefined;
  });
  latex.alias('pgfsys@typesetinline', 'pgfsys@typesetpicturebox');
  latex.defineCommand('pgfsys@typesetpicturebox', ['number'], (index) => {
    const [own, box] = [ownId(), boxAt(latex, index)];
    const targets = referred.get(own) ?? (new Map() as Targets);
    if (box && remembered.has(own)) {
      const isOnPage =
        targets.size > 0 && [...targets].every(([id, offset]) => tiedToPage.has(id) && !offset);
      if (isOnPage || (targets.size > 0 && isShipping(latex))) {
        takeBox(latex, index);
        if (!isOnPage) return latex.report('drawing-across-page', {});
        tiedToPage.add(own);
        return addToPage(latex, box);
      }
      if (isShipping(latex)) tiedToPage.add(own);
      else replaceBox(latex, index, remember(latex, own, box, targets));
    }
    latex.push(`\\pgfsys@typesetinline{\\numexpr${index}\\relax}`);
  });
}
