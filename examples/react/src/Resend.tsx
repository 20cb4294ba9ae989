import { useAction, useLatchkey } from '@latchkey/client/react';

export function Resend({ email }: { email: string }) {
  const auth = useLatchkey();
  const { run, pending, result, error } = useAction(() => auth.resendVerification({ email }).then(() => true));
  return (
    <>
      <button onClick={run} disabled={pending}>
        Send a new code
      </button>
      {result && <p role="status">A new code is on its way.</p>}
      {error && <p role="alert">{error.message}</p>}
    </>
  );
}
