import { isLatchkeyError, type SigninStep } from '@latchkey/client';
import { useLatchkey } from '@latchkey/client/react';
import { useState } from 'react';
import { Field, Form } from './Form';
import { Resend } from './Resend';

type Screen = SigninStep | { status: 'sign-in' | 'sign-up' } | { status: 'verify'; email: string };

const emailField = <Field label="Email" name="email" type="email" autoComplete="username" />;
const codeField = <Field label="Code" name="code" autoComplete="one-time-code" />;

/** The screens of someone who is signed out. Once a step signs them in, the app shows its home in their place. */
export function Welcome() {
  const auth = useLatchkey();
  const [screen, show] = useState<Screen>({ status: 'sign-in' });

  async function signIn({ email, password }: Record<string, string>) {
    try {
      show(await auth.signIn({ email, password }));
    } catch (error) {
      // The password was right: they signed up, and left before giving the code.
      if (!isLatchkeyError(error, 'EMAIL_NOT_VERIFIED')) throw error;
      show({ status: 'verify', email });
    }
  }

  switch (screen.status) {
    case 'sign-up':
      return (
        <Form
          key="sign-up"
          title="Sign up"
          send={({ email, password }) => auth.signUp({ email, password }).then(() => show({ status: 'verify', email }))}
        >
          {emailField}
          <Field label="Password" name="password" type="password" autoComplete="new-password" />
        </Form>
      );
    case 'verify':
      return (
        <>
          <Form
            key="verify"
            title="Verify"
            send={({ code }) => auth.verifyEmail({ email: screen.email, code }).then(show)}
          >
            <p>Give the code that we mailed to {screen.email}.</p>
            {codeField}
          </Form>
          <Resend email={screen.email} />
        </>
      );
    case 'second-factor':
      return (
        <Form key="second-factor" title="Confirm" send={({ code }) => screen.verify(code)}>
          <p>Give the code from your authenticator app, or a backup code.</p>
          {codeField}
        </Form>
      );
    default:
      return (
        <>
          <Form title="Sign in" send={signIn}>
            {emailField}
            <Field label="Password" name="password" type="password" autoComplete="current-password" />
          </Form>
          <button onClick={() => show({ status: 'sign-up' })}>Create an account</button>
        </>
      );
  }
}
