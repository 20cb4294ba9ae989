/** The mail domains that an organisation has proved to be its own, which bound what its provider and directory may do. */
package dev.latchkey.organization.domain;
