// Serves the app, and an API that only holders of `reports:read` may call.
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import { createVerifier, isLatchkeyError, requirePermission } from '@latchkey/client/server';

const { LATCHKEY_URL = 'http://localhost:8080', PORT = '3000' } = process.env;

const verifier = createVerifier({ url: LATCHKEY_URL });

async function report(request: IncomingMessage) {
  const claims = await verifier.authenticate(request);
  requirePermission(claims, 'reports:read');
  return { text: `The report for ${claims.email}` };
}

const script = readFileSync(new URL('main.js', import.meta.url));
const page = `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width">
<title>Reports</title>
<style>
  body { font: 1rem/1.5 system-ui; max-width: 22rem; margin: 3rem auto; padding: 0 1rem }
  form, label { display: grid; gap: 0.5rem; margin-bottom: 0.5rem }
  input, button { font: inherit; padding: 0.4rem 0.8rem }
  [role="alert"] { color: #b00020 }
</style>
<main data-latchkey="${LATCHKEY_URL}"></main>
<script src="/main.js"></script>`;

createServer(async (request, response) => {
  const reply = (status: number, type: string, body: string | Buffer) =>
    response.writeHead(status, { 'Content-Type': `${type}; charset=utf-8` }).end(body);

  if (request.url === '/main.js') return reply(200, 'text/javascript', script);
  if (request.url !== '/api/report') return reply(200, 'text/html', page);
  try {
    return reply(200, 'application/json', JSON.stringify(await report(request)));
  } catch (error) {
    if (!isLatchkeyError(error)) throw error;
    return reply(error.status, 'application/json', JSON.stringify({ code: error.code, message: error.message }));
  }
}).listen(Number(PORT), '127.0.0.1', () => console.log(`Open http://localhost:${PORT}`));
