import { plainText } from '../plain-text.ts';
import type { Change, IndexEntry, IndexGroup, IndexKey, Inline, Locator } from '../types.ts';
import { type Ids, nameId } from './ids.ts';
import { collate, compareKeys, compareVersions } from './ordering.ts';
import { quote } from './quote.ts';
import type { Sighting } from './survey.ts';

const GENERAL: IndexKey = { sort: '', shown: [{ type: 'text', value: 'General' }] };

type Changes = Sighting<Change>[];

function groupBy(changes: Changes, keyOf: (change: Change) => string): [string, Changes][] {
  const groups = new Map<string, Changes>();
  for (const change of changes) {
    const key = keyOf(change.node);
    const group = groups.get(key);
    if (group) group.push(change);
    else groups.set(key, [change]);
  }
  return Array.from(groups);
}

function firstOf(changes: Changes): Change {
  return (changes[0] as Sighting<Change>).node;
}

/** The subject stands before its first change, and the others are set in below it. */
function subjectEntries(changes: Changes, ids: Ids): IndexEntry[] {
  const { shown } = firstOf(changes).subject ?? GENERAL;
  const subject: Inline[] = [...quote(shown), { type: 'text', value: ': ' }];
  return groupBy(changes, ({ text }) => plainText(text)).map(([, same], i) => ({
    type: 'indexEntry',
    level: Math.min(i, 1),
    locators: same.map(({ node, host, section }): Locator => {
      const target = ids.of(host, `change-${nameId(node.version)}`);
      return { target, label: section, byPage: true, role: 'plain' };
    }),
    children: (i === 0 ? subject : []).concat(quote(firstOf(same).text)),
  }));
}

function versionEntries(changes: Changes, ids: Ids): IndexEntry[] {
  return groupBy(changes, ({ subject = GENERAL }) => `${subject.sort}\n${plainText(subject.shown)}`)
    .map(([, same]) => ({ key: collate(firstOf(same).subject?.sort ?? ''), same }))
    .toSorted((one, other) => compareKeys(one.key, other.key))
    .flatMap(({ same }) => subjectEntries(same, ids));
}

/** The change history: by version, general changes first and then those of each definition. */
export function historyGroups(changes: Changes, ids: Ids): IndexGroup[] {
  return groupBy(changes, ({ version }) => version)
    .toSorted(([one], [other]) => compareVersions(one, other))
    .map(([title, same]) => ({ type: 'indexGroup', title, children: versionEntries(same, ids) }));
}
