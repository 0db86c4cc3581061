// Files, into and out of the page.
import { checkBytes } from '../../formats/cbf/limits.ts';

const REVOKE_MILLISECONDS = 60_000;

export function download(name: string, content: string | Blob, type = 'text/plain'): void {
  const href = URL.createObjectURL(content instanceof Blob ? content : new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), REVOKE_MILLISECONDS);
}

/** A file above the limit is refused before it is read. */
export async function bytesOf(file: File): Promise<Uint8Array> {
  checkBytes(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

export function chooseFile(onChosen: (file: File) => unknown): void {
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  input.onchange = () => input.files?.[0] && onChosen(input.files[0]);
  input.click();
}
