import { useMemo } from 'react';
import { encode } from 'uqr';
import { grouped } from '../../cone/counted.ts';
import { addressOf } from '../state/links.ts';
import { SharedLink } from './SharedLink.tsx';

/** The bytes that the largest QR code holds. */
const MOST_BYTES = 2953;
/** Past this, the squares are too fine for a phone at the back of a room. */
const MOST_FOR_A_ROOM = 600;
/** The margin that the standard asks for, in squares. */
const BORDER = 4;

function QrCode({ address }: { address: string }) {
  const { size, data } = useMemo(() => encode(address, { ecc: 'L', border: BORDER }), [address]);
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg className="qr" viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code of the link">
      <path d={squares.join('')} />
    </svg>
  );
}

function Code({ link }: { link: string }) {
  const address = new URL(addressOf(link)).href;
  if (address.length > MOST_BYTES)
    return (
      <p className="fault">
        This link has {grouped(address.length)} characters, and a QR code holds at most {grouped(MOST_BYTES)}.
      </p>
    );
  return (
    <>
      <QrCode address={address} />
      <p className="address">{address.split('#')[0]}</p>
      {address.length > MOST_FOR_A_ROOM && (
        <small>The link is long, so a phone must be close to read it.</small>
      )}
    </>
  );
}

export default function QrDialog() {
  return <SharedLink title="Follow on your phone">{(link) => <Code link={link} />}</SharedLink>;
}
