/** The language of SCIM (RFC 7643, RFC 7644) over JSON trees: schemas, filters, PATCH and errors. It stores nothing. */
package dev.latchkey.organization.scim.protocol;
