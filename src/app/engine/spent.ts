/** A worker posts this to be replaced once its job is done. */
export const SPENT = 'spent';
