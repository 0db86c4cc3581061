import { createElement } from 'react';
import type { Paint, Shape } from '../../drawing/shapes.ts';
import { svgElement } from '../../drawing/svg-attributes.ts';

const onScreen = (paint: Paint): string => (paint.startsWith('#') ? paint : `var(--${paint})`);

export function Shapes({ shapes }: { shapes: readonly Shape[] }) {
  return shapes.map((shape, key) => {
    const { tag, attributes, spans } = svgElement(shape, onScreen);
    const content = spans?.map((span, i) => (
      <tspan key={i} {...span.attributes}>
        {span.text}
      </tspan>
    ));
    return createElement(tag, { key, ...attributes }, content);
  });
}
