/**
 * The way of a browser from a client's request, or a device's code, to a grant. {@code Authorizations} picks each next
 * step; a request that must wait for a person is stored, and goes on only in the browser that began it.
 */
package dev.latchkey.oauth.authorize;
