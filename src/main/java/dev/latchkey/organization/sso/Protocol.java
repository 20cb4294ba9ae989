package dev.latchkey.organization.sso;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** How a connection talks to its provider. */
@Schema(name = "SsoProtocol")
public enum Protocol {
    OIDC
}
