import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../shared/IconButton.tsx';
import type { Camera } from './useCamera.ts';

interface Props {
  readonly camera: Camera;
  /** What the picture is of. */
  readonly noun: string;
  readonly children?: ReactNode;
}

export function CameraButtons({ camera, noun, children }: Props) {
  return (
    <div className="camera">
      {children}
      <IconButton icon={ZoomOut} label="Zoom out" className="roomy" onClick={() => camera.zoom(-1)} />
      <IconButton icon={ZoomIn} label="Zoom in" className="roomy" onClick={() => camera.zoom(1)} />
      <IconButton icon={Maximize} label={`Fit the whole ${noun}`} onClick={camera.fit} />
    </div>
  );
}
