import { formatNumber } from '../../tree/numerals.ts';
import type { Block, Glue, Inline, List, ListItem, ListMetrics, Points } from '../../tree/types.ts';
import type { Galley } from '../pages/galley.ts';
import { narrowed, NO_SPACE, styled, tagged, type Scope } from '../scope.ts';
import { collect } from '../text/collect.ts';
import { gap, naturalWidth, type Item } from '../text/items.ts';
import { setLines, trimmed } from '../text/lines.ts';
import { setNatural } from '../text/set-line.ts';
import { setBlocks } from '../nested.ts';
import { addLines, flushWaiting } from './paragraph.ts';

/** The standard classes' lists by depth, in ems. */
const LEFT_MARGINS = [2.5, 2.2, 1.87, 1.7, 1];
const TOP_SEPS = [0.8, 0.4, 0.2];
const ITEM_SEPS = [0.4, 0.2, 0.2];
const PAR_SEPS = [0.4, 0.2, 0];
const LABEL_SEP = 0.5;
const LIST_PENALTY = -51;
const BULLETS = ['•', '–', '∗', '·'];

type Metrics = Required<ListMetrics>;

function springy(size: Points): Glue {
  return { size, stretch: size / 3, shrink: size / 3 };
}

/** The class's values for a list that starts in this scope. */
export function standardMetrics({ job, listDepth, style }: Scope): Metrics {
  const em = Math.min(job.layout.baseSize, style.font.choice.size);
  const at = (values: number[]): Points =>
    em * (values[Math.min(listDepth, values.length - 1)] ?? 0);
  const leftMargin = at(LEFT_MARGINS);
  return {
    leftMargin,
    rightMargin: 0,
    labelWidth: leftMargin - LABEL_SEP * em,
    labelSep: LABEL_SEP * em,
    itemIndent: 0,
    topSep: springy(at(TOP_SEPS)),
    itemSep: springy(at(ITEM_SEPS)),
    parSep: springy(at(PAR_SEPS)),
  };
}

/** Sets something off from the text above and below, as LaTeX sets off every list. */
export function setOff(
  scope: Scope,
  galley: Galley,
  set: () => void,
  space = standardMetrics(scope).topSep,
): void {
  const apart = (): void => {
    galley.breakCost(LIST_PENALTY);
    if (space.size < 0) galley.skip(space);
    else galley.separate(space);
  };
  if (
    galley.labels.length + galley.sideHeads.length === 0 &&
    !galley.afterSignature &&
    !galley.afterHeading
  )
    apart();
  galley.paragraphSpace(scope.parSkip);
  set();
  apart();
  galley.paragraphSpace(scope.parSkip, true);
}

function automaticLabel(list: List, item: ListItem, index: number, scope: Scope): string {
  if (typeof item.checked === 'boolean') return item.checked ? '☑' : '☐';
  if (list.kind === 'custom' || list.kind === 'description') return '';
  const number = (list.start ?? 1) + index;
  if (list.kind === 'bibliography') return `[${number}]`;
  if (!isOrdered(list)) return BULLETS[scope.itemizeDepth % BULLETS.length] as string;
  const style =
    (['arabic', 'alph', 'roman', 'Alph'] as const)[scope.enumerateDepth % 4] ?? 'arabic';
  return style === 'alph' ? `(${formatNumber(number, style)})` : `${formatNumber(number, style)}.`;
}

function isOrdered(list: List): boolean {
  return list.kind === 'enumerate' || list.ordered === true;
}

function labelOf(list: List, item: ListItem, index: number, scope: Scope): Inline[] {
  const [first] = item.children;
  if (first?.type === 'itemLabel') return first.children;
  return [{ type: 'text', value: automaticLabel(list, item, index, scope) }];
}

function metricsOf(list: List, scope: Scope, labels: readonly Item[][]): Metrics {
  const metrics = standardMetrics(scope);
  if (list.spread === false) metrics.itemSep = metrics.parSep = NO_SPACE;
  else if (list.spread && scope.parSkip.size > 0)
    [metrics.itemSep, metrics.parSep] = [NO_SPACE, scope.parSkip];
  const given = Object.entries(list.metrics ?? {}).filter(([, value]) => value !== undefined);
  Object.assign(metrics, Object.fromEntries(given));
  if (
    list.metrics?.leftMargin === undefined &&
    (list.kind === 'bibliography' || (list.spread !== undefined && list.ordered))
  ) {
    const widest = labels.reduce((most, label) => Math.max(most, naturalWidth(label)), 0);
    const least = list.kind === 'bibliography' ? 0 : metrics.labelWidth;
    metrics.labelWidth = Math.min(Math.max(widest, least), scope.width / 4);
    metrics.leftMargin = metrics.labelWidth + metrics.labelSep;
  } else if (list.metrics?.labelWidth === undefined && list.kind !== 'custom')
    metrics.labelWidth = metrics.leftMargin - metrics.labelSep;
  return metrics;
}

/** A term on a line of its own, above its definition, as manual pages set their options. */
function setTerm(label: Item[], scope: Scope, galley: Galley, defined: boolean): void {
  const shape = { firstIndent: 0, indent: scope.style.font.quad, align: 'left' } as const;
  addLines(setLines(scope, label, shape), scope, galley, true);
  if (!defined) return;
  galley.keepWithNext();
  galley.paragraphSpace(NO_SPACE);
}

function startItem(
  list: List,
  label: Item[],
  metrics: Metrics,
  margin: Points,
  scope: Scope,
  galley: Galley,
): void {
  const { labelSep, labelWidth, itemIndent } = metrics;
  const width = naturalWidth(label);
  const description = list.kind === 'description';
  // Bullets, numbers and what stands for them reach out to the left, while there is room.
  const laps = list.kind !== 'custom' && list.kind !== 'bibliography' && !description;
  const room = laps ? scope.left + itemIndent - labelSep + scope.job.layout.left / 3 : labelWidth;
  if (description || width > room + 0.01) {
    const indent = description || laps ? -margin : itemIndent - labelSep - labelWidth;
    const padded = description && list.metrics?.labelWidth !== undefined;
    const after = labelSep + (padded ? Math.max(labelWidth - width, 0) : 0);
    // A label is a box, so a fill in it does not reach into the line.
    const rigid = label.map((item) => (item.kind === 'glue' && item.fill ? gap(item.width) : item));
    galley.runIn = {
      items: width > 0 ? [...rigid, gap(after)] : rigid,
      indent: width > 0 ? indent : 0,
    };
    return;
  }
  const filled = label.some((item) => item.kind === 'glue' && item.fill);
  const box = setNatural(scope.job, label, filled ? labelWidth : undefined);
  const last = box.items.findLast((item) => item.kind === 'text');
  if (last) last.spaceAfter = true;
  galley.labels.push({
    box,
    x: scope.left + itemIndent - labelSep - box.width,
    leading: scope.style.font.quad,
  });
  galley.itemIndent = itemIndent;
}

export function setList(list: List, outer: Scope, galley: Galley): void {
  const whole = tagged(outer, 'L');
  const entries = list.children.map((item) => ({ item, scope: tagged(whole, 'LI') }));
  const labels = entries.map(({ item, scope }, i) => {
    const face = list.kind === 'description' ? styled(scope, { weight: 'bold' }) : scope;
    return trimmed(collect(labelOf(list, item, i, outer), tagged(face, 'Lbl')));
  });
  const metrics = metricsOf(list, outer, labels);
  const counted = list.kind === undefined || list.kind === 'itemize' || list.kind === 'enumerate';
  const setItem = ({ item, scope: own }: (typeof entries)[number], i: number): void => {
    const scope = narrowed(
      tagged(own, 'LBody'),
      Math.max(metrics.leftMargin, -outer.left - outer.job.layout.left / 2),
      metrics.rightMargin,
    );
    scope.parSkip = metrics.parSep;
    scope.listDepth++;
    if (counted) scope[isOrdered(list) ? 'enumerateDepth' : 'itemizeDepth']++;
    if (i > 0) {
      galley.breakCost(LIST_PENALTY);
      if (metrics.itemSep.size < 0) galley.skip(metrics.itemSep);
      else galley.separate(metrics.itemSep);
      galley.paragraphSpace(metrics.parSep, true);
    }
    if (list.kind === 'description' && list.spread) {
      if (list.children[i - 1]?.children.length === 1) {
        // Terms without a definition share the next one.
        galley.dropSpace();
        galley.keepWithNext();
      }
      setTerm(labels[i] ?? [], outer, galley, item.children.length > 1 || i < labels.length - 1);
    } else startItem(list, labels[i] ?? [], metrics, scope.left - outer.left, scope, galley);
    setBlocks(
      item.children.filter((child): child is Block => child.type !== 'itemLabel'),
      scope,
      galley,
    );
    flushWaiting(scope, galley);
  };
  // Markdown's tight lists nest without any space.
  const tight = list.spread === false && outer.itemizeDepth + outer.enumerateDepth > 0;
  const parted = list.spread !== undefined && outer.parSkip.size > 0;
  setOff(
    outer,
    galley,
    () => entries.forEach(setItem),
    tight || parted ? NO_SPACE : metrics.topSep,
  );
}
