/** The codes of the device grant (RFC 8628): a long one with which a device polls, and a short one that its user types. */
package dev.latchkey.oauth.device;
