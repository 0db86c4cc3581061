import { writeFileSync } from 'node:fs';
import { writeAtlasFile } from '../minimality/atlas/file.ts';
import { generateLevels, type Level } from '../minimality/atlas/generate.ts';
import { MAX_NODES } from '../minimality/atlas/packed-graph.ts';

const levels: Level[] = [];
for (const level of generateLevels(MAX_NODES)) {
  const { nodes, settled, patterns } = level;
  console.log(
    `${nodes} cones: ${settled.any} α, ${patterns.any.length} patterns; ${settled.rootless} α rootless`,
  );
  levels.push(level);
}
const file = writeAtlasFile(levels);
writeFileSync(new URL('../minimality/atlas/atlas.bin', import.meta.url), file);
console.log(`atlas.bin: ${file.length} bytes`);
