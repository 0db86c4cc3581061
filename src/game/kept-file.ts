// A problem file as the browser keeps it, so that it survives a reload.
export interface KeptFile {
  readonly name: string;
  readonly content: string | Uint8Array;
}

const VERSION = 1;

export const keptRecord = ({ name, content }: KeptFile) => ({ version: VERSION, name, content });

/** Undefined for anything that this version did not write. */
export function readKeptFile(record: unknown): KeptFile | undefined {
  const { version, name, content } = Object(record) as Record<string, unknown>;
  const hasContent = typeof content === 'string' || content instanceof Uint8Array;
  return version === VERSION && typeof name === 'string' && hasContent ? { name, content } : undefined;
}
