import type { Schemas } from './generated/schemas.js';

export { createClient, type Client } from './client.js';
export { isLatchkeyError, LatchkeyError, type ErrorCode, type FieldError } from './errors.js';
export type { Listing, Page } from './listing.js';
export { hasPermission } from './permissions.js';
export type { ClientOptions } from './session/session.js';
export { memoryStorage, type KeyValueStorage } from './session/storage.js';
export type { AuthState } from './session/store.js';
export type { SecondFactor, SignedIn, SigninOptions, SigninStep } from './signin.js';

export type { Schemas };
export type User = Schemas['User'];
export type Session = Schemas['Session'];
export type Organization = Schemas['Organization'];
