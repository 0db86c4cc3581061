// Paper has another shape than the window, and no script runs while it is laid out.

/** Until the printing ends, each picture scales what it shows now to the room that it gets. */
export function fitPicturesToPaper(): void {
  for (const picture of document.querySelectorAll<SVGSVGElement>('main svg:not([viewBox])')) {
    picture.setAttribute('viewBox', `0 0 ${picture.clientWidth} ${picture.clientHeight}`);
    addEventListener('afterprint', () => picture.removeAttribute('viewBox'), { once: true });
  }
}
