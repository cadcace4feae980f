// Takes a flat bundle apart into units: the declarations, each with the names that it refers to.
import { parse } from 'acorn';
import { MODULE_PREFIX } from './flat-bundle.js';
import { rewriterOf } from './iteration.js';

const FILE_COMMENT = /^ (?:\S*node_modules\/(\S+)|(\S+\.[cm]?[jt]s))$/;
const FUNCTIONS = new Set(['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression']);
const DECLARATIONS = new Set(['FunctionDeclaration', 'VariableDeclaration']);
const LEAST_TABLE = 7;

function namesIn(pattern) {
  if (pattern?.type === 'Identifier') return [pattern.name];
  if (pattern?.type === 'ObjectPattern') return pattern.properties.flatMap(namesIn);
  if (pattern?.type === 'ArrayPattern') return pattern.elements.flatMap(namesIn);
  if (pattern?.type === 'Property') return namesIn(pattern.value);
  if (pattern?.type === 'AssignmentPattern') return namesIn(pattern.left);
  return pattern?.type === 'RestElement' ? namesIn(pattern.argument) : [];
}

function declaredBy(statement) {
  if (statement.type === 'FunctionDeclaration') return [statement.id.name];
  return statement.declarations?.flatMap(({ id }) => namesIn(id)) ?? [];
}

function valueOf({ declarations }) {
  return declarations?.length === 1 ? declarations[0].init : undefined;
}

const emptyAt = (start) => ({ start, end: start });

/** Such as the macros of a binding. V8 would make a hidden class for each of its keys. */
function isTableOfTexts({ properties }) {
  const isText = ({ value }) =>
    typeof value?.value === 'string' || value?.type === 'TemplateLiteral';
  return properties.length >= LEAST_TABLE && properties.every(isText);
}

/** Notes what a unit mentions. A name is `held` if a top-level table only stores it. */
function scan(unit, program) {
  const { known, exported, assigned, compared } = program;
  const visit = (node, isTop, isHeld) => {
    switch (node.type) {
      case 'Identifier':
        if (node.name.startsWith('$$')) throw new Error(`${unit.file}: $$ is the loader's name`);
        if (known.has(node.name))
          unit.uses.push({ node, name: node.name, isHeld: isTop && isHeld });
        return;
      case 'MemberExpression':
        visit(node.object, isTop);
        return node.computed && visit(node.property, isTop);
      case 'Property':
      case 'MethodDefinition':
      case 'PropertyDefinition':
        if (node.computed) visit(node.key, isTop);
        if (node.shorthand && known.has(node.key.name)) node.value.isShorthand = true;
        return node.value && visit(node.value, isTop && node.type === 'Property', true);
      case 'BreakStatement':
      case 'ContinueStatement':
        return;
      case 'LabeledStatement':
        return visit(node.body, isTop);
      case 'ImportExpression': {
        const from = node.source.value;
        const name = exported.get(from.replace(MODULE_PREFIX, 'm'));
        return unit.uses.push({ node, name, from });
      }
      case 'AssignmentExpression':
      case 'ForInStatement':
      case 'ForOfStatement':
      case 'UpdateExpression':
        for (const name of namesIn(node.left ?? node.argument)) assigned.add(name);
        break;
      case 'BinaryExpression':
        if (node.operator.endsWith('==')) compared.add(node.left.name).add(node.right.name);
        break;
      case 'ObjectExpression':
        if (isTableOfTexts(node)) unit.uses.push({ node: emptyAt(node.start + 1), isTable: true });
        break;
      default:
    }
    const rewriter = rewriterOf(node);
    if (rewriter) unit.uses.push({ node, rewriter });
    const staysTop = isTop && !FUNCTIONS.has(node.type);
    for (const key in node) {
      const value = node[key];
      if (Array.isArray(value)) {
        for (const each of value) if (each) visit(each, staysTop, node.type === 'ArrayExpression');
      } else if (value?.type) visit(value, staysTop);
    }
  };
  for (const statement of unit.statements) visit(statement, true);
  unit.uses.sort((a, b) => a.node.start - b.node.start || b.node.end - a.node.end);
}

function noteImport({ source, specifiers }, external) {
  const from = `require(${source.raw})`;
  for (const { imported, local } of specifiers) {
    const isWhole = !imported || imported.name === 'default';
    if (isWhole && !source.value.startsWith('node:'))
      throw new Error(`${source.value} must be imported by names`);
    external.set(local.name, isWhole ? from : `${from}.${imported.name}`);
  }
}

/** The statements of each source file, which esbuild heads with a comment. */
function filesOf(text, program) {
  const heads = [];
  const onComment = (_isBlock, comment, start) => {
    const match = text[start - 1] === '\n' && FILE_COMMENT.exec(comment);
    if (match) heads.push({ start, file: match[2] ?? `node_modules/${match[1]}` });
  };
  const { body } = parse(text, { ecmaVersion: 'latest', sourceType: 'module', onComment });
  const files = new Map();
  let [next, file] = [0, 'node_modules/esbuild'];
  for (const statement of body) {
    while (heads[next]?.start < statement.start) file = heads[next++].file;
    if (statement.type === 'ImportDeclaration') noteImport(statement, program.external);
    else if (statement.type === 'ExportNamedDeclaration') {
      for (const each of statement.specifiers)
        program.exported.set(each.exported.name, each.local.name);
    } else if (files.has(file)) files.get(file).push(statement);
    else files.set(file, [statement]);
  }
  return files;
}

function unitOf(file, statements) {
  const value = statements.length === 1 ? (valueOf(statements[0]) ?? statements[0]) : undefined;
  return {
    file,
    statements,
    names: statements.flatMap(declaredBy),
    uses: [],
    isFunction: FUNCTIONS.has(value?.type),
    number: value?.type === 'Literal' && typeof value.value === 'number' ? value.raw : undefined,
  };
}

/** A file that does more than declare is one unit, apart from the namespace that lists its exports. */
function unitsOf(file, statements, namespaces) {
  if (statements.every(({ type }) => DECLARATIONS.has(type)))
    return statements.map((statement) => unitOf(file, [statement]));
  const isApart = (statement) =>
    namespaces.has(declaredBy(statement)[0]) && valueOf(statement).properties.length > 0;
  const rest = statements.filter((statement) => !isApart(statement));
  return [...statements.filter(isApart).map((each) => unitOf(file, [each])), unitOf(file, rest)];
}

/** Units that share a variable that changes must stay together. They get the same `cluster`. */
function cluster({ units, owners, assigned }) {
  for (const unit of units) unit.cluster = [unit];
  for (const unit of units) {
    for (const { name } of unit.uses) {
      const owner = assigned.has(name) && owners.get(name);
      if (!owner || owner === unit) continue;
      Object.assign(owner, { isVariable: true, isFunction: false, number: undefined });
      if (owner.cluster === unit.cluster) continue;
      const both = [...owner.cluster, ...unit.cluster];
      for (const each of both) each.cluster = both;
    }
  }
}

export function programOf(text) {
  const program = {
    text,
    /** The source of each name that comes from Node or from a library. */
    external: new Map(),
    exported: new Map(),
    assigned: new Set(),
    compared: new Set(),
  };
  const files = filesOf(text, program);
  const declared = [...files.values()].flat().flatMap(declaredBy);
  const namespaces = new Set(declared.filter((name) => /_exports\d*$/.test(name)));
  program.units = [...files].flatMap(([file, all]) => unitsOf(file, all, namespaces));
  program.owners = new Map(program.units.flatMap((unit) => unit.names.map((n) => [n, unit])));
  program.namespaces = namespaces;
  program.known = new Set([...program.owners.keys(), ...program.external.keys()]);
  for (const unit of program.units) scan(unit, program);
  cluster(program);
  return program;
}
