package dev.latchkey.organization.domain;

/** Fired inside the transaction that changes who speaks for a domain's addresses, or how. */
public record DomainChanged(String domain) {}
