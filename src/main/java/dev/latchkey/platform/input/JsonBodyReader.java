package dev.latchkey.platform.input;

import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import jakarta.annotation.Priority;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.regex.Pattern;

/** Every JSON request body comes through here, so no route can forget a limit or its validation. */
@Provider
@Priority(1)
@Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
class JsonBodyReader implements MessageBodyReader<Object> {
    private static final int MAX_BYTES = 64 * 1024;
    private static final Pattern JSON =
            Pattern.compile("application/([\\w.-]+\\+)?json\\s*(;.*)?", Pattern.CASE_INSENSITIVE);

    private final RequestParser parser;

    JsonBodyReader(RequestParser parser) {
        this.parser = parser;
    }

    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return type.getName().startsWith("dev.latchkey.");
    }

    @Override
    public Object readFrom(
            Class<Object> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body) {
        byte[] bytes = read(body);
        if (bytes.length > MAX_BYTES) {
            throw new ApiException(ErrorCode.PAYLOAD_TOO_LARGE, "A JSON body may be at most 64 KiB.");
        }
        String contentType = String.valueOf(headers.getFirst(HttpHeaders.CONTENT_TYPE));
        if (bytes.length > 0 && !JSON.matcher(contentType).matches()) {
            throw new ApiException(
                    ErrorCode.UNSUPPORTED_MEDIA_TYPE, "Send the body as Content-Type: application/json.");
        }
        return parser.parse(bytes, type);
    }

    private static byte[] read(InputStream body) {
        try {
            return Bodies.readAtMost(body, MAX_BYTES + 1);
        } catch (IOException e) {
            throw new ApiException(ErrorCode.VALIDATION_ERROR, "The body did not arrive whole.");
        }
    }
}
