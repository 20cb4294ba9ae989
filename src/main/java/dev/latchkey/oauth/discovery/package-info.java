/** What a client reads to set itself up: the provider's metadata and its keys. */
package dev.latchkey.oauth.discovery;
