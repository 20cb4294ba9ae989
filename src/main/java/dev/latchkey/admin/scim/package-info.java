/** Any organisation's SCIM tokens, and the roles of its directory's groups. */
package dev.latchkey.admin.scim;
