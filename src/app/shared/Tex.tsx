import { memo, useEffect } from 'react';
import { create } from 'zustand';
import { firstPicture } from './first-picture.ts';

type Katex = typeof import('./katex.ts');

/** KaTeX is as large as the rest of the page, so it loads after the first picture. */
const useKatex = create<Partial<Katex>>(() => ({}));

const load = () =>
  void import('./katex.ts').then(
    ({ renderToString }) => useKatex.setState({ renderToString }),
    () => {},
  );

/** Typeset maths, with MathML for screen readers. Only the app's own TeX comes here, never the user's text. */
export const Tex = memo(function Tex({ children, display = false }: { children: string; display?: boolean }) {
  const { renderToString } = useKatex();
  useEffect(() => {
    if (!renderToString) void firstPicture.then(load);
  }, [renderToString]);
  const __html =
    renderToString?.(children, { displayMode: display, throwOnError: false, strict: false }) ?? '&nbsp;';
  return (
    <span
      className={display ? 'tex-display' : 'tex'}
      tabIndex={display ? 0 : undefined}
      dangerouslySetInnerHTML={{ __html }}
    />
  );
});
