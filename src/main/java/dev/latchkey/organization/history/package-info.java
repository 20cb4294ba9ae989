/** Who changed what in an organisation: its log, and the event by which other features hear of it. */
package dev.latchkey.organization.history;
