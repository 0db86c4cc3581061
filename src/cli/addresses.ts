// Where the app is served, and what to tell the user about it.
import { isIP } from 'node:net';
import type { networkInterfaces } from 'node:os';
import { InputError } from '../cone/input-error.ts';
import { quoted } from '../cone/quoted.ts';

const LOOPBACK = '127.0.0.1';
const EVERY_ADDRESS = '0.0.0.0';

export function addressToBind(host: string | true | undefined): string {
  if (host === undefined || host === 'localhost') return LOOPBACK;
  if (host === true) return EVERY_ADDRESS;
  if (isIP(host)) return host;
  throw new InputError(`--host takes an IP address of this machine, or nothing, and not ${quoted(host)}.`);
}

const urlOf = (address: string, port: number): string =>
  `http://${isIP(address) === 6 ? `[${address}]` : address}:${port}/`;

export function greeting(
  { address, port }: { address: string; port: number },
  listInterfaces: typeof networkInterfaces,
): string {
  if (address !== EVERY_ADDRESS && address !== '::') return `Tower Tycoon is at ${urlOf(address, port)}`;
  const local = `Tower Tycoon is at ${urlOf(LOOPBACK, port)}`;
  const shared = Object.values(listInterfaces())
    .flatMap((entries) => entries ?? [])
    .filter((entry) => entry.family === 'IPv4' && !entry.internal)
    .map((entry) => `  ${urlOf(entry.address, port)}`);
  if (shared.length === 0) return `${local}\nThis machine is on no network, so nobody else can open it.`;
  return [
    local,
    'Anyone on your network can open it too. Use this address yourself, so that links and QR codes work for them:',
    ...shared,
  ].join('\n');
}
