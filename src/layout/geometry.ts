import type { VFile } from 'vfile';
import { report } from '../messages/report.ts';
import { INCH, PAPERS } from '../tree/layout.ts';
import type { Layout, Points } from '../tree/types.ts';
import { PAPER_EDGE } from './pages/margins.ts';

const SMALLEST_PAPER: Points = 2 * INCH;
/** The largest page that PDF readers open. */
const LARGEST_PAPER: Points = 199 * INCH;
const SMALLEST_TEXT: Points = INCH;

function clamp(value: number, low: number, high: number): number {
  return Number.isFinite(value) ? Math.max(low, Math.min(value, high)) : low;
}

/** The document's page, changed as little as will keep its text on the paper. */
export function usableLayout(asked: Layout, file: VFile): Layout {
  const paperWidth = clamp(asked.paperWidth || PAPERS.letter[0], SMALLEST_PAPER, LARGEST_PAPER);
  const paperHeight = clamp(asked.paperHeight || PAPERS.letter[1], SMALLEST_PAPER, LARGEST_PAPER);
  const textWidth = clamp(asked.textWidth, SMALLEST_TEXT, paperWidth - 2 * PAPER_EDGE);
  const textHeight = clamp(asked.textHeight, SMALLEST_TEXT, paperHeight - 2 * PAPER_EDGE);
  const columnSep = clamp(asked.columnSep, 0, textWidth / 4);
  const rightmost = paperWidth - textWidth - PAPER_EDGE;
  const sizes = { paperWidth, paperHeight, textWidth, textHeight };
  if (
    Object.entries(sizes).some(
      ([name, size]) => Math.abs(size - asked[name as keyof typeof sizes]) > PAPER_EDGE,
    )
  )
    report(file, 'page-size-changed', {});
  return {
    ...asked,
    ...sizes,
    left: clamp(asked.left, PAPER_EDGE, rightmost),
    evenLeft: clamp(asked.evenLeft, PAPER_EDGE, rightmost),
    top: clamp(asked.top, PAPER_EDGE, paperHeight - textHeight - PAPER_EDGE),
    columnSep,
    columns: Math.floor(
      clamp(asked.columns, 1, (textWidth + columnSep) / (SMALLEST_TEXT + columnSep)),
    ),
    lineStretch: clamp(asked.lineStretch, 0.5, 10),
  };
}
