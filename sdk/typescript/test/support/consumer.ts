// Compiled against the packed types, and never run. Each expected error is a mistake that they must catch.
import { createClient, isLatchkeyError, type User } from '@latchkey/client';
import { signInWithProvider, signInWithSso } from '@latchkey/client/browser';
import { createAdmin, verifyWebhook, type Delivery } from '@latchkey/client/server';

const auth = createClient({ url: '', storage: sessionStorage });
const admin = createAdmin({ url: '', token: '' });

export async function signIn(): Promise<User | undefined> {
  // @ts-expect-error: the password is required
  await auth.signIn({ email: '' });
  // @ts-expect-error: there is no such provider
  await signInWithProvider(auth, 'myspace');
  // @ts-expect-error: it takes one or the other
  await signInWithSso(auth, { email: '', organization: '' });
  let step = await auth.signIn({ email: '', password: '' });
  // @ts-expect-error: a second factor may be owed
  console.log(step.user);
  if (step.status === 'second-factor') step = await step.verify('123456');
  return step.status === 'signed-in' ? step.user : undefined;
}

export function fieldsOf(error: unknown): string[] {
  // @ts-expect-error: there is no such code
  if (isLatchkeyError(error, 'WRONG_PASSWORD')) return [];
  return isLatchkeyError(error, 'VALIDATION_ERROR') ? error.details.map(({ field }) => field) : [];
}

export async function emails(delivery: Delivery): Promise<string[]> {
  const found = [];
  for await (const user of admin.listUsers({ limit: 100 })) found.push(user.email);
  // @ts-expect-error: there is no such filter
  admin.listUsers({ colour: 'red' });
  await admin.updateUser('id', { app_metadata: { plan: 'team' } });
  const event = await verifyWebhook(delivery);
  return event.type === 'user.created' ? [event.data.email] : found;
}
