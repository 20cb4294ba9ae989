/** The applications that sign in through Latchkey: what they may do, where they come from and how they prove themselves. */
package dev.latchkey.oauth.client;
