// "localhost", "app.localhost", "127.0.0.1", "[::1]" and "0.0.0.0".
const OWN_MACHINE = /^(?:(?:.+\.)?localhost\.?|127(?:\.\d+){3}|\[::1?\]|0\.0\.0\.0)$/;

/** Why no other machine can open this address, if none can. */
export function whyUnreachable({
  protocol,
  hostname,
}: Pick<URL, 'protocol' | 'hostname'>): string | undefined {
  const cure =
    'Run “tower-tycoon --host” and open the network address that it prints, or put the app on a web site.';
  if (!protocol.startsWith('http')) return `Only this machine can open this address: it is a file. ${cure}`;
  if (OWN_MACHINE.test(hostname)) return `Only this machine can open this address. ${cure}`;
  return undefined;
}
