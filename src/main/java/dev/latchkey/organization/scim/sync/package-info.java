/** What a directory's users and groups mean for accounts, memberships and roles, and how far its word goes. */
package dev.latchkey.organization.scim.sync;
