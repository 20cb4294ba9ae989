package dev.latchkey.platform.input;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.error.FieldProblem;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Validator;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Turns JSON into a validated request object, or throws the 400 that says what is wrong with it. */
@ApplicationScoped
public class RequestParser {
    private static final int MAX_NESTING = 20;

    private final Validator validator;
    private final ObjectMapper strict = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .enable(
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
                    DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS,
                    DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .withCoercionConfig(
                    LogicalType.Textual,
                    text -> text.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                            .setCoercion(CoercionInputShape.Float, CoercionAction.Fail)
                            .setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail))
            .build();

    RequestParser(Validator validator) {
        this.validator = validator;
        strict.getFactory()
                .setStreamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_NESTING)
                        .build());
    }

    /** An empty body counts as an object with no fields. */
    public <T> T parse(byte[] json, Class<T> type) {
        JsonNode tree = readTree(json);
        if (!tree.isObject() && !tree.isMissingNode()) {
            throw new ApiException(ErrorCode.VALIDATION_ERROR, "The body must be a JSON object.");
        }
        return bind(tree instanceof ObjectNode object ? object : strict.createObjectNode(), type);
    }

    public <T> T bind(ObjectNode tree, Class<T> type) {
        StorableJson.check(tree);
        T request = convert(tree, type);
        if (request instanceof PartialRequest partial) {
            tree.fieldNames().forEachRemaining(partial::recordGiven);
        }
        List<FieldProblem> problems = validator.validate(request).stream()
                .map(JsonProblems::of)
                .sorted(Comparator.comparing(FieldProblem::field).thenComparing(FieldProblem::message))
                .toList();
        if (!problems.isEmpty()) {
            throw ApiException.invalid(problems);
        }
        return request;
    }

    /** For JSON that is not one request object. */
    public JsonNode readTree(byte[] json) {
        try {
            return strict.readTree(json);
        } catch (StreamConstraintsException e) {
            throw new ApiException(
                    ErrorCode.VALIDATION_ERROR, "JSON may have a nesting of at most 20, and numbers of 1,000 digits.");
        } catch (JsonProcessingException e) {
            // Jackson's own words may quote the body, and with it a password.
            JsonLocation at = Objects.requireNonNullElse(e.getLocation(), JsonLocation.NA);
            String what = String.valueOf(e.getOriginalMessage()).startsWith("Duplicate")
                    ? "repeats a field"
                    : "is not valid JSON";
            throw new ApiException(
                    ErrorCode.VALIDATION_ERROR,
                    "The body " + what + " at line " + at.getLineNr() + ", column " + at.getColumnNr() + ".");
        } catch (IOException | NumberFormatException e) {
            throw new ApiException(ErrorCode.VALIDATION_ERROR, "The body is not valid JSON in UTF-8.");
        }
    }

    private <T> T convert(ObjectNode tree, Class<T> type) {
        try {
            return strict.treeToValue(tree, type);
        } catch (JsonMappingException e) {
            throw ApiException.invalid(List.of(JsonProblems.of(e)));
        } catch (JsonProcessingException e) {
            throw new ApiException(ErrorCode.VALIDATION_ERROR, "The body holds a number that is out of range.");
        }
    }
}
