export { isLatchkeyError, LatchkeyError, type ErrorCode } from '../errors.js';
export type { Schemas } from '../generated/schemas.js';
export type { Listing, Page } from '../listing.js';
export { hasPermission } from '../permissions.js';
export { createAdmin, type Admin, type AdminOptions } from './admin.js';
export {
  createVerifier,
  hasOrganizationPermission,
  requirePermission,
  type Claims,
  type Verifier,
  type VerifierOptions,
} from './tokens.js';
export { verifyWebhook, type Delivery, type WebhookEvent } from './webhooks.js';
