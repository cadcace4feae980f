import { typeSize } from '../tree/layout.ts';
import type { Layout, RootData } from '../tree/types.ts';
import { PageReferences } from './page-references.ts';
import { columnWidth, type Job, type Resources, type Scope } from './scope.ts';
import { SETTERS } from './setters.ts';

/** The scope of a document's running text, in a job of its own. */
export function documentScope(data: RootData, layout: Layout, resources: Resources): Scope {
  const job: Job = {
    ...resources,
    setters: SETTERS,
    layout,
    frenchSpacing: data.frenchSpacing ?? false,
    references: new PageReferences(),
    footnoteMarks: new Map(),
    unmarkedFootnotes: new Set(),
  };
  const size = typeSize(layout.baseSize, 'normalsize');
  const font = job.fonts.font({ family: 'serif', weight: 'normal', shape: 'upright', size });
  const color = job.theme.colors.text;
  const { language } = data;
  return {
    job,
    style: { font, color, language, tag: undefined, raise: 0, link: undefined, stroke: undefined },
    left: 0,
    width: columnWidth(layout),
    parSkip: layout.parSkip,
    listDepth: 0,
    itemizeDepth: 0,
    enumerateDepth: 0,
  };
}
