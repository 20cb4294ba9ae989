package dev.latchkey.web.openapi;

import dev.latchkey.oauth.protocol.Rejects;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;
import org.jboss.jandex.IndexView;
import org.jboss.resteasy.reactive.ResponseStatus;

@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ReferenceFilter implements OASFilter {
    private static final String DESCRIPTION = """
            Sign-up, sign-in, sessions, second factors and user administration, behind your own screens.

            A success is `{"success": true, "data": …}` and a failure is `{"success": false, "error": {"code": …}}`.
            Branch on the code: messages may change. To try a route here, sign in and give the `access_token` to Authorize.""";

    private static final List<Map.Entry<String, String>> TAGS = List.of(
            Map.entry("Auth", "Sign-up, sign-in and recovery."),
            Map.entry("Users", "The signed-in user's own account."),
            Map.entry("Sessions", "The signed-in user's devices."),
            Map.entry("MFA", "Authenticator apps and backup codes."),
            Map.entry("Passkeys", "WebAuthn, in its JSON forms."),
            Map.entry("OAuth", "Sign-in with Google, GitHub, Facebook, Apple or any OpenID Connect issuer."),
            Map.entry(
                    "OpenID provider",
                    "Letting other apps sign in through Latchkey. Routes outside /v1 have the standards' formats."),
            Map.entry("Consents", "What users agreed to."),
            Map.entry("Organizations", "Teams, their members and invitations."),
            Map.entry("Tokens", "Checking, issuing and revoking tokens and keys."),
            Map.entry("Views", "Ready-made reports."),
            Map.entry("Admin: Users", "Managing other people's accounts."),
            Map.entry("Admin: Roles", "Roles and their permissions."),
            Map.entry("Admin: Clients", "The apps that may sign in through Latchkey."),
            Map.entry("Admin: Organizations", "Any organisation, and the roles that all of them share."),
            Map.entry("Admin: Logs", "Sign-in attempts, security events and statistics."),
            Map.entry("Admin: Maintenance", "Health, deliveries and clean-up."),
            Map.entry("Admin: System", "Platform admins, keys and the audit chain."),
            Map.entry("Admin: Webhooks", "Telling other services what happened."));

    private final IndexView index;

    public ReferenceFilter(IndexView index) {
        this.index = index;
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        // The packaged build scans nothing.
        if (document.getComponents() == null) {
            return;
        }
        document.setInfo(OASFactory.createInfo()
                .title("Latchkey")
                .version("1")
                .description(DESCRIPTION)
                .license(OASFactory.createLicense().name("Apache-2.0").identifier("Apache-2.0")));
        document.servers(List.of(OASFactory.createServer().url("/")))
                .tags(TAGS.stream()
                        .map(tag -> OASFactory.createTag().name(tag.getKey()).description(tag.getValue()))
                        .toList());
        document.getComponents()
                .addSecurityScheme(
                        AccessNotes.SCHEME,
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")
                                .description("An access token or, on routes that name a permission, an API key."));

        Map<String, Method> methods = methodsByOperationId();
        List<Route> routes = new ArrayList<>();
        document.getPaths()
                .getPathItems()
                .forEach((path, item) -> item.getOperations()
                        .values()
                        .forEach(operation -> routes.add(new Route(
                                path,
                                operation,
                                Objects.requireNonNull(methods.get(operation.getOperationId()), path)))));

        routes.forEach(ReferenceFilter::applyStatus);
        routes.forEach(StandardReplies::describeForm);
        Schemas schemas = new Schemas(document.getComponents());
        SchemaDetails details = new SchemaDetails(schemas);
        // Requests come first: a type that is used both ways keeps their looser rules.
        routes.forEach(details::describeRequest);
        routes.forEach(details::describeReplies);
        routes.forEach(AccessNotes::add);
        routes.forEach(new Examples(schemas)::add);
        routes.stream()
                .filter(route -> !route.has(Rejects.class))
                .forEach(new ErrorReplies(document.getComponents())::add);
        routes.stream()
                .filter(route -> route.has(Rejects.class))
                .forEach(new StandardReplies(document.getComponents())::add);
    }

    /** The scanner takes every success for a 200. */
    private static void applyStatus(Route route) {
        ResponseStatus status = route.method().getAnnotation(ResponseStatus.class);
        APIResponses replies = route.operation().getResponses();
        if (status != null && replies.hasAPIResponse("200")) {
            replies.addAPIResponse(
                            String.valueOf(status.value()),
                            replies.getAPIResponse("200").description("Created"))
                    .removeAPIResponse("200");
        }
    }

    private Map<String, Method> methodsByOperationId() {
        return index.getAnnotations(Operation.class).stream()
                .map(annotation ->
                        annotation.target().asMethod().declaringClass().name().toString())
                .distinct()
                .flatMap(name -> Arrays.stream(load(name).getDeclaredMethods()))
                .filter(method -> method.isAnnotationPresent(Operation.class)
                        && !method.getAnnotation(Operation.class).hidden())
                .collect(Collectors.toMap(
                        method -> method.getAnnotation(Operation.class).operationId(), method -> method));
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, ReferenceFilter.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
