// The command and the API share one bundle, in which a module runs only when it is first asked for.
export const cli = () => require('../../src/cli/main.ts');
export const api = () => require('../../src/index.ts');
