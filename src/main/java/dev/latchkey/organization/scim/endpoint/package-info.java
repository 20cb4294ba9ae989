/** The routes under {@code /scim/v2}. They speak SCIM and not our envelope, and so are in no OpenAPI document. */
package dev.latchkey.organization.scim.endpoint;
