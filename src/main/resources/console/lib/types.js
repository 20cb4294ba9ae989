// The API's objects, as far as the console reads them. Only editors load this file; /openapi has the whole of each.

/**
 * @typedef {object} User
 * @property {string} id
 * @property {string} email
 * @property {?string} full_name
 * @property {?string} username
 * @property {?string} phone
 * @property {?string} date_of_birth
 * @property {?string} language
 * @property {?string} timezone
 * @property {Place} location
 * @property {object} metadata
 * @property {object} app_metadata
 * @property {'pending_verification' | 'active' | 'deactivated' | 'banned' | 'deleted'} status
 * @property {?string} locked_until
 * @property {boolean} is_email_verified
 * @property {boolean} is_phone_verified
 * @property {boolean} is_platform_admin
 * @property {boolean} mfa_enabled
 * @property {boolean} has_password
 * @property {string[]} roles
 * @property {string[]} permissions
 * @property {string} created_at
 * @property {string} updated_at
 */

/**
 * @typedef {object} Client
 * @property {string} id
 * @property {string} client_id
 * @property {'api' | 'file' | 'registered' | 'document'} source
 * @property {boolean} enabled
 * @property {string} name
 * @property {'public' | 'confidential'} type
 * @property {string[]} grant_types
 * @property {string[]} scopes
 * @property {string[]} redirect_uris
 * @property {string[]} post_logout_redirect_uris
 * @property {string[]} resources
 * @property {boolean} first_party
 * @property {?string} backchannel_logout_uri
 * @property {?{keys: object[]}} jwks
 * @property {'RS256' | 'ES256'} id_token_signed_response_alg
 * @property {'at+jwt' | 'JWT'} access_token_type
 * @property {boolean} has_secret
 * @property {?string} previous_secret_expires_at
 * @property {string} created_at
 */

/**
 * @typedef {object} Organization
 * @property {string} id
 * @property {string} name
 * @property {string} slug
 * @property {object} metadata
 * @property {number} member_count
 * @property {boolean} has_owner
 * @property {?string} role
 * @property {string} created_at
 */

/** @typedef {{city: ?string, state: ?string, country: ?string}} Place */
/** @typedef {{id: string, name: string, description: ?string, permissions: string[], is_built_in: boolean}} Role */
/** @typedef {{id: string, url: string, events: string[], enabled: boolean}} Webhook */
/** @typedef {{page?: number, limit: number, total?: number, next_cursor?: string}} PageMeta */
/** @typedef {{data: any, message?: string, meta?: PageMeta}} Envelope */

/**
 * @typedef {object} ImportReport
 * @property {'running' | 'finished' | 'stopped'} status
 * @property {boolean} dry_run
 * @property {number} created
 * @property {number} skipped
 * @property {number} failed
 * @property {number} bytes_read
 * @property {?number} bytes_total
 * @property {{row: number, field: string, message: string}[]} errors
 * @property {boolean} errors_truncated
 * @property {string[]} warnings
 * @property {?string} source
 * @property {string[]} ignored_fields
 * @property {{row: number, field: string, message: string}[]} row_warnings
 * @property {boolean} row_warnings_truncated
 */

/** @typedef {Node | string | number | false | null | undefined | Content[]} Content */
/** @typedef {'good' | 'warn' | 'bad' | 'brand' | 'plain'} Tone */
