/** The tokens with which a directory calls, and what each may do. */
package dev.latchkey.organization.scim.token;
