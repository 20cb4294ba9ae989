/** The pages on which people run their organisations, and the one behind an invitation's link. */
package dev.latchkey.web.hosted.organization;
