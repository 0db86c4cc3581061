// Vite lists the licences of the packages in the main bundle. This adds what it cannot see: the packages of
// the worker, the fonts that the styles name, and what is compiled into the solver's WebAssembly.
import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

export const LICENCE_FILE = 'licences.md';

/** The folder of the innermost package: "/a/node_modules/@b/c" in "/a/node_modules/@b/c/d.js". */
const PACKAGE_FOLDER = /^(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+/;

/** As the paths inside cvxjs 0.1.4's WebAssembly name them. */
const SOLVER = `
## Clarabel - 0.9.0 (Apache-2.0)

The solver of Paul Goulart and Yuwen Chen, https://github.com/oxfordcontrol/Clarabel.rs, compiled to
WebAssembly in cvxjs. The text of its licence is the one under cvxjs. That build also holds the Rust crate
amd 0.2.2 (BSD-3-Clause), and dlmalloc, hashbrown, lazy_static, once_cell, serde_json, serde-wasm-bindgen,
wasm-bindgen and web-time.
`;

function sectionOf(folder: string): { heading: string; text: string } {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  // LICENSE, licence.md or LICENSE-MIT.
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file ? readFileSync(join(folder, file), 'utf8').trim() : '';
  return { heading: `## ${name} - ${version} (${license})`, text };
}

/** One plugin for each worker's build, and one for the main build, which writes what they all found. */
export function licences(): { collect: () => Plugin; write: Plugin } {
  const folders = new Set<string>();
  const collect = (): Plugin => ({
    name: 'collect-licences',
    generateBundle(_, bundle) {
      const sources = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' ? file.moduleIds : file.originalFileNames,
      );
      for (const source of sources) {
        const folder = PACKAGE_FOLDER.exec(source.replaceAll('\\', '/'))?.[0];
        if (folder && !folder.startsWith('\0')) folders.add(folder);
      }
    },
  });
  const write: Plugin = {
    ...collect(),
    writeBundle({ dir }) {
      const path = join(dir!, LICENCE_FILE);
      const listed = readFileSync(path, 'utf8');
      const sections = new Map(
        [...folders]
          .sort()
          .map(sectionOf)
          .map(({ heading, text }) => [heading, text]),
      );
      const missing = [...sections].filter(([heading]) => !listed.includes(heading));
      appendFileSync(path, missing.map(([heading, text]) => `\n${heading}\n\n${text}\n`).join('') + SOLVER);
    },
  };
  return { collect, write };
}
