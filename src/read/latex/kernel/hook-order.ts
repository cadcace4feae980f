// The order in which the labelled pieces of a hook run.

export type Relation =
  'before' | 'voids' | 'incompatible-warning' | 'incompatible-error' | 'unrelated';

export interface Rule {
  first: string;
  relation: Relation;
  second: string;
}

/** A pair of labels has one rule, whichever is named first. */
export function pairOf({ first, second }: Rule): string {
  return [first, second].sort().join('|');
}

/** The labels that are left, in an order that obeys the rules. `onConflict` is told what cannot be. */
export function orderLabels(
  labels: readonly string[],
  allRules: readonly Rule[],
  onConflict: (problem: string) => void,
): string[] {
  const rules = allRules.filter(
    ({ first, second }) => labels.includes(first) && labels.includes(second),
  );
  const dropped = new Set<string>();
  for (const { first, relation, second } of rules) {
    if (relation.startsWith('incompatible')) onConflict(`${first} and ${second} are incompatible`);
    if (relation === 'incompatible-error') dropped.add(first);
    if (relation === 'incompatible-error' || relation === 'voids') dropped.add(second);
  }
  let waiting = labels.filter((label) => !dropped.has(label));
  const order: string[] = [];
  const isFree = (label: string): boolean =>
    !rules.some(
      (rule) => rule.relation === 'before' && rule.second === label && waiting.includes(rule.first),
    );
  while (waiting.length > 0) {
    const free = waiting.filter(isFree);
    if (free.length === 0) onConflict(`the rules for ${waiting.join(', ')} contradict each other`);
    order.push(...(free.length > 0 ? free : waiting));
    waiting = waiting.filter((label) => !order.includes(label));
  }
  return order;
}
