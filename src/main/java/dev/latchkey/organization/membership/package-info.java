/** Organisations and their members. Every change takes the organisation's lock, after any user's, and only then asks
 * {@link dev.latchkey.organization.membership.OrganizationAccess} what its maker may do. */
package dev.latchkey.organization.membership;
