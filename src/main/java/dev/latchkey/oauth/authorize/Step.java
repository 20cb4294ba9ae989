package dev.latchkey.oauth.authorize;

import dev.latchkey.access.session.LiveSession;
import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.organization.membership.Membership;
import dev.latchkey.signin.social.provider.Url;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** What the browser is shown, or where it is sent, next. */
public sealed interface Step {
    /** To our sign-in page or the team's, with a stored request. */
    record SignIn(UUID requestId, Demands demands, boolean mustBeNew) implements Step {}

    /** With {@code organizations}, the person also picks one of them. */
    record Consent(
            UUID requestId,
            OAuthClient client,
            AuthorizationRequest request,
            LiveSession who,
            List<Membership> organizations)
            implements Step {}

    /** Back to the client. If it may not redirect, the person is shown where the answer would take them. */
    record Answer(ReturnAddress to, Map<String, String> fields, boolean mayRedirect) implements Step {
        public String url() {
            Url url = new Url(to.redirectUri());
            for (Map.Entry<String, String> field : fields.entrySet()) {
                url = url.with(field.getKey(), field.getValue());
            }
            return url.text();
        }
    }

    record DeviceDecided(OAuthClient client, boolean isAllowed) implements Step {}
}
