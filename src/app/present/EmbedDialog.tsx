import { copy } from '../state/clipboard.ts';
import { addressOf } from '../state/links.ts';
import { SharedLink } from './SharedLink.tsx';

const WIDTH = 800;
const HEIGHT = 500;

function frameFor(address: string): string {
  const source = address.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;');
  const style = 'max-width: 100%; border: 1px solid #ccc';
  return `<iframe src="${source}" title="Tower Tycoon" width="${WIDTH}" height="${HEIGHT}" style="${style}" allowfullscreen></iframe>`;
}

function Frame({ link }: { link: string }) {
  const address = addressOf(`embed=1&${link}`);
  const html = frameFor(address);
  return (
    <>
      <p>The frame shows only the picture and its stepper. Paste this into a page or a slide.</p>
      <textarea
        readOnly
        rows={6}
        aria-label="The frame’s HTML"
        value={html}
        onFocus={({ target }) => target.select()}
      />
      <div className="row">
        <button type="button" className="primary" onClick={() => copy(html, 'The frame')}>
          Copy the frame
        </button>
        <button type="button" onClick={() => copy(address, 'The address')}>
          Copy only its address
        </button>
        <a href={address} target="_blank" rel="noreferrer">
          Preview
        </a>
      </div>
    </>
  );
}

export default function EmbedDialog() {
  return <SharedLink title="Embed this">{(link) => <Frame link={link} />}</SharedLink>;
}
