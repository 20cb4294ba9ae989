/** What staff can do in any organisation, and the roles that all of them share. */
package dev.latchkey.admin.organizations;
