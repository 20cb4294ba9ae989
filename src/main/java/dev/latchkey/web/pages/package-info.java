/**
 * The pages behind mailed links. Opening one changes nothing, since mail scanners open links too; its form does. They
 * need no script.
 */
package dev.latchkey.web.pages;
