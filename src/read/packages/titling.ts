import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';

function bindTitling(latex: Latex): void {
  latex.defineLengths('droptitle');
  latex.defineMacros({ thetitle: '\\@title', theauthor: '\\@author', thedate: '\\@date' });
  // A title's parts are lines, which the writers centre. One of a pair of hooks may be left as the
  // package has it, so their environments begin no groups.
  latex.defineCommand('@titlecode', ['tokens'], (hook) => {
    latex.defineCommand('begin', ['string'], (name) => {
      if (name === 'tabular') latex.read(['optional', 'tokens']);
      else if (name !== 'center') latex.leaveOut(`the environment ${name} around a title`, 'look');
    });
    latex.ignore('end', ['tokens']);
    latex.push(hook, '\\let\\begin\\@titlebegin\\let\\end\\@titleend');
  });
  for (const part of ['title', 'author', 'date']) {
    latex.defineMacros({
      [`@pre${part}`]: '',
      [`@post${part}`]: '',
      [`pre${part}#1`]: `\\def\\@pre${part}{#1}`,
      [`post${part}#1`]: `\\def\\@post${part}{#1}`,
    });
  }
  latex.defineMacros({
    '@titleform#1':
      '\\maketitlehooka\\par\\@titlepart\\@pretitle{#1}\\@posttitle\\par\\maketitlehookb',
    '@authorform#1': '\\@titlepart\\@preauthor{#1}\\@postauthor',
    '@dateform#1':
      '\\maketitlehookc\\par\\@titlepart\\@predate{#1}\\@postdate\\par\\maketitlehookd',
    '@titlepart#1#2#3': '{\\@titlecode#1#2\\@titlecode#3}',
  });
  latex.alias('@titlebegin', 'begin');
  latex.alias('@titleend', 'end');
  for (const hook of 'abcd') latex.setMacro(`maketitlehook${hook}`, []);
}

export const titling: PackageEntry = {
  files: 'titling.sty',
  state: 'bound',
  binding: bindTitling,
  leavesOut: 'A title is always centred.',
};
