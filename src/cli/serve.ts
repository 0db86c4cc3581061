import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { InputError } from '../cone/input-error.ts';
import { addressToBind, greeting } from './addresses.ts';

const USUAL_PORT = 4173;
const MAX_PORT = 65_535;

export interface ServeOptions {
  readonly port?: number;
  /** True for every address of this machine. Loopback, if absent. */
  readonly host?: string | true;
}

function refusal(error: NodeJS.ErrnoException, address: string, port: number): InputError {
  if (error.code === 'EADDRNOTAVAIL')
    return new InputError(`${address} is not an address of this machine. --host alone takes all of them.`);
  const cause = error.code === 'EADDRINUSE' ? 'it is in use' : error.message;
  return new InputError(`Cannot listen on port ${port}: ${cause}. Choose another with --port.`);
}

/** Serves the built page. sirv lists the folder once, and answers for those files alone. */
export async function serve({ port, host }: ServeOptions): Promise<void> {
  if (port !== undefined && port > MAX_PORT) throw new InputError(`--port must be at most ${MAX_PORT}.`);
  const address = addressToBind(host);
  const files = sirv(fileURLToPath(new URL(/* @vite-ignore */ '../dist', import.meta.url)), { etag: true });
  const server = createServer((request, response) => files(request, response));
  const listen = (wanted: number) =>
    new Promise<NodeJS.ErrnoException | void>((settle) =>
      server.once('error', settle).listen(wanted, address, settle),
    );

  let error = await listen(port ?? USUAL_PORT);
  if (error && port === undefined) error = await listen(0);
  if (error) throw refusal(error, address, port ?? USUAL_PORT);
  console.log(greeting(server.address() as AddressInfo, networkInterfaces));
}
