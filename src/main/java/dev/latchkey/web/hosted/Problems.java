package dev.latchkey.web.hosted;

import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.error.FieldProblem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Why a form was refused, in the reader's language: beside the field that it is about, or else above the form. */
record Problems(Map<String, List<String>> byField, Optional<String> general) {

    static final Problems NONE = new Problems(Map.of(), Optional.empty());
    static final String REQUIRED = "is required";

    static Problems of(ApiException refusal, String page, List<Field> fields, Words words) {
        List<String> shown = fields.stream()
                .filter(field -> field.kind().isTypedIn())
                .map(Field::name)
                .toList();
        Map<String, List<String>> byField = refusal.body().error().details().stream()
                .filter(problem -> shown.contains(problem.field()))
                .collect(Collectors.groupingBy(
                        FieldProblem::field,
                        Collectors.mapping(problem -> wordsFor(problem, page, words), Collectors.toList())));
        if (!byField.isEmpty()) {
            return new Problems(byField, Optional.empty());
        }
        String key = "error." + refusal.code();
        String text = words.find(page + "." + key, key).orElseGet(() -> words.text("error.other"));
        return fieldsAbout(refusal.code()).stream()
                .filter(shown::contains)
                .findFirst()
                .map(field -> new Problems(Map.of(field, List.of(text)), Optional.empty()))
                .orElseGet(() -> new Problems(Map.of(), Optional.of(text)));
    }

    /** A password's rule is keyed by its English words. */
    private static String wordsFor(FieldProblem problem, String page, Words words) {
        if (problem.message().equals(REQUIRED)) {
            return words.text("invalid.empty");
        }
        String key = "invalid." + problem.field();
        return words.find("rule." + problem.message().replace(' ', '-'), page + "." + key, key)
                .orElseGet(() -> words.text("invalid.other"));
    }

    private static List<String> fieldsAbout(ErrorCode code) {
        return switch (code) {
            case INVALID_CREDENTIALS -> List.of("password", "current_password");
            case VERIFICATION_FAILED, INVALID_MFA_CODE -> List.of("code");
            case EMAIL_EXISTS, SIGNUP_CLOSED -> List.of("email", "new_email");
            case USERNAME_EXISTS -> List.of("username");
            case PHONE_EXISTS -> List.of("phone");
            case UPLOAD_ERROR, PAYLOAD_TOO_LARGE -> List.of("image");
            default -> List.of();
        };
    }
}
