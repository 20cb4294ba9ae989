package dev.latchkey.oauth.interop;

/** What an app is given to paste. The secret is empty for a client that has none. */
record Registration(String id, String secret) {}
