/** Stands in a formula's source where a node is that no formula can hold. */
export const EMBEDDED = '\ufffc';
