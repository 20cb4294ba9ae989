package dev.latchkey.web.openapi;

import dev.latchkey.access.session.SigninResult;
import dev.latchkey.platform.access.PlatformAdmin;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.access.Refuses;
import dev.latchkey.platform.access.Requires;
import dev.latchkey.platform.error.ErrorCode;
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

/** Lists a route's errors: those that it declares, and those that follow from its access rule, input and result. */
final class ErrorReplies {
    private static final Set<ErrorCode> OF_THE_GATE = Set.of(
            ErrorCode.SSO_REQUIRED,
            ErrorCode.EMAIL_NOT_VERIFIED,
            ErrorCode.ACCOUNT_LOCKED,
            ErrorCode.ACCOUNT_DEACTIVATED,
            ErrorCode.USER_BANNED,
            ErrorCode.ACCOUNT_DELETED);

    private final Components components;

    ErrorReplies(Components components) {
        this.components = components.addSchema("ErrorResponse", errorSchema());
    }

    void add(Route route) {
        codesOf(route).stream()
                .collect(Collectors.groupingBy(ErrorCode::status, TreeMap::new, Collectors.toList()))
                .forEach((status, codes) -> {
                    String name = codes.stream().map(ErrorCode::name).collect(Collectors.joining("-"));
                    components.addResponse(name, reply(codes));
                    route.operation()
                            .getResponses()
                            .addAPIResponse(
                                    status.toString(),
                                    OASFactory.createAPIResponse().ref(name));
                });
    }

    private static Set<ErrorCode> codesOf(Route route) {
        // Any route refuses a malformed address.
        Set<ErrorCode> codes = EnumSet.of(ErrorCode.VALIDATION_ERROR);
        Refuses declared = route.method().getAnnotation(Refuses.class);
        if (declared != null) {
            codes.addAll(List.of(declared.value()));
        }
        if (route.path().startsWith("/v1")) {
            codes.addAll(Set.of(ErrorCode.RATE_LIMITED, ErrorCode.UNAVAILABLE));
        }
        if (route.path().contains("{")) {
            codes.add(ErrorCode.NOT_FOUND);
        }
        if (route.operation().getRequestBody() != null) {
            codes.addAll(Set.of(ErrorCode.PAYLOAD_TOO_LARGE, ErrorCode.UNSUPPORTED_MEDIA_TYPE));
        }
        if (!route.has(Public.class)) {
            codes.addAll(Set.of(ErrorCode.UNAUTHORIZED, ErrorCode.TOKEN_EXPIRED, ErrorCode.FORBIDDEN));
        }
        if (route.has(Requires.class) || route.has(PlatformAdmin.class)) {
            codes.add(ErrorCode.MFA_REQUIRED);
        }
        if (route.method().getGenericReturnType().getTypeName().contains(SigninResult.class.getName())) {
            // Cookie mode, asked for by a page of another origin.
            codes.add(ErrorCode.FORBIDDEN);
        }
        if (route.method().getGenericReturnType().getTypeName().endsWith(SigninResult.class.getName() + ">")) {
            codes.addAll(OF_THE_GATE);
        }
        return codes;
    }

    private static APIResponse reply(List<ErrorCode> codes) {
        ErrorCode first = codes.get(0);
        Map<String, Object> error = new TreeMap<>(Map.of("code", first.name(), "message", first.message()));
        Map<String, Object> example = new TreeMap<>(Map.of("success", false, "error", error));
        APIResponse reply = OASFactory.createAPIResponse()
                .description(codes.stream()
                        .map(code -> "- `" + code.name() + "`: " + code.message())
                        .collect(Collectors.joining("\n")))
                .content(OASFactory.createContent()
                        .addMediaType(
                                Route.JSON,
                                OASFactory.createMediaType()
                                        .schema(OASFactory.createSchema().ref("ErrorResponse"))
                                        .example(example)));
        return first == ErrorCode.RATE_LIMITED || first == ErrorCode.UNAVAILABLE
                ? reply.addHeader(
                        "Retry-After",
                        OASFactory.createHeader().description("In seconds.").schema(of(Schema.SchemaType.INTEGER)))
                : reply;
    }

    private static Schema errorSchema() {
        Schema detail = of(Schema.SchemaType.OBJECT)
                .required(List.of("field", "message"))
                .addProperty("field", of(Schema.SchemaType.STRING))
                .addProperty("message", of(Schema.SchemaType.STRING));
        Schema error = of(Schema.SchemaType.OBJECT)
                .required(List.of("code", "message"))
                .addProperty(
                        "code",
                        of(Schema.SchemaType.STRING)
                                .enumeration(Stream.of(ErrorCode.values())
                                        .<Object>map(ErrorCode::name)
                                        .toList()))
                .addProperty("message", of(Schema.SchemaType.STRING))
                .addProperty("details", of(Schema.SchemaType.ARRAY).items(detail));
        return of(Schema.SchemaType.OBJECT)
                .required(List.of("success", "error"))
                .addProperty("success", of(Schema.SchemaType.BOOLEAN))
                .addProperty("error", error);
    }

    private static Schema of(Schema.SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }
}
