import { Ring } from './Marks.tsx';

const Sample = ({ isClosable }: { isClosable: boolean }) => (
  <svg viewBox="-12 -12 24 24" aria-hidden>
    <Ring at={[0, 0]} isClosable={isClosable} />
  </svg>
);

export function Legend({ isPlaying }: { isPlaying: boolean }) {
  return (
    <div className={isPlaying ? 'points-legend' : 'points-legend idle'}>
      <small>
        <Sample isClosable={false} /> a new point
      </small>
      <small>
        <Sample isClosable /> one that can then be closed with no more
      </small>
      <small id="points-keys">
        Space: next marked line
        <br />
        Arrows: any dot
        <br />
        Enter: choose
      </small>
    </div>
  );
}
