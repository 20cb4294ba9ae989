/** The routes that give, describe and revoke clients' tokens, with one {@code GrantFlow} for each grant type. */
package dev.latchkey.oauth.token;
