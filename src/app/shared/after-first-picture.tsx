import { useEffect, type ComponentType, type ReactNode } from 'react';
import { create } from 'zustand';
import { firstPicture } from './first-picture.ts';

interface Loading {
  readonly Loaded?: ComponentType;
  readonly fault?: unknown;
}

/**
 * A component that is fetched once the first picture is on the screen. Until then `placeholder` keeps its room.
 * React's `lazy` would fetch it at once, and then hold it back for 300 ms.
 */
export function afterFirstPicture(load: () => Promise<ComponentType>, placeholder: ReactNode): ComponentType {
  const useLoading = create<Loading>(() => ({}));
  const start = () =>
    firstPicture.then(load).then(
      (Loaded) => useLoading.setState({ Loaded }),
      (fault) => useLoading.setState({ fault }),
    );
  return function AfterFirstPicture() {
    const { Loaded, fault } = useLoading();
    useEffect(() => {
      if (!Loaded) void start();
    }, [Loaded]);
    if (fault) throw fault;
    return Loaded ? <Loaded /> : placeholder;
  };
}
