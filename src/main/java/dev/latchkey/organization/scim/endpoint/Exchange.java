package dev.latchkey.organization.scim.endpoint;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.organization.scim.protocol.Change;
import dev.latchkey.organization.scim.protocol.Projection;
import dev.latchkey.organization.scim.protocol.Resource;
import dev.latchkey.organization.scim.protocol.ResourceType;
import dev.latchkey.organization.scim.protocol.ScimException;
import dev.latchkey.organization.scim.protocol.Search;
import dev.latchkey.organization.scim.store.ReachRepository;
import dev.latchkey.organization.scim.token.Directory;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.platform.input.RequestParser;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** One request about users or groups from a directory that is known, and the reply to it. */
final class Exchange {
    static final String MEDIA_TYPE = "application/scim+json;charset=UTF-8";

    private static final int USER_KIB = 64;
    private static final int GROUP_KIB = 4096;
    private static final Pattern JSON = Pattern.compile("(?i)application/(scim\\+)?json\\s*(;.*)?");
    private static final Pattern PARAMETER_NAME = Pattern.compile("(^|&)[A-Za-z]+");

    final Directory directory;

    private final ResourceType type;
    private final HttpServerRequest request;
    private final RequestParser parser;
    private final String base;
    private final PostedForm query;
    private final Projection projection;

    Exchange(Directory directory, ResourceType type, HttpServerRequest request, RequestParser parser, String base) {
        this.directory = directory;
        this.type = type;
        this.request = request;
        this.parser = parser;
        this.base = base;
        // A filter that passed for absent would make the directory adopt whichever user came first.
        query = PostedForm.of(PARAMETER_NAME
                .matcher(Objects.requireNonNullElse(request.query(), ""))
                .replaceAll(name -> name.group().toLowerCase(Locale.ROOT)));
        projection = Projection.of(type, query.text("attributes"), query.text("excludedattributes"));
    }

    static ObjectNode message(String kind) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.putArray("schemas").add("urn:ietf:params:scim:api:messages:2.0:" + kind);
        return json;
    }

    static Response ok(ObjectNode json) {
        return Response.ok(json.toString(), MEDIA_TYPE).build();
    }

    static Response list(List<ObjectNode> page, int startIndex, long total) {
        ObjectNode json = message("ListResponse")
                .put("totalResults", total)
                .put("startIndex", startIndex)
                .put("itemsPerPage", page.size());
        json.putArray("Resources").addAll(page);
        return ok(json);
    }

    UUID id(String text) {
        return Resource.idIn(text)
                .orElseThrow(() -> ApiException.notFound(type.label().toLowerCase(Locale.ROOT)));
    }

    boolean shows(String attribute) {
        return projection.shows(attribute);
    }

    List<Change> resourceIn(InputStream body) {
        return Change.ofResource(type, read(body));
    }

    List<Change> patchIn(InputStream body, String id) {
        return Change.ofPatch(type, id(id), read(body));
    }

    Response search(ReachRepository reach, UnaryOperator<Resource> complete) {
        if (query.texts("filter").size() > 1) {
            throw ScimException.invalidFilter("Give one filter.");
        }
        Search search = Search.of(query.textOrNull("filter"), query.text("startindex"), query.text("count"));
        Search.Found found = reach.search(type, directory.organizationId(), search);
        return list(found.page().stream().map(complete).map(this::shown).toList(), search.startIndex(), found.total());
    }

    Response reply(Resource resource) {
        return ok(shown(resource));
    }

    Response created(Resource resource) {
        return Response.fromResponse(reply(resource))
                .status(Response.Status.CREATED)
                .header(HttpHeaders.LOCATION, resource.location(type, base))
                .build();
    }

    private ObjectNode shown(Resource resource) {
        return projection.applyTo(resource.toJson(type, base));
    }

    private ObjectNode read(InputStream body) {
        int kib = type == ResourceType.USER ? USER_KIB : GROUP_KIB;
        try {
            byte[] bytes = body.readNBytes(kib * 1024 + 1);
            if (bytes.length > kib * 1024) {
                throw new ApiException(ErrorCode.PAYLOAD_TOO_LARGE, "A body here may be at most " + kib + " KiB.");
            }
            if (bytes.length > 0
                    && !JSON.matcher(String.valueOf(request.getHeader(HttpHeaders.CONTENT_TYPE)))
                            .matches()) {
                throw new ApiException(
                        ErrorCode.UNSUPPORTED_MEDIA_TYPE,
                        "Send the body as application/scim+json or application/json.");
            }
            return parser.parse(bytes, ObjectNode.class);
        } catch (IOException e) {
            throw ScimException.invalidSyntax("The body did not arrive whole.");
        }
    }
}
