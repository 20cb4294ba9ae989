/** Who belongs together? Organisations, their members, roles and invitations. */
package dev.latchkey.organization;
