import { inform, warn } from './notices.ts';

export async function copy(content: string | Blob, what: string): Promise<void> {
  try {
    if (typeof content === 'string') await navigator.clipboard.writeText(content);
    else await navigator.clipboard.write([new ClipboardItem({ [content.type]: content })]);
    inform(`${what} is copied.`);
  } catch {
    warn(`${what} could not be copied: this browser does not let the page use the clipboard.`);
  }
}
