/** {@code /account}. Each class here is one of its sections, with the pages that the section's buttons lead to. */
package dev.latchkey.web.hosted.account;
