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

/** A speaker's captions come here too, so TeX may not link, load, style or grow without bound. */
const OPTIONS = { throwOnError: false, strict: false, trust: false, maxSize: 5, maxExpand: 1000 };

/** Typeset maths, with MathML for screen readers. */
export const Tex = memo(function Tex({ children, display = false }: { children: string; display?: boolean }) {
  const { renderToString } = useKatex();
  useEffect(() => {
    if (!renderToString) void firstPicture.then(load);
  }, [renderToString]);
  const __html = renderToString?.(children, { ...OPTIONS, displayMode: display }) ?? '&nbsp;';
  return (
    <span
      className={display ? 'tex-display' : 'tex'}
      tabIndex={display ? 0 : undefined}
      dangerouslySetInnerHTML={{ __html }}
    />
  );
});
