import * as usersPart from '../tree/users-part.ts';

export const loadUsersPart = (): typeof usersPart => usersPart;
