// The PostScript calculator, in which a functional shading gives the colour of each point.
type Program = (number | string | Program)[];
type Operation = (...operands: number[]) => number;

const DEGREE = Math.PI / 180;
const test =
  (holds: (a: number, b: number) => boolean): Operation =>
  (a, b) =>
    Number(holds(a, b));

/** Each takes as many operands as it has parameters. Truth is 1, and falsehood 0. */
const OPERATIONS = new Map<string, Operation>(
  Object.entries<Operation>({
    add: (a, b) => a + b,
    sub: (a, b) => a - b,
    mul: (a, b) => a * b,
    div: (a, b) => a / b,
    idiv: (a, b) => Math.trunc(a / b),
    mod: (a, b) => a % b,
    exp: (a, b) => a ** b,
    atan: (a, b) => (Math.atan2(a, b) / DEGREE + 360) % 360,
    bitshift: (a, b) => (b < 0 ? a >> -b : a << b),
    and: (a, b) => a & b,
    or: (a, b) => a | b,
    xor: (a, b) => a ^ b,
    not: (a) => Number(!a),
    neg: (a) => -a,
    abs: Math.abs,
    ceiling: Math.ceil,
    floor: Math.floor,
    round: Math.round,
    truncate: Math.trunc,
    cvi: Math.trunc,
    cvr: (a) => a,
    sqrt: Math.sqrt,
    ln: Math.log,
    log: Math.log10,
    sin: (a) => Math.sin(a * DEGREE),
    cos: (a) => Math.cos(a * DEGREE),
    eq: test((a, b) => a === b),
    ne: test((a, b) => a !== b),
    gt: test((a, b) => a > b),
    ge: test((a, b) => a >= b),
    lt: test((a, b) => a < b),
    le: test((a, b) => a <= b),
    true: () => 1,
    false: () => 0,
  }),
);
/** PDF allows a stack of 100, and no deep nesting. */
const LARGEST_STACK = 100;

function parse(text: string): Program {
  const open: Program[] = [[]];
  for (const word of text.match(/[{}]|[^\s{}]+/g) ?? []) {
    const program = open.at(-1) as Program;
    if (word === '{' && open.length < LARGEST_STACK) program.push((open[open.length] = []));
    else if (word === '}' && open.length > 1) open.pop();
    else program.push(Number.isNaN(Number(word)) ? word : Number(word));
  }
  return open[0] as Program;
}

function run(program: Program, stack: number[]): void {
  const pop = (): number => stack.pop() ?? 0;
  const take = (count: number): number[] => (count > 0 ? stack.splice(-count) : []);
  program.forEach((step, i) => {
    const operation = typeof step === 'string' && OPERATIONS.get(step);
    if (typeof step === 'number') stack.push(step);
    else if (operation) stack.push(operation(...take(operation.length)));
    else if (step === 'pop') pop();
    else if (step === 'dup') stack.push(stack.at(-1) ?? 0);
    else if (step === 'exch') stack.push(...take(2).reverse());
    else if (step === 'index') stack.push(stack.at(-1 - pop()) ?? 0);
    else if (step === 'copy' && stack.length < LARGEST_STACK) {
      const top = take(pop());
      stack.push(...top, ...top);
    } else if (step === 'roll') {
      const by = pop();
      const top = take(pop());
      const cut = ((-by % top.length) + top.length) % top.length || 0;
      stack.push(...top.slice(cut), ...top.slice(0, cut));
    } else if (step === 'if' || step === 'ifelse') {
      const branch = pop()
        ? program[i - (step === 'if' ? 1 : 2)]
        : step === 'ifelse' && program[i - 1];
      if (Array.isArray(branch)) run(branch, stack);
    }
  });
}

/** The function that a program stands for. It gives what is left on the stack. */
export function calculator(text: string): (x: number, y: number) => number[] {
  const program = parse(text);
  return (x, y) => {
    const stack = [x, y];
    run(program, stack);
    return stack;
  };
}
