// Browsers offer navigator.clipboard only over https and on this machine, and a classroom is served over http.
import { download } from '../shared/transfer.ts';
import { inform, warn } from './notices.ts';

/** The way from before navigator.clipboard. False if the browser refuses. */
function copyBySelecting(text: string): boolean {
  const focused = document.activeElement;
  const field = Object.assign(document.createElement('textarea'), {
    value: text,
    readOnly: true,
    className: 'unseen',
  });
  // While a dialog is open, nothing outside it can be selected.
  (document.querySelector('dialog[open]') ?? document.body).append(field);
  field.focus({ preventScroll: true });
  field.setSelectionRange(0, text.length);
  const isCopied = document.execCommand('copy');
  field.remove();
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  return isCopied;
}

async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelecting(text);
  }
}

/** `what` starts a sentence: "The link". */
export async function copy(text: string, what: string): Promise<void> {
  const isCopied = await copyText(text);
  if (isCopied) return inform(`${what} is copied.`);
  warn(`${what} could not be copied: this browser does not let the page use the clipboard.`, {
    label: 'Save as a file',
    run: () => download('tower-tycoon.txt', text),
  });
}

/** Takes the picture while it is still being drawn, since Safari allows a copy only during the click. */
export async function copyPng(png: Promise<Blob>, fileName: string): Promise<void> {
  try {
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]);
    inform('The picture is copied.');
  } catch {
    await png.then((picture) => {
      download(fileName, picture);
      inform(`This browser does not let the page copy a picture, so it was saved as ${fileName}.`);
    }, warn);
  }
}
