/** What a browser sees of the provider: consent, the device's code, logout, errors, and the apps in an account. */
package dev.latchkey.web.oauth;
