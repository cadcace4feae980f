// LaTeX's sockets: places in code that run whichever plug has been put in.
import { withSlots, type Meaning } from '../../tex/meanings.ts';
import { cs, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { code } from '../framework/code.ts';
import type { Module } from '../framework/table.ts';
import { declareInterface } from './interface.ts';

const INTERFACE = {
  NewSocket: 'socket_new:nn',
  NewSocketPlug: 'socket_new_plug:nnn',
  AssignSocketPlug: 'socket_assign_plug:nn',
  UseSocket: 'socket_use:nw',
  'ShowSocket LogSocket': 'socket_log:n',
};

const TESTS = {
  IfSocketExists: 'socket_if_exist:n',
  IfSocketPlugExists: 'socket_if_plug_exist:nn',
  IfSocketPlugAssigned: 'socket_if_plug_assigned:nn',
};

/** The kernel's own, in its output routine. */
const PAGE_SOCKET = /^build\/(?:column|page)\//;

export const declare: Module = (define, x) => {
  const inputs = new Map<string, number>();
  // Plugs, and the name of the one that is in, are macros, so that groups restore them.
  const plugOf = (socket: string, plug: string): Token => cs(`socket ${socket} plug ${plug}`);
  const choiceOf = (socket: string): Token => cs(`socket ${socket}`);
  const assigned = (socket: string): string =>
    inputs.has(socket) ? x.text(x.value(choiceOf(socket))) : '';

  function setPlug(socket: string, plug: string, body: Tokens, global = false): void {
    const count = inputs.get(socket);
    if (count === undefined) return x.misuse(`the socket “${socket}” has not been declared`);
    const delimiters = Array.from({ length: count + 1 }, () => []);
    const macro: Meaning = {
      kind: 'macro',
      text: { delimiters, body: withSlots(body, count) },
      long: true,
    };
    x.assign(plugOf(socket, plug), macro, global);
  }

  function create(socket: string, count: number, identity: string): void {
    if (inputs.has(socket)) return x.misuse(`the socket “${socket}” exists already`);
    inputs.set(socket, Math.max(0, Math.min(count, 9)));
    setPlug(socket, 'noop', [], true);
    if (identity) setPlug(socket, 'identity', code(identity), true);
    x.set(choiceOf(socket), stringTokens(identity ? 'identity' : 'noop'), true);
  }

  function use(name: Tokens): Tokens {
    const socket = x.name(name);
    if (inputs.has(socket)) return [plugOf(socket, assigned(socket))];
    x.misuse(`the socket “${socket}” has not been declared`);
    return [];
  }

  define.expandables({ 'socket_use_expandable:nw': use });
  define.commands({
    'socket_new:nn': (name, given) => {
      const count = x.int(given);
      create(x.name(name), count, count === 1 ? '#1' : '');
    },
    'socket_new_plug:nnn socket_set_plug:nnn': (name, plug, body) =>
      setPlug(x.name(name), x.name(plug), body),
    'socket_assign_plug:nn': (name, given) => {
      const [socket, plug] = [x.name(name), x.name(given)];
      if (x.exists(plugOf(socket, plug))) x.set(choiceOf(socket), stringTokens(plug));
      else if (PAGE_SOCKET.test(socket)) x.latex.leaveOut(`the plug of ${socket}`, 'look');
      else x.misuse(`the socket “${socket}” has no plug “${plug}”`);
    },
    'socket_use:nw': use,
    'socket_get_plug:nN': (name, variable) => x.set(variable, stringTokens(assigned(x.name(name)))),
    'socket_show:n socket_log:n': (name) =>
      x.log(
        `Socket ${x.name(name)}: ${inputs.get(x.name(name))} inputs, plug ${assigned(x.name(name))}`,
      ),
    'socket_debug_on: socket_debug_off: DebugSocketsOn DebugSocketsOff': () => {},
  });
  define.conditionals({
    'socket_if_exist:n': (name) => inputs.has(x.name(name)),
    'socket_if_plug_exist:nn': (name, plug) => x.exists(plugOf(x.name(name), x.name(plug))),
    'socket_if_plug_assigned:nn': (name, plug) => assigned(x.name(name)) === x.name(plug),
  });
  define.aliases({
    'socket_use:n socket_use:nn socket_use:nnn socket_use:nnnn': 'socket_use:nw',
    'socket_use_expandable:n': 'socket_use_expandable:nw',
  });
  declareInterface(define, INTERFACE, TESTS);

  // Sidehead tags its PDF from the tree, so LaTeX's tagging is off: such a socket keeps only its text.
  const untagged = (name: Tokens): Tokens => {
    const count = inputs.get(`tagsupport/${x.name(name)}`) ?? 0;
    return count === 0 ? [] : code(count === 1 ? '\\use_none:n' : '\\use_ii:nn');
  };
  define.macros({ 'NewTaggingSocket|#1': '\\socket_new:nn { tagsupport/#1 }' });
  define.macros({
    'NewTaggingSocketPlug|#1': '\\socket_new_plug:nnn { tagsupport/#1 }',
    'AssignTaggingSocketPlug|#1': '\\socket_assign_plug:nn { tagsupport/#1 }',
  });
  define.expandables({ 'tag_socket_use_expandable:n': untagged });
  define.macros({ 'tag_socket_use:n tag_socket_use:nn': '', 'tag_socket_use:nnn': '#3' });
  define.aliases({ 'UseTaggingSocket UseExpandableTaggingSocket': 'tag_socket_use_expandable:n' });
};
