import { useVerification, verifyTower } from '../state/verification.ts';

/** For a tower that is finished, but that the verifier has not passed. */
export function UnverifiedLine() {
  const { state, cause } = useVerification();
  if (state === 'checking') return <p>Verifying the tower…</p>;
  const isFaulty = state === 'faulty';
  return (
    <>
      <p className="fault" role="alert">
        {isFaulty ? 'This tower did not pass the verifier.' : 'This tower could not be checked.'} {cause}
      </p>
      {!isFaulty && (
        <button type="button" onClick={verifyTower}>
          Try again
        </button>
      )}
    </>
  );
}
