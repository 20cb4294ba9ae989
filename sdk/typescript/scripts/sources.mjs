// Turns the OpenAPI document into types, and into a method for each route under /v1.
import openapiTS, { astToString } from 'openapi-typescript';

const HEADER = '// Generated from docs/openapi.yaml by `npm run generate`. Do not edit.\n';
const JSON_TYPE = 'application/json';

/** These get no generated method: they need more than a plain request, or they take or give something other than JSON. */
const LEFT_OUT = new Set([
  'refresh',
  'refreshSession',
  'revokeToken',
  'signOut',
  'switchOrganization',
  'linkProvider',
  'getAvatar',
  'uploadAvatar',
  'listBackupCodes',
  'importUsers',
  'exportUsers',
]);

const nameOf = (schema) => schema.$ref.split('/').pop();
const capital = (text) => text[0].toUpperCase() + text.slice(1);
const camel = (text) => text.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
const successOf = (operation) => Object.entries(operation.responses).find(([status]) => status.startsWith('2'))?.[1];
const parametersOf = (operation, place) => (operation.parameters ?? []).filter((parameter) => parameter.in === place);
const queryNameOf = (operation) => `${capital(operation.operationId)}Query`;
const isForUsers = (operation) => ['public', 'signed-in'].includes(operation['x-access']);

/** @returns {Promise<Record<string, string>>} the text of each file, by its name */
export async function sourcesOf(document) {
  const operations = Object.entries(document.paths)
    .filter(([path]) => path.startsWith('/v1/'))
    .flatMap(([path, methods]) => Object.entries(methods).map(([method, rest]) => ({ ...rest, path, method })))
    // One with no 2xx is a redirect, which a browser goes to.
    .filter(successOf);
  const methods = operations.filter((operation) => !LEFT_OUT.has(operation.operationId));
  const { schemas } = document.components;
  return {
    'schemas.ts': await typesOf(schemas, operations),
    'user.ts': apiOf('UserApi', 'USER_ROUTES', methods.filter(isForUsers), schemas),
    'admin.ts': apiOf(
      'AdminApi',
      'ADMIN_ROUTES',
      methods.filter((operation) => !isForUsers(operation)),
      schemas,
    ),
  };
}

async function typesOf(all, operations) {
  const replies = new Set(operations.map(replyNameOf));
  const schemas = Object.fromEntries(
    Object.entries(all).filter(([name]) => !(replies.has(name) && all[name].properties?.data)),
  );
  for (const operation of operations) {
    const query = parametersOf(operation, 'query');
    if (query.length === 0) continue;
    schemas[queryNameOf(operation)] = {
      type: 'object',
      required: query.filter(({ required }) => required).map(({ name }) => name),
      properties: Object.fromEntries(query.map(({ name, schema, description }) => [name, { ...schema, description }])),
    };
  }
  const types = await openapiTS(
    { openapi: '3.1.0', info: { title: 'Latchkey', version: '1' }, components: { schemas } },
    { defaultNonNullable: false, emptyObjectsUnknown: true },
  );
  return `${HEADER}${astToString(types)}export type Schemas = components["schemas"];\n`;
}

function replyNameOf(operation) {
  const schema = successOf(operation).content?.[JSON_TYPE]?.schema;
  return schema?.$ref && nameOf(schema);
}

function apiOf(typeName, tableName, operations, schemas) {
  const methods = operations.map((operation) => methodOf(operation, schemas));
  const signatures = methods.map(({ name, summary, signature }) => `  /** ${summary} */\n  ${name}${signature};\n`);
  const signsIn = methods.some(({ signature }) => signature.includes('SigninStep'));
  return [
    HEADER,
    "import type { Listing } from '../listing.js';\n",
    "import type { Route } from '../routes.js';\n",
    signsIn ? "import type { SigninStep } from '../signin.js';\n" : '',
    "import type { Schemas } from './schemas.js';\n\n",
    `export interface ${typeName} {\n${signatures.join('')}}\n\n`,
    `export const ${tableName}: Record<keyof ${typeName}, Route> = {\n`,
    ...methods.map(({ name, route }) => `  ${name}: ['${route.join("', '")}'],\n`),
    '};\n',
  ].join('');
}

function methodOf(operation, schemas) {
  const reply = schemas[replyNameOf(operation)]?.properties;
  const input = inputOf(operation, schemas);
  if (!reply?.data || !input) {
    throw new Error(`${operation.operationId} needs a method of its own: write one, and add it to LEFT_OUT.`);
  }
  const ids = [...operation.path.matchAll(/{(\w+)}/g)].map(([, name]) => `${camel(name)}: string`);
  const output = outputOf(reply, operation['x-access'] === 'public');
  return {
    name: operation.operationId,
    summary: operation.summary,
    signature: `(${[...ids, ...input.parameters].join(', ')}): ${output.type}`,
    route: [operation.method.toUpperCase(), operation.path.slice(3).replace(/{\w+}/g, '*'), input.place, output.kind],
  };
}

/** A method takes one object after its ids, so this gives nothing for a route that needs more. */
function inputOf(operation, schemas) {
  const query = parametersOf(operation, 'query');
  const body = operation.requestBody?.content[JSON_TYPE]?.schema;
  if (parametersOf(operation, 'header').length > 0) return undefined;
  if (operation.requestBody) {
    if (!body?.$ref || query.length > 0) return undefined;
    const mark = schemas[nameOf(body)].required?.length ? '' : '?';
    return { place: 'body', parameters: [`body${mark}: ${typeOf(body)}`] };
  }
  const mark = query.some(({ required }) => required) ? '' : '?';
  return { place: 'query', parameters: query.length ? [`query${mark}: Schemas['${queryNameOf(operation)}']`] : [] };
}

function outputOf({ data, meta }, isPublic) {
  if (meta) return { kind: 'list', type: `Listing<${typeOf(data.items)}>` };
  if (data.$ref && nameOf(data) === 'SigninResult') return { kind: 'signin', type: 'Promise<SigninStep>' };
  return { kind: isPublic ? 'public' : 'private', type: `Promise<${typeOf(data)}>` };
}

function typeOf(schema) {
  if (schema.$ref) return `Schemas['${nameOf(schema)}']`;
  if (schema.type === 'array') return `${typeOf(schema.items)}[]`;
  if (schema.type === 'null') return 'null';
  throw new Error(`There is no type for ${JSON.stringify(schema)}.`);
}
