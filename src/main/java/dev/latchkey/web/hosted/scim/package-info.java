/** Where an organisation's owner connects its directory: the SCIM address, tokens, and the roles of groups. */
package dev.latchkey.web.hosted.scim;
