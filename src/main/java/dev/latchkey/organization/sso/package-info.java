/** An organisation's own identity provider: the connection, signing in through it, and closing the other ways in. */
package dev.latchkey.organization.sso;
