package dev.latchkey.web.hosted.account;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.signin.social.BrowserFlow;
import dev.latchkey.signin.social.ConnectionView;
import dev.latchkey.signin.social.Connections;
import dev.latchkey.signin.social.provider.ProviderName;
import dev.latchkey.signin.social.provider.Providers;
import dev.latchkey.web.hosted.AccountSection;
import dev.latchkey.web.hosted.Action;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Row;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Screens;
import dev.latchkey.web.hosted.Visit;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

@Path("/account/providers")
@PageRoutes(optional = true)
public class ProvidersSection implements AccountSection {
    private static final String PATH = "/account/providers";

    private final AccountForms forms;
    private final Screens screens;
    private final Visit visit;
    private final Providers providers;
    private final Connections connections;
    private final BrowserFlow flow;

    ProvidersSection(
            AccountForms forms,
            Screens screens,
            Visit visit,
            Providers providers,
            Connections connections,
            BrowserFlow flow) {
        this.forms = forms;
        this.screens = screens;
        this.visit = visit;
        this.providers = providers;
        this.connections = connections;
        this.flow = flow;
    }

    @Override
    public int order() {
        return 70;
    }

    @Override
    public Optional<Screen> of(Caller caller) {
        Screen section = forms.section("providers");
        Map<ProviderName, Row> rows = new EnumMap<>(ProviderName.class);
        for (ProviderName name : providers.names()) {
            rows.put(name, rowOf(name).action(Action.link("providers.link", pathOf(name))));
        }
        for (ConnectionView link : connections.of(caller.id())) {
            rows.put(
                    link.provider(),
                    rowOf(link.provider())
                            .badge(section.words().text("badge.linked"))
                            .detail(link.email())
                            .action(Action.post("providers.unlink", pathOf(link.provider()) + "/unlink")
                                    .dangerous()));
        }
        return rows.isEmpty() ? Optional.empty() : Optional.of(section.rows(List.copyOf(rows.values())));
    }

    /** Where the provider's callback sends the browser. */
    @GET
    @Public
    @Operation(hidden = true)
    public Response back() {
        forms.caller();
        if (visit.parameter("linked").isPresent()) {
            return forms.done("linked");
        }
        String error = visit.parameter("error").orElse("access_denied");
        if (error.equals("access_denied")) {
            return forms.goTo("/account#providers");
        }
        ErrorCode code = error.equals("conflict") ? ErrorCode.CONFLICT : ErrorCode.VALIDATION_ERROR;
        return forms.page("link-refused").refused(new ApiException(code)).show();
    }

    @GET
    @Path("/{provider}")
    @Public
    @Operation(hidden = true)
    public Response offer(@RestPath String provider) {
        return confirmation(forms.caller(), ProviderName.inPath(provider)).show();
    }

    @POST
    @Path("/{provider}")
    @Public
    @Operation(hidden = true)
    public Response link(@RestPath String provider, InputStream body) {
        Caller caller = forms.caller();
        ProviderName name = ProviderName.inPath(provider);
        return forms.onceConfirmed(caller, confirmation(caller, name), body, () -> {
            BrowserFlow.Hop hop =
                    flow.startLinkFromPage(name, PATH, caller.session().id());
            visit.setCookies(Stream.ofNullable(hop.cookie()).toList());
            return screens.redirectTo(hop.url().text());
        });
    }

    @POST
    @Path("/{provider}/unlink")
    @Public
    @Operation(hidden = true)
    public Response unlink(@RestPath String provider) {
        Caller caller = forms.caller();
        ProviderName name = ProviderName.inPath(provider);
        return forms.page("unlink-refused")
                .attempt(() -> forms.removing(() -> connections.unlink(caller.id(), name), "removed"));
    }

    private Screen confirmation(Caller caller, ProviderName name) {
        if (!providers.names().contains(name)) {
            throw new ApiException(ErrorCode.NOT_CONFIGURED);
        }
        return forms.confirmation(caller, "link-provider", pathOf(name))
                .with("provider", name.title())
                .leadsAway();
    }

    private static Row rowOf(ProviderName name) {
        return Row.of(name.title()).icon(name.id());
    }

    private static String pathOf(ProviderName name) {
        return PATH + "/" + name.id();
    }
}
