/** The roles that a member can hold, which all organisations share. They open no admin route. */
package dev.latchkey.organization.role;
