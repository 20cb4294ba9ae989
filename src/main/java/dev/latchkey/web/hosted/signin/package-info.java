/** The pages for someone who is not signed in: every way in, sign-up, and a forgotten password. */
package dev.latchkey.web.hosted.signin;
