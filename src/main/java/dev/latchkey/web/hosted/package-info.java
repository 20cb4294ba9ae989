/**
 * What every page is made of: its layout, words and headers, its form, and the browser that asks for it. Pages are
 * rendered here, and work without a script wherever a browser can do without one.
 */
package dev.latchkey.web.hosted;
