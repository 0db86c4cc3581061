import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { InputError } from '../cone/input-error.ts';

const USUAL_PORT = 4173;
const MAX_PORT = 65_535;

/** Serves the built page on loopback. sirv lists the folder once, and answers for those files alone. */
export async function serve(port: number | undefined): Promise<void> {
  if (port !== undefined && port > MAX_PORT) throw new InputError(`--port must be at most ${MAX_PORT}.`);
  const files = sirv(fileURLToPath(new URL(/* @vite-ignore */ '../dist', import.meta.url)), { etag: true });
  const server = createServer((request, response) => files(request, response));
  const listen = (wanted: number) =>
    new Promise<NodeJS.ErrnoException | void>((settle) =>
      server.once('error', settle).listen(wanted, '127.0.0.1', settle),
    );

  let error = await listen(port ?? USUAL_PORT);
  if (error && port === undefined) error = await listen(0);
  if (error) {
    const cause = error.code === 'EADDRINUSE' ? 'it is in use' : error.message;
    throw new InputError(`Cannot listen on port ${port}: ${cause}. Choose another with --port.`);
  }
  console.log(`Tower Tycoon is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
}
