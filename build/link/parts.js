// Shares the units among parts, each of which is read when one of its names is first needed.
import { dirname } from 'node:path/posix';

/** A stage imports only from those before it. What none of these matches comes first. */
const STAGES = ['layout', 'read', 'write/html', 'write/pdf', 'write/man', 'api', 'cli'];

function stageOf({ file }) {
  return STAGES.findIndex((stage) => file.startsWith(`src/${stage}/`));
}

function partsBy(units, keyOf) {
  const parts = new Map();
  for (const unit of units) {
    if (unit.number !== undefined) continue;
    const key = keyOf(unit);
    if (!parts.has(key)) parts.set(key, { name: unit.file, units: [], early: [], runs: 0 });
    parts.get(key).units.push(unit);
  }
  return [...parts.values()];
}

export function partsByFile({ units }) {
  return partsBy(units, ({ file }) => file);
}

/** As many parts as can be, to see which units a run needs. */
export function smallestParts({ units }) {
  return partsBy(units, ({ cluster }) => cluster);
}

/**
 * Each run has its `document` and the `units` that it needed, in the order in which they were ready.
 * What the same runs needed makes a part for each stage; or for each folder if one document alone
 * needed it, since others may want little of that. The rest makes a part for each file.
 */
export function partsByUse({ units }, runs) {
  const needs = new Map();
  for (const [index, run] of runs.entries()) {
    for (const { cluster } of run.units) needs.set(cluster, needs.get(cluster) | (1 << index));
  }
  const runsOf = (bits) => runs.filter((_, index) => bits & (1 << index));
  const isShared = (bits) => new Set(runsOf(bits).map(({ document }) => document)).size > 1;
  const nameOf = (unit) => {
    const bits = needs.get(unit.cluster);
    if (!bits) return unit.file;
    return `${isShared(bits) ? (STAGES[stageOf(unit)] ?? 'base') : dirname(unit.file)}-${bits}`;
  };
  const parts = partsBy(units, nameOf);
  for (const part of parts) {
    const [first] = part.units;
    const bits = needs.get(first.cluster) ?? 0;
    Object.assign(part, { name: nameOf(first), stage: stageOf(first), runs: bits });
    if (!isShared(bits)) continue;
    const own = new Set(part.units);
    part.early = runsOf(bits)[0].units.filter((unit) => own.has(unit));
    part.isShared = true;
    part.isAlwaysNeeded = runsOf(bits).length === runs.length;
  }
  // What a run reads lies together.
  const firstRun = ({ runs: bits }) => (bits === 0 ? Infinity : bits & -bits);
  return parts.sort((a, b) => firstRun(a) - firstRun(b) || 0);
}

/** Whether `part` may load `other` at once. That never leads back to `part`. */
export function comesWith(part, other) {
  if (!other.isShared || other.stage > part.stage) return false;
  return part.runs === 0 ? other.isAlwaysNeeded : (other.runs & part.runs) === part.runs;
}
