/** tower-1-7.svg, but tower_1_7.py, since Python cannot import a name with a hyphen. */
export const fileNameOf = (stem: string, extension: string): string =>
  `${extension === 'py' ? stem.replaceAll('-', '_') : stem}.${extension}`;
