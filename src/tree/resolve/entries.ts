import { plainText } from '../plain-text.ts';
import type { IndexEntry, IndexGroup, IndexKey, Inline } from '../types.ts';
import { locatorsOf, type Occurrence } from './locators.ts';
import { collate, type Collated, compareKeys, compareText } from './ordering.ts';
import { quote } from './quote.ts';

const DEEPEST_LEVEL = 2;

interface Branch {
  key: Collated;
  shown: Inline[];
  text: string;
  occurrences: Occurrence[];
  /** The "see" phrases, by their text. */
  pointers: Map<string, Inline[]>;
  below: Map<string, Branch>;
}

function sorted(branches: Map<string, Branch>): Branch[] {
  return Array.from(branches.values()).toSorted(
    (one, other) => compareKeys(one.key, other.key) || compareText(one.text, other.text),
  );
}

function flatten(branch: Branch, level: number, entries: IndexEntry[]): void {
  const locators = locatorsOf(branch.occurrences);
  const pointers = Array.from(branch.pointers.values(), quote);
  const comma: Inline = { type: 'text', value: ', ' };
  const beside = locators.length === 0 ? pointers.splice(0) : [];
  const children = quote(branch.shown).concat(beside.flatMap((see) => [{ ...comma }, ...see]));
  entries.push({ type: 'indexEntry', level, locators, children });
  const deeper = Math.min(level + 1, DEEPEST_LEVEL);
  for (const below of sorted(branch.below)) flatten(below, deeper, entries);
  for (const see of pointers) {
    entries.push({ type: 'indexEntry', level: deeper, locators: [], children: see });
  }
}

/** Gathers index entries under their keys, level by level, and sorts them into groups. */
export class EntryTree {
  private readonly top = new Map<string, Branch>();
  /** Readers share one key among all the uses of a name, so its text is worked out once. */
  private readonly identities = new Map<IndexKey, string>();

  add(keys: readonly IndexKey[], occurrence: Occurrence): void {
    this.branchAt(keys)?.occurrences.push(occurrence);
  }

  addPointer(keys: readonly IndexKey[], see: Inline[]): void {
    this.branchAt(keys)?.pointers.set(plainText(see), see);
  }

  groups(): IndexGroup[] {
    const groups: IndexGroup[] = [];
    for (const branch of sorted(this.top)) {
      const title = branch.key.group;
      if (groups.at(-1)?.title !== title) groups.push({ type: 'indexGroup', title, children: [] });
      flatten(branch, 0, (groups.at(-1) as IndexGroup).children);
    }
    return groups;
  }

  private branchAt(keys: readonly IndexKey[]): Branch | undefined {
    let branch: Branch | undefined;
    for (const key of keys) {
      const { sort, shown } = key;
      const level = branch?.below ?? this.top;
      let identity = this.identities.get(key);
      if (identity === undefined)
        this.identities.set(key, (identity = `${sort}\n${plainText(shown)}`));
      branch = level.get(identity);
      if (branch) continue;
      branch = {
        key: collate(sort),
        shown,
        text: identity,
        occurrences: [],
        pointers: new Map(),
        below: new Map(),
      };
      level.set(identity, branch);
    }
    return branch;
  }
}
