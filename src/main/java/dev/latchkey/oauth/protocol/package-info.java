/** What the rooms of the OAuth and OpenID Connect provider share: its settings, parameters, scopes and errors. */
package dev.latchkey.oauth.protocol;
