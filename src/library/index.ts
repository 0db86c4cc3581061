export { readAlpha } from '../cone/read-alpha.ts';
