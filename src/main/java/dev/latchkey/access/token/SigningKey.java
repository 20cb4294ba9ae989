package dev.latchkey.access.token;

import java.security.PrivateKey;
import java.security.PublicKey;
import java.time.Instant;

record SigningKey(String id, PublicKey publicKey, PrivateKey privateKey, Instant signsFrom) {}
