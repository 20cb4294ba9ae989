package dev.latchkey.organization.scim.endpoint;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.organization.scim.protocol.ScimException;
import dev.latchkey.organization.scim.token.ScimTokens;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.error.ErrorResponse;
import dev.latchkey.platform.http.ErrorDialect;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jspecify.annotations.Nullable;

/** Gives every refusal under {@code /scim} SCIM's shape (RFC 7644, section 3.12), whichever layer it comes from. */
@Singleton
class ScimErrors implements ErrorDialect {
    @ServerExceptionMapper
    Response refused(ScimException refusal) {
        return Response.status(refusal.status())
                .type(Exchange.MEDIA_TYPE)
                .entity(body(refusal.status(), refusal.keyword(), String.valueOf(refusal.getMessage())))
                .build();
    }

    @ServerResponseFilter
    void translate(HttpServerRequest request, ContainerResponseContext response) {
        if (response.getEntity() instanceof ErrorResponse refusal && covers(String.valueOf(request.path()))) {
            response.setEntity(body(refusal));
            response.getHeaders().putSingle(HttpHeaders.CONTENT_TYPE, Exchange.MEDIA_TYPE);
        }
    }

    @Override
    public boolean covers(String path) {
        return path.startsWith(ScimTokens.ROOT);
    }

    @Override
    public String mediaType() {
        return Exchange.MEDIA_TYPE;
    }

    @Override
    public String write(ApiException refusal) {
        return body(refusal.body());
    }

    private static String body(ErrorResponse refusal) {
        ErrorCode code = refusal.error().code();
        String keyword =
                switch (code) {
                    case VALIDATION_ERROR -> "invalidSyntax";
                    case EMAIL_EXISTS -> "uniqueness";
                    default -> null;
                };
        return body(code.status(), keyword, refusal.error().message());
    }

    private static String body(int status, @Nullable String keyword, String detail) {
        ObjectNode error =
                Exchange.message("Error").put("status", String.valueOf(status)).put("detail", detail);
        return (keyword == null ? error : error.put("scimType", keyword)).toString();
    }
}
