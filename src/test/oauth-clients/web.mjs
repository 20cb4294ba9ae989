// What the apps share: where they listen, and the way between Express and the Fetch API's types.
import { buffer } from 'node:stream/consumers';

export const { ISSUER, CLIENT_ID, CLIENT_SECRET, PORT } = process.env;
export const ORIGIN = `http://127.0.0.1:${PORT}`;

/**
 * Answers a library's refusal as JSON, for the test to read.
 * @param {import('express').Express} app
 */
export function listen(app) {
  app.use((error, request, response, next) => {
    console.error(request.path, error);
    if (response.headersSent) {
      return next(error);
    }
    const code = error.error ?? error.cause?.[0]?.parameters?.error ?? error.errorCode ?? error.name;
    response.status(400).json({ error: code, message: error.message });
  });
  app.listen(Number(PORT), '127.0.0.1');
}

/** @param {import('express').Request} request */
export async function toFetchRequest(request) {
  const { method, headers, originalUrl } = request;
  return new Request(ORIGIN + originalUrl, { method, headers, body: method === 'POST' ? await buffer(request) : null });
}
