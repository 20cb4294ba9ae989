package dev.latchkey.web.hosted.signin;

import dev.latchkey.access.cookie.BrowserSessions;
import dev.latchkey.access.session.LiveSession;
import dev.latchkey.identity.user.Account;
import dev.latchkey.platform.settings.SiteConfig;
import dev.latchkey.signin.passkey.PasskeyConfig;
import dev.latchkey.signin.signup.SignupPolicy;
import dev.latchkey.signin.social.provider.Providers;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.Journey;
import dev.latchkey.web.hosted.PagesConfig;
import dev.latchkey.web.hosted.ProfileInputs;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Screens;
import dev.latchkey.web.hosted.Visit;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The two pages that people begin on. Both offer the providers, and so both may make an account. */
@ApplicationScoped
public class EntryScreens {
    private final Screens screens;
    private final Visit visit;
    private final Providers providers;
    private final PagesConfig config;
    private final SignupPolicy signup;
    private final PasskeyConfig passkeys;
    private final SiteConfig site;
    private final ProfileInputs profile;
    private final BrowserSessions browser;
    private final WorkAddresses work;

    EntryScreens(
            Screens screens,
            Visit visit,
            Providers providers,
            PagesConfig config,
            SignupPolicy signup,
            PasskeyConfig passkeys,
            SiteConfig site,
            ProfileInputs profile,
            BrowserSessions browser,
            WorkAddresses work) {
        this.screens = screens;
        this.visit = visit;
        this.providers = providers;
        this.config = config;
        this.signup = signup;
        this.passkeys = passkeys;
        this.site = site;
        this.profile = profile;
        this.browser = browser;
        this.work = work;
    }

    Screen signin() {
        Journey journey = visit.journey();
        Optional<Account> returning = browser.current().map(LiveSession::account);
        String email = Optional.ofNullable(journey.loginHint())
                .or(() -> returning.map(Account::email))
                .orElse("");
        boolean offersSso = work.areKnown();
        Screen screen = entry(
                        "signin",
                        offersSso || (signup.isOpen() && !providers.names().isEmpty()))
                .form(
                        journey.at("/signin"),
                        Field.email("email", "username webauthn").value(email),
                        offersSso ? Field.password("password").optional() : Field.password("password"),
                        Field.checkbox("remember_me"))
                .data("forgot", journey.at("/forgot-password"))
                .data("byMail", journey.at(MagicLinkPage.PATH));
        if (offersSso) {
            screen.leadsAway().data("sso", true);
        }
        if (passkeys.workAt(site.publicUrl())) {
            screen.script("passkeys.js").data("byPasskey", journey.at("/signin/passkey"));
        }
        if (journey.asksFreshSignin() && returning.isPresent()) {
            screen.reader(returning.get()).notice("signin.again");
        }
        return signup.isOpen() ? screen.link("link.signup", journey.at("/signup")) : screen;
    }

    /** The sign-up form for one address alone, which an invitation has proved. */
    public Screen signupOf(String email, String path, Field... others) {
        List<Field> fields = new ArrayList<>(List.of(others));
        fields.addAll(profile.forSignup());
        fields.addAll(List.of(Field.hidden("email", email), Field.owner(email), Field.newPassword("password")));
        return entry("signup", true)
                .data("providers", List.of())
                .data("account", email)
                .form(path, fields)
                .captcha();
    }

    Screen signup() {
        Journey journey = visit.journey();
        List<Field> fields = new ArrayList<>(profile.forSignup());
        fields.add(Field.email("email", "username").value(journey.loginHint()));
        fields.add(Field.newPassword("password"));
        return entry("signup", true)
                .form(journey.at("/signup"), fields)
                .captcha()
                .link("link.signin", journey.at("/signin"));
    }

    private Screen entry(String name, boolean showsTerms) {
        Journey journey = visit.journey().withoutHint();
        List<Map<String, String>> buttons = providers.names().stream()
                .map(provider -> Map.of(
                        "id", provider.id(),
                        "title", provider.title(),
                        "path", journey.at(SocialPage.PATH + "/" + provider.id())))
                .toList();
        Screen screen = screens.of("signin", name).template("hosted/entry").data("providers", buttons);
        if (showsTerms) {
            config.termsUrl().ifPresent(url -> screen.data("terms", url));
            config.privacyUrl().ifPresent(url -> screen.data("privacy", url));
        }
        if (journey.returnTo() == null && visit.parameter("return_to").isPresent()) {
            screen.warning("return-to.refused");
        }
        return screen;
    }
}
