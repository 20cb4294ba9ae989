/** Invitations to an organisation: sending them, what keeps one alive, and answering it. */
package dev.latchkey.organization.invitation;
