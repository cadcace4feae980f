import * as configFile from './config-file.ts';

export const loadConfigFile = (): typeof configFile => configFile;
