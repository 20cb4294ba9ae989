/** The routes on which staff manage OAuth clients. */
package dev.latchkey.admin.clients;
