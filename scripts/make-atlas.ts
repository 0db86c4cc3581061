import { writeFileSync } from 'node:fs';
import { writeAtlasFile } from '../src/strategies/atlas/file.ts';
import { generateLevels, type Level } from '../src/strategies/atlas/generate.ts';
import { MAX_NODES } from '../src/strategies/atlas/packed-graph.ts';

const levels: Level[] = [];
for (const level of generateLevels(MAX_NODES)) {
  const { nodes, settled, patterns } = level;
  console.log(
    `${nodes} cones: ${settled.any} α, ${patterns.any.length} patterns; ${settled.rootless} α rootless`,
  );
  levels.push(level);
}
const file = writeAtlasFile(levels);
writeFileSync(new URL('../data/atlas.bin', import.meta.url), file);
console.log(`data/atlas.bin: ${file.length} bytes`);
