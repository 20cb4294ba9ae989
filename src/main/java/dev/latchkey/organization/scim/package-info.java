/** SCIM 2.0, by which an organisation's own directory adds, changes and removes its members. */
package dev.latchkey.organization.scim;
