/**
 * What users have allowed clients: consents, which are remembered, and grants, each of which is one authorization with
 * every token that comes of it.
 */
package dev.latchkey.oauth.grant;
