package dev.latchkey.oauth.client;

public enum ClientType {
    CONFIDENTIAL,
    PUBLIC
}
