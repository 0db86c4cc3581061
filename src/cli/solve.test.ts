import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Command } from 'commander';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { InputError } from '../cone/input-error.ts';
import { EIGHTH_ROOT } from '../testing/solving.ts';
import { addLowerCommand } from './lower.ts';
import { addSolveCommand } from './solve.ts';

const folder = mkdtempSync(join(tmpdir(), 'tower-tycoon-'));
const file = join(folder, 'problem.cbf');

afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

function run(command: string, content: string | Uint8Array, ...options: string[]) {
  writeFileSync(file, content);
  const printed = { output: '', notices: '' };
  vi.spyOn(process.stdout, 'write').mockImplementation((text) => Boolean((printed.output += text)));
  vi.spyOn(console, 'error').mockImplementation((text) => (printed.notices += `${text}\n`));
  const program = new Command().exitOverride();
  addSolveCommand(program);
  addLowerCommand(program);
  program.parse([command, file, ...options], { from: 'user' });
  return printed;
}

test('solve prints text, with the log where there is one', () => {
  const { output, notices } = run('solve', EIGHTH_ROOT, '--direct');
  expect(output).toMatch(/^Status: optimal .*\nObjective: 1\.59553436\n/);
  expect(output).toContain('P(1, 7) at CON 0, as 3 cones');
  expect(output).toContain('Direct solve without towers: it agrees');
  expect(notices).toBe('');
  expect(run('solve', EIGHTH_ROOT, '--solver', 'traced').output).toMatch(
    /^ITE +PFEAS +DFEAS +GFEAS +PRSTATUS +POBJ +DOBJ +MU +TIME\n/,
  );
});

test('solve prints one line of JSON, also for a gzipped file', () => {
  const { output } = run(
    'solve',
    gzipSync(EIGHTH_ROOT),
    '--format',
    'json',
    '--strategy',
    'tower-of-variables',
  );
  expect(output.trim()).not.toContain('\n');
  expect(JSON.parse(output)).toMatchObject({
    status: 'optimal',
    objective: expect.closeTo(1.59553436, 8),
    x: [expect.closeTo(1.59553436, 8)],
    rowDuals: [0.004749, 1.39609, -1].map((dual) => expect.closeTo(dual, 5)),
    variableDuals: [0],
    secondOrderCones: 7,
  });
});

test('an approximation of α is shown with its error', () => {
  const text = EIGHTH_ROOT.replace('\n7\n', `\n${Math.PI}\n`);
  const { output, notices } = run('solve', text, '--tolerance', '1e-4');
  expect(output).toMatch(/P\(7, 22\) .*\n.*approximation: each αᵢ\/S is off by at most 7\.4e-5/);
  expect(notices).toContain('7.4e-5');
  expect(run('lower', text, '--tolerance', '1e-4').notices).toBe(notices);
});

test('an infeasible problem is no error, and comes with its proof', () => {
  const { output } = run('solve', EIGHTH_ROOT.replace('42', '-1'));
  expect(output).toMatch(/^Status: infeasible[^]*row duals = \(/);
});

test('what lower prints, solve takes', () => {
  const { output } = run('lower', EIGHTH_ROOT);
  expect(output).not.toContain('POW');
  expect(run('solve', output).output).toMatch(/Objective: 1\.5955343[56]/);
});

test('a cone without a dual is named so, in text and in JSON', () => {
  const text = EIGHTH_ROOT.replace('42', '0');
  expect(run('solve', text).output).toMatch(/Objective: 0\n[^]*hold x1 at zero[^]*No dual exists/);
  const { powerCones } = JSON.parse(run('solve', text, '--format', 'json').output);
  expect(powerCones).toMatchObject([{ heldAtZero: [0], dualExists: false }]);
});

test.each(['solve', 'lower'])('%s turns a bad file into a plain message', (command) => {
  expect(() => run(command, 'hello')).toThrow(InputError);
});
