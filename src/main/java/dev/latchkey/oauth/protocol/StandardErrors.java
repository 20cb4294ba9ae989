package dev.latchkey.oauth.protocol;

import dev.latchkey.platform.error.ErrorResponse;
import dev.latchkey.platform.http.Cors;
import io.quarkus.runtime.annotations.RegisterForReflection;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Writes every failure of the routes that clients call as RFC 6749 has it. A throttle or an outage never reads as a bad grant. */
class StandardErrors {
    @ServerExceptionMapper
    Response refusal(OAuthException refusal, RoutingContext request) {
        Response.ResponseBuilder reply = Response.status(refusal.error().status())
                .type(MediaType.APPLICATION_JSON_TYPE)
                .entity(Body.of(refusal));
        challenge(refusal.error(), request).ifPresent(value -> reply.header(HttpHeaders.WWW_AUTHENTICATE, value));
        return reply.build();
    }

    @ServerResponseFilter
    public void unwrapEnvelope(ContainerResponseContext response, RoutingContext request) {
        if (response.getEntity() instanceof ErrorResponse envelope
                && Cors.isForOAuthClients(String.valueOf(request.request().path()))) {
            OAuthError error =
                    switch (envelope.error().code()) {
                        case RATE_LIMITED -> OAuthError.TOO_MANY_REQUESTS;
                        case UNAVAILABLE -> OAuthError.TEMPORARILY_UNAVAILABLE;
                        case INTERNAL_ERROR -> OAuthError.SERVER_ERROR;
                        default -> OAuthError.INVALID_REQUEST;
                    };
            // A wrong address or method keeps its own status.
            response.setStatus(Set.of(404, 405).contains(response.getStatus()) ? response.getStatus() : error.status());
            response.setEntity(
                    Body.of(new OAuthException(error, envelope.error().message())));
        }
    }

    /** A client library that meets a challenge it did not ask for may hide the error's body. */
    private static Optional<String> challenge(OAuthError error, RoutingContext request) {
        return switch (error) {
            case INVALID_CLIENT ->
                Optional.ofNullable(request.request().getHeader(HttpHeaders.AUTHORIZATION))
                        .map(tried -> "Basic realm=\"oauth\"");
            case INVALID_TOKEN, INSUFFICIENT_SCOPE -> Optional.of("Bearer error=\"" + error.code() + "\"");
            default -> Optional.empty();
        };
    }

    @RegisterForReflection
    record Body(String error, String errorDescription) {
        static Body of(OAuthException refusal) {
            return new Body(refusal.error().code(), refusal.description());
        }
    }
}
