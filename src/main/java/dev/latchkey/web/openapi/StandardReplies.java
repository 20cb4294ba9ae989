package dev.latchkey.web.openapi;

import dev.latchkey.oauth.protocol.FormBody;
import dev.latchkey.oauth.protocol.OAuthError;
import dev.latchkey.oauth.protocol.Rejects;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;

/** The forms and errors of the routes that speak the OAuth standards' formats, and not our envelope. */
final class StandardReplies {
    private static final String FORM = "application/x-www-form-urlencoded";

    private final Components components;

    StandardReplies(Components components) {
        this.components = components.addSchema(
                "OAuthError", textFields("error", "error_description").required(List.of("error", "error_description")));
    }

    static void describeForm(Route route) {
        FormBody form = route.method().getAnnotation(FormBody.class);
        if (form != null) {
            route.operation()
                    .setRequestBody(OASFactory.createRequestBody()
                            .content(OASFactory.createContent()
                                    .addMediaType(
                                            FORM, OASFactory.createMediaType().schema(textFields(form.value())))));
        }
    }

    void add(Route route) {
        Set<OAuthError> errors = EnumSet.of(
                OAuthError.INVALID_REQUEST, OAuthError.TOO_MANY_REQUESTS, OAuthError.TEMPORARILY_UNAVAILABLE);
        errors.addAll(List.of(route.method().getAnnotation(Rejects.class).value()));
        errors.stream()
                .collect(Collectors.groupingBy(OAuthError::status, TreeMap::new, Collectors.toList()))
                .forEach((status, ofOneStatus) -> {
                    String name = ofOneStatus.stream().map(OAuthError::code).collect(Collectors.joining("-"));
                    components.addResponse(name, reply(ofOneStatus));
                    route.operation()
                            .getResponses()
                            .addAPIResponse(
                                    status.toString(),
                                    OASFactory.createAPIResponse().ref(name));
                });
    }

    private static APIResponse reply(List<OAuthError> errors) {
        OAuthError first = errors.get(0);
        return OASFactory.createAPIResponse()
                .description(errors.stream()
                        .map(error -> "- `" + error.code() + "`: " + error.description())
                        .collect(Collectors.joining("\n")))
                .content(OASFactory.createContent()
                        .addMediaType(
                                Route.JSON,
                                OASFactory.createMediaType()
                                        .schema(OASFactory.createSchema().ref("OAuthError"))
                                        .example(new TreeMap<>(Map.of(
                                                "error", first.code(), "error_description", first.description())))));
    }

    private static Schema textFields(String... names) {
        Schema object = OASFactory.createSchema().addType(Schema.SchemaType.OBJECT);
        Stream.of(names)
                .forEach(name ->
                        object.addProperty(name, OASFactory.createSchema().addType(Schema.SchemaType.STRING)));
        return object;
    }
}
