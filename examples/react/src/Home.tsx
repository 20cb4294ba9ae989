import type { User } from '@latchkey/client';
import { useAction, useLatchkey } from '@latchkey/client/react';

export function Home({ user }: { user: User }) {
  const auth = useLatchkey();
  const report = useAction(async (): Promise<string> => {
    const response = await auth.fetch('/api/report');
    const { text, message } = await response.json();
    if (!response.ok) throw new Error(message);
    return text;
  });

  return (
    <>
      <h1>Hello, {user.email}</h1>
      <button onClick={report.run}>Load the report</button> <button onClick={auth.signOut}>Sign out</button>
      {report.result && <p>{report.result}</p>}
      {report.error && <p role="alert">{report.error.message}</p>}
    </>
  );
}
