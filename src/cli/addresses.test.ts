import { expect, test } from 'vitest';
import { addressToBind, greeting } from './addresses.ts';

const loopback = { address: '127.0.0.1', family: 'IPv4', internal: true };
// Addresses that are reserved for documentation. Nothing here opens a socket.
const wifi = [
  { address: '192.0.2.7', family: 'IPv4', internal: false },
  { address: '2001:db8::7', family: 'IPv6', internal: false },
];

test('the app stays on loopback unless it is asked', () => {
  expect(addressToBind(undefined)).toBe('127.0.0.1');
  expect(addressToBind('localhost')).toBe('127.0.0.1');
  expect(addressToBind(true)).toBe('0.0.0.0');
  expect(addressToBind('::1')).toBe('::1');
});

test('a host that is no address is refused, and not looked up', () => {
  expect(() => addressToBind('solve')).toThrow(/IP address of this machine.*solve/);
  expect(() => addressToBind('')).toThrow(/IP address/);
});

test('on every address, the greeting lists those that others can open', () => {
  const lines = greeting({ address: '0.0.0.0', port: 80 }, () => ({ lo: [loopback], wifi })).split('\n');
  expect(lines[0]).toBe('Tower Tycoon is at http://127.0.0.1:80/');
  expect(lines.slice(2)).toEqual(['  http://192.0.2.7:80/']);
  expect(greeting({ address: '0.0.0.0', port: 80 }, () => ({ lo: [loopback] }))).toMatch(/no network/);
});

test('on one address, the greeting names that one', () => {
  expect(greeting({ address: '::1', port: 80 }, () => ({ wifi }))).toBe(
    'Tower Tycoon is at http://[::1]:80/',
  );
});
