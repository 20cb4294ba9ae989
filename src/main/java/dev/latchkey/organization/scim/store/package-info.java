/** The rows that hold what directories have said, and how a filter finds them. */
package dev.latchkey.organization.scim.store;
