package dev.latchkey.admin.tokens;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.access.caller.SessionCheck;
import dev.latchkey.access.token.AccessTokenVerifier;
import dev.latchkey.access.token.MetadataClaim;
import dev.latchkey.access.token.OrganizationClaims;
import dev.latchkey.access.token.TokenConfig;
import dev.latchkey.access.token.VerifiedToken;
import dev.latchkey.identity.user.Account;
import dev.latchkey.organization.membership.MemberRepository;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.settings.SiteConfig;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

@ApplicationScoped
class Introspector {
    private final AccessTokenVerifier verifier;
    private final SessionCheck sessions;
    private final SiteConfig site;
    private final TokenConfig config;
    private final MemberRepository members;
    private final MetadataClaim metadata;

    Introspector(
            AccessTokenVerifier verifier,
            SessionCheck sessions,
            SiteConfig site,
            TokenConfig config,
            MemberRepository members,
            MetadataClaim metadata) {
        this.verifier = verifier;
        this.sessions = sessions;
        this.site = site;
        this.config = config;
        this.members = members;
        this.metadata = metadata;
    }

    Introspection introspect(String text) {
        return verify(text)
                .flatMap(token -> sessions.callerOf(token).map(caller -> describe(token, caller)))
                .orElseGet(Introspection::inactive);
    }

    private Optional<VerifiedToken> verify(String text) {
        try {
            return Optional.of(verifier.verify(text.strip()));
        } catch (ApiException forgedOrExpired) {
            return Optional.empty();
        }
    }

    private Introspection describe(VerifiedToken token, Caller caller) {
        Account account = caller.account();
        Optional<OrganizationClaims> organization =
                Optional.ofNullable(token.organizationId()).flatMap(id -> members.claims(id, account.id()));
        return new Introspection(
                true,
                site.publicUrl(),
                config.audience(),
                account.id(),
                token.sessionId(),
                account.email(),
                account.roles(),
                account.permissions(),
                caller.session().amr(),
                token.issuedAt().getEpochSecond(),
                token.expiresAt().getEpochSecond(),
                token.id(),
                organization.map(OrganizationClaims::id).orElse(null),
                organization.map(OrganizationClaims::slug).orElse(null),
                organization.map(OrganizationClaims::role).orElse(null),
                organization.map(OrganizationClaims::permissions).orElse(null),
                metadata.of(account.appMetadataJson()).orElse(null));
    }
}
