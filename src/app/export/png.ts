import { InputError } from '../../cone/input-error.ts';

/** Within what every browser allows a canvas. */
const MOST_PIXELS = 16e6;
const LONGEST_SIDE = 16_000;
const USUAL_SCALE = 3;

export const imageUrl = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;

export async function pngOf(svg: string): Promise<Blob> {
  const image = Object.assign(new Image(), { src: imageUrl(svg) });
  await image.decode();
  const { width, height } = image;
  const scale = Math.min(
    USUAL_SCALE,
    Math.sqrt(MOST_PIXELS / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );
  if (scale < 0.5)
    throw new InputError('This picture is too large to be legible as a PNG. Export it as SVG.');
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
