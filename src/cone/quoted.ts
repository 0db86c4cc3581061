const MAX_SHOWN = 44;

/** A piece of the user's text, short enough for a message. */
export function quoted(text: string): string {
  const shown = text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
  return `“${shown.replace(/\p{Cc}/gu, ' ')}”`;
}
