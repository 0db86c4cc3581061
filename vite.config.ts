import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

// The export map of cvxjs hides the folder that holds Clarabel.
const clarabel = fileURLToPath(new URL('node_modules/cvxjs/wasm/pkg/web', import.meta.url));

export default defineConfig({
  base: './',
  plugins: [react()],
  resolve: { alias: { 'clarabel-web': clarabel } },
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000, server: { deps: { inline: [/cvxjs/] } } },
});
