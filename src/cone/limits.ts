export const MAX_ENTRIES = 1000;
export const MAX_DIGITS = 40;
