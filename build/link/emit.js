// Writes each part as a function of `$$`, the loader's link to the other parts (runtime/load.cjs).
import { comesWith } from './parts.js';

/** Gives each unit its part, and says whether its value waits until it is first asked for. */
function place(parts) {
  for (const [index, part] of parts.entries()) {
    const early = new Set(part.early);
    Object.assign(part, { index, slots: new Map() });
    for (const unit of part.units) {
      unit.part = part;
      unit.isLate = !unit.isFunction && !unit.isVariable && !early.has(unit);
    }
  }
}

/** The arguments that name a unit, or one of its names, to the loader. */
function addressOf(unit, name) {
  const { index, slots } = unit.part;
  const key = unit.isLate ? unit : name;
  if (!slots.has(key)) slots.set(key, slots.size);
  return `${index},${slots.get(key)}`;
}

function fetch(unit, name) {
  const address = addressOf(unit, name);
  return unit.isLate ? `$$.late(${address})[${unit.names.indexOf(name)}]` : `$$(${address})`;
}

/** What stands for a name in a unit. The part's `head` gets the declaration that this needs. */
function reference(program, user, { name, isHeld }, head) {
  const unit = program.owners.get(name);
  if (unit === user) return name;
  if (unit?.number !== undefined) return `(${unit.number})`;
  if (unit && !unit.isLate) {
    if (unit.part === user.part) return name;
    if (comesWith(user.part, unit.part) && !program.namespaces.has(name)) {
      head.set(name, `${name}=${fetch(unit, name)}`);
      return name;
    }
    const canWait = unit.isFunction && !unit.file.startsWith('node_modules/');
    if (isHeld && canWait && !program.compared.has(name))
      return `$$.whenCalled(${addressOf(unit, name)})`;
  }
  head.set(name, name);
  return `(${name}??=${unit ? fetch(unit, name) : program.external.get(name)})`;
}

function replacement(program, unit, use, head) {
  const { node, name, from } = use;
  // An object with no prototype is a hash table from the start.
  if (use.isTable) return '__proto__:null,';
  const value = name ? reference(program, unit, use, head) : `require(${JSON.stringify(from)})`;
  if (from) return `Promise.resolve().then(()=>${value})`;
  return node.isShorthand && value !== name ? `${name}:${value}` : value;
}

function codeOf(program, unit, head) {
  const write = ({ start, end }) => {
    let code = '';
    let at = start;
    for (const use of unit.uses) {
      const { node, rewriter } = use;
      if (node.start < at || node.end > end) continue;
      code += program.text.slice(at, node.start);
      code += rewriter ? rewriter(node, write) : replacement(program, unit, use, head);
      at = node.end;
    }
    return code + program.text.slice(at, end);
  };
  return unit.statements.map((statement) => `${write(statement)}\n`).join('');
}

function sourceOf(part, head, codes) {
  const cases = [...part.slots].map(([key, slot]) => {
    const value = typeof key === 'string' ? key : `()=>{${codes.get(key)}return[${key.names}]}`;
    return `case ${slot}:return ${value};`;
  });
  const ready = part.units.filter((unit) => !unit.isLate);
  const first = ready.filter((unit) => unit.isFunction);
  const ordered = new Set([...first, ...part.early.filter((unit) => !unit.isLate), ...ready]);
  return `function($$,$$offer,require,importMetaUrl){"use strict";
$$offer($$slot=>{switch($$slot){${cases.join('\n')}}});
${head.size > 0 ? `var ${[...head.values()]};` : ''}
${[...ordered].map((unit) => codes.get(unit)).join('')}}`;
}

/** The source of each part, and the code that fetches each of the first `entryCount` modules. */
export function emit(program, parts, entryCount) {
  place(parts);
  const codes = new Map();
  const heads = parts.map((part) => {
    const head = new Map();
    for (const unit of part.units) codes.set(unit, codeOf(program, unit, head));
    return head;
  });
  const entries = Array.from({ length: entryCount }, (_, i) => {
    const name = program.exported.get(`m${i}`);
    return fetch(program.owners.get(name), name);
  });
  return { sources: parts.map((part, i) => sourceOf(part, heads[i], codes)), entries };
}
