import { expect, test } from 'vitest';
import { readBody } from '../../support/latex.ts';

const NOTICE = String.raw`\ExplSyntaxOn
  \NewTemplateType { notice } { 1 }
  \DeclareTemplateInterface { notice } { plain } { 1 }
    { open : tokenlist = ( , close : tokenlist = \KeyValue { open } , times : integer = 1 ,
      loud : boolean = false , end : choice { stop , none } = none , mark : function { 1 } = #1 }
  \DeclareTemplateCode { notice } { plain } { 1 }
    { open = \l_open_tl , close = \l_close_tl , times = \l_times_int , loud = \l_loud_bool ,
      end = { stop = \def \stop { . } , none = \def \stop { } } , mark = \mark:n }
    { \l_open_tl \prg_replicate:nn \l_times_int { \mark:n {#1} } \bool_if:NT \l_loud_bool ! \l_close_tl \stop }
  \ExplSyntaxOff`;

function textOf(body, preamble = '') {
  const { text, ids } = readBody(body, preamble);
  expect(ids).toEqual([]);
  return text;
}

test('an instance has its template’s defaults and its own values', () => {
  const body = String.raw`\DeclareInstance{notice}{twice}{plain}{open=*, times=2, loud, end=stop}
    \UseInstance{notice}{twice}{a} \UseTemplate{notice}{plain}{close=), mark=#1#1-}{b}`;
  expect(textOf(body, NOTICE)).toBe('*aa!*. (bb-)');
});

test('new defaults do not reach an instance that exists', () => {
  const body = String.raw`\DeclareInstance{notice}{old}{plain}{}\EditTemplateDefaults{notice}{plain}{open=/}%
    \DeclareInstance{notice}{new}{plain}{}\EditInstance{notice}{old}{times=3}%
    \UseInstance{notice}{old}{a} \UseInstance{notice}{new}{b} \IfInstanceExistsTF{notice}{none}{Y}{N}`;
  expect(textOf(body, NOTICE)).toBe('(aaa( /b/ N');
});

test('keys that a template lacks are reported, or handed on', () => {
  const body = String.raw`\SetKnownTemplateKeys{notice}{plain}{open=x, size=9}\UnusedTemplateKeys`;
  expect(textOf(body, NOTICE)).toBe('size=9');
  const { messages } = readBody('\\UseTemplate{notice}{plain}{size=9}{a}', NOTICE);
  expect(messages[0].reason).toContain('has no key “size”');
});

test('a socket runs the plug that is in it until the group ends', () => {
  const preamble = String.raw`\NewSocket{pair}{2}\NewSocket{one}{1}\NewSocketPlug{pair}{swap}{#2#1}`;
  const body = String.raw`{\AssignSocketPlug{pair}{swap}\UseSocket{pair}ab}\UseSocket{pair}cd\UseSocket{one}e%
    \IfSocketPlugAssignedTF{pair}{noop}{Y}{N}`;
  expect(textOf(body, preamble)).toBe('baeY');
});

test('a property is known before and after the place that records it', () => {
  const preamble = String.raw`\def\depth{3}\NewProperty{depth}{now}{?}{\depth}`;
  const body = String.raw`\RefProperty{buoy}{depth}\def\depth{7}\RecordProperties{buoy}{depth}\def\depth{9}%
    \RefProperty{buoy}{depth}\RefProperty[-]{none}{depth}`;
  expect(textOf(body, preamble)).toBe('77-');
});

test('code can be added to a built-in command as to a token list', () => {
  const preamble = String.raw`\ExplSyntaxOn \tl_put_right:Nn \textbullet { ! } \ExplSyntaxOff`;
  expect(textOf('\\textbullet', preamble)).toBe('•!');
});
