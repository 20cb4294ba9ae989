package dev.latchkey.oauth.token;

import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.device.DeviceCodeRepository;
import dev.latchkey.oauth.grant.Grants;
import dev.latchkey.oauth.grant.OAuthGrant;
import dev.latchkey.oauth.protocol.Access;
import dev.latchkey.oauth.protocol.GrantType;
import dev.latchkey.oauth.protocol.OAuthError;
import dev.latchkey.oauth.protocol.OAuthException;
import dev.latchkey.oauth.protocol.Parameters;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** RFC 8628, section 3.4. */
@ApplicationScoped
class DeviceFlow implements GrantFlow {
    private final DeviceCodeRepository codes;
    private final Grants grants;
    private final TokenIssuer issuer;

    DeviceFlow(DeviceCodeRepository codes, Grants grants, TokenIssuer issuer) {
        this.codes = codes;
        this.grants = grants;
        this.issuer = issuer;
    }

    @Override
    public GrantType type() {
        return GrantType.DEVICE_CODE;
    }

    @Override
    public IssuedTokens run(OAuthClient client, Parameters form) {
        DeviceCodeRepository.Poll poll =
                codes.poll(client.id(), form.require("device_code")).orElseThrow(DeviceFlow::invalid);
        if (poll.isExpired()) {
            throw new OAuthException(OAuthError.EXPIRED_TOKEN);
        }
        return switch (poll.status()) {
            case PENDING ->
                throw new OAuthException(poll.isEarly() ? OAuthError.SLOW_DOWN : OAuthError.AUTHORIZATION_PENDING);
            case DENIED -> throw new OAuthException(OAuthError.ACCESS_DENIED);
            case SPENT -> throw invalid();
            case APPROVED -> redeem(client, poll, form);
        };
    }

    private IssuedTokens redeem(OAuthClient client, DeviceCodeRepository.Poll poll, Parameters form) {
        OAuthGrant grant =
                Optional.ofNullable(poll.grantId()).flatMap(grants::find).orElseThrow(DeviceFlow::invalid);
        Access access = TokenIssuer.accessOf(client, grant, form);
        Grants.Held held = grants.redeem(client, grant.account().id(), grant.id(), () -> codes.spend(poll.id()))
                .orElseThrow(DeviceFlow::invalid);
        return issuer.forUser(client, held, access, null);
    }

    private static OAuthException invalid() {
        return new OAuthException(OAuthError.INVALID_GRANT);
    }
}
