// What the snippets of docs/client.md leave to the reader's app.
import type { AuthState, Client } from '@latchkey/client';

declare global {
  const auth: Client;
  const url: string, email: string, password: string, code: string;
  const secret: string, apiKey: string, rawBody: string;
  const request: Request;
  const order: { organizationId: string };
  function askForCode(): Promise<string>;
  function render(status: AuthState['status'], user: AuthState['user']): void;
}
