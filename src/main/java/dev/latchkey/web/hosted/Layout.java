package dev.latchkey.web.hosted;

import dev.latchkey.access.captcha.CaptchaConfig;
import dev.latchkey.platform.crypto.Digests;
import dev.latchkey.platform.settings.Brand;
import dev.latchkey.platform.settings.SiteConfig;
import io.quarkus.qute.Engine;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Renders a screen, with its headers. */
@ApplicationScoped
class Layout {
    private static final String HTML = "text/html;charset=UTF-8";
    private static final List<String> ASSETS = List.of("style.css", "icons.svg", "forms.js", "passkeys.js");

    private final Engine engine;
    private final Visit visit;
    private final SiteConfig site;
    private final CaptchaConfig captcha;
    private final Brand brand;
    private final String version = versionOfAssets();

    Layout(Engine engine, Visit visit, SiteConfig site, CaptchaConfig captcha, Brand brand) {
        this.engine = engine;
        this.visit = visit;
        this.site = site;
        this.captcha = captcha;
        this.brand = brand;
    }

    Response render(Screen screen) {
        String colours = ":root{--brand:" + brand.background() + ";--on-brand:" + brand.text() + "}";
        ContentPolicy policy = new ContentPolicy();
        policy.allowInlineStyle(colours);
        brand.logoOrigin().ifPresent(origin -> policy.allowOriginOf("img-src", origin));
        if (screen.leadsAway || visit.journey().leadsAway()) {
            policy.letFormsLeadAway();
        }
        if (screen.hasCaptcha && captcha.secret().isPresent()) {
            addCaptcha(screen, policy);
        }
        List<Screen> all =
                Stream.concat(Stream.of(screen), screen.sections.stream()).toList();
        all.forEach(part -> part.images.forEach(url -> policy.allowOriginOf("img-src", url)));

        View page = viewOf(screen);
        Frame frame = new Frame(
                screen.mood,
                new RawString(colours),
                brand.logoUrl().orElse(null),
                bodyOf(screen, page),
                screen.sections.stream().map(this::sectionOf).toList(),
                screen.notices.stream().map(page::text).toList(),
                Stream.concat(
                                screen.problems.general().stream(),
                                screen.warnings.stream().map(page::text))
                        .toList(),
                screen.links,
                all.stream().flatMap(part -> part.scripts.stream()).distinct().toList());
        String html = engine.getTemplate("pages/page")
                .data("page", page, "frame", frame)
                .render();
        Response.ResponseBuilder reply =
                Response.ok(html, HTML).status(screen.status).header("Content-Security-Policy", policy.header());
        screen.headers.forEach(reply::header);
        return withCookies(reply);
    }

    Response withCookies(Response.ResponseBuilder reply) {
        visit.cookiesToSet().forEach(cookie -> reply.header(HttpHeaders.SET_COOKIE, cookie));
        return reply.build();
    }

    /** A deployment that had Turnstile before it had pages has no site key, and must still start. */
    private void addCaptcha(Screen screen, ContentPolicy policy) {
        captcha.siteKey()
                .ifPresentOrElse(
                        key -> {
                            policy.allowOriginOf("script-src", captcha.url());
                            policy.allowOriginOf("frame-src", captcha.url());
                            String action =
                                    captcha.actions().stream().findFirst().orElse("pages");
                            screen.data("captcha", Map.of("url", captcha.url(), "siteKey", key, "action", action));
                        },
                        () -> screen.warning("captcha.no-key"));
    }

    private Frame.Section sectionOf(Screen section) {
        View view = viewOf(section);
        return new Frame.Section(view, bodyOf(section, view));
    }

    private View viewOf(Screen screen) {
        Words words = screen.words();
        FormView form = screen.form == null ? null : FormView.of(screen.form, screen.name, words, screen.problems);
        return new View(words, screen.name, site.appName(), site.prefix(), version, form, screen.rows, screen.actions);
    }

    private RawString bodyOf(Screen screen, View page) {
        TemplateInstance body = engine.getTemplate(screen.template).data("page", page);
        screen.data.forEach(body::data);
        return new RawString(body.render());
    }

    private static String versionOfAssets() {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (String name : ASSETS) {
            try (InputStream file = Layout.class.getResourceAsStream("/META-INF/resources/pages/" + name)) {
                Objects.requireNonNull(file, name).transferTo(all);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return HexFormat.of().formatHex(Digests.sha256(all.toByteArray()), 0, 4);
    }
}
