// A reference to a page that is near is worded so: "on the next page". That shows only once the pages
// are made, so they are made again with the new words.
import { withoutRecounting } from '../messages/report.ts';
import type { Inline, Root, Styled } from '../tree/types.ts';
import { walk } from '../tree/walk.ts';
import type { Job } from './scope.ts';

/** New words may move a reference to another page. One that has not settled by then names its page. */
const MOST_REWORDINGS = 3;

interface Phrase {
  node: Styled;
  /** Marks where it lands. */
  id: string;
  target: string;
  far: Inline[];
  /** The words that stand in its place. */
  near?: string;
  isUnsettled?: boolean;
}

function phrasesOf(tree: Root): Phrase[] {
  const phrases: Phrase[] = [];
  walk(tree, (node) => {
    if (node.type === 'styled' && node.nearby) {
      const page = node.children.find((child) => child.type === 'reference');
      const id = ` near ${phrases.length}`;
      if (page?.target) phrases.push({ node, id, target: page.target, far: node.children });
    }
    return node.type !== 'listing';
  });
  return phrases;
}

function nearWords({ node, id, target }: Phrase, { references, layout }: Job): string | undefined {
  const [here, there] = [references.labels.get(id), references.labels.get(target)];
  const [same, previous, next, facingPrevious, facingNext] = node.nearby ?? [];
  if (here !== undefined && here === there) return same;
  const distance = Number(there) - Number(here);
  const isFacing = layout.twoSide && Number(here) % 2 === (distance > 0 ? 0 : 1);
  if (distance === 1) return isFacing ? facingNext : next;
  if (distance === -1) return isFacing ? facingPrevious : previous;
  return undefined;
}

/** Runs `layOut`, as often as it takes for each reference to be worded for where it lands. */
export function withNearbyPages<Result extends { job: Job }>(
  tree: Root,
  layOut: (isOnlyTime: boolean) => Result,
): Result {
  const phrases = phrasesOf(tree);
  const attempt = (): Result => {
    for (const { node, id, far, near } of phrases) {
      const words: Inline[] = near === undefined ? far : [{ type: 'text', value: near }];
      node.children = [...words, { type: 'anchor', name: id, id }];
    }
    return layOut(phrases.length === 0);
  };
  try {
    let result = attempt();
    for (let round = 0; ; round++) {
      const { job } = result;
      const wrong = phrases.filter((one) => !one.isUnsettled && nearWords(one, job) !== one.near);
      if (wrong.length === 0) return result;
      if (round < MOST_REWORDINGS) for (const one of wrong) one.near = nearWords(one, job);
      // Naming the page is true wherever it stands. Those that do so already are left alone.
      else if (wrong.every(({ near }) => near === undefined)) return result;
      else for (const one of wrong) Object.assign(one, { near: undefined, isUnsettled: true });
      result = withoutRecounting(job.file, attempt);
    }
  } finally {
    for (const { node, far } of phrases) node.children = far;
  }
}
