import { words, type PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

const LETTERS = `alphaα betaβ gammaγ deltaδ epsilonϵ varepsilonε zetaζ etaη thetaθ varthetaϑ iotaι kappaκ
  lambdaλ muμ nuν xiξ piπ varpiϖ rhoρ varrhoϱ sigmaσ varsigmaς tauτ upsilonυ phiϕ varphiφ chiχ psiψ omegaω`;
const CAPITALS = 'Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega';

function bindUpgreek(latex: Latex): void {
  for (const entry of words(LETTERS))
    latex.defineCommand(`up${entry.slice(0, -1)}`, [], () => latex.tree.text(entry.slice(-1)));
  for (const name of words(CAPITALS)) latex.alias(`Up${name.toLowerCase()}`, name);
}

export const upgreek: PackageEntry = { files: 'upgreek.sty', state: 'bound', binding: bindUpgreek };
