/** Logout both ways: a client asks us to end the browser's session, and we tell clients when a session has ended. */
package dev.latchkey.oauth.logout;
