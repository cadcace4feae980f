// Until V8 has optimized a function, each step through an array makes an object and several calls.
// Most runs end before that, so the command goes through arrays by their indexes.

const hasRest = ({ elements }) => elements.some((each) => each?.type === 'RestElement');

/** A declaration of `pattern`, without its keyword. `value` is code. */
function binding(pattern, value, codeOf) {
  if (pattern.type !== 'ArrayPattern' || hasRest(pattern)) return `${codeOf(pattern)}=${value}`;
  const fields = pattern.elements.flatMap((each, i) => (each ? `${i}:${codeOf(each)}` : []));
  return `{${fields}}=$$.first(${pattern.elements.length},${value})`;
}

/** What is no array still goes by its iterator, which is not told if the loop is left early. */
function loop({ left, right, body }, codeOf) {
  const start = `let $$a=(${codeOf(right)}),$$t=Array.isArray($$a)?0:$$a[Symbol.iterator](),$$i=0`;
  const test = '$$t?!($$a=$$t.next()).done:$$i<$$a.length';
  const item = binding(left.declarations[0].id, '$$t?$$a.value:$$a[$$i++]', codeOf);
  return `for(${start};${test};){${left.kind} ${item};${codeOf(body)}}`;
}

/** As in `const [a, b] = [1, 2]`, which needs no array at all. */
function isPairwise({ id, init }) {
  return (
    init.type === 'ArrayExpression' &&
    init.elements.length === id.elements.length &&
    id.elements.every((each) => each?.type === 'Identifier') &&
    init.elements.every((each) => each && each.type !== 'SpreadElement')
  );
}

function unpacking(node, codeOf) {
  const { id, init } = node;
  if (!isPairwise(node)) return binding(id, `(${codeOf(init)})`, codeOf);
  return id.elements.map(({ name }, i) => `${name}=(${codeOf(init.elements[i])})`).join();
}

/** The function that writes a node anew from the code of its children, if it is one to be rewritten. */
export function rewriterOf(node) {
  if (node.type === 'ForOfStatement' && !node.await && node.left.declarations) return loop;
  const unpacks =
    node.type === 'VariableDeclarator' && node.id.type === 'ArrayPattern' && node.init;
  return unpacks && !hasRest(node.id) ? unpacking : undefined;
}
