package dev.latchkey.web.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Api;
import dev.latchkey.support.Contract;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Calls every operation of the reference as each kind of caller. Bodies are empty and ids unknown: only the door is tried. */
class AccessWalkIT {
    private static final Pattern FOR_PLATFORM_ADMINS =
            Pattern.compile("/v1/admin/(system-|signing-keys|master-key|[\\w-]+/revoke-all).*");
    private static final Pattern NEEDS_PERMISSION = Pattern.compile("/v1/(admin/|views/|auth/token/introspect).*");
    private static final Pattern OWN_ACCOUNT =
            Pattern.compile("/v1/(users/|sessions|locations|auth/oauth/connections|auth/mfa/(?!verify)).*");

    private static final Service SERVICE = Service.shared();
    private static final String ROLE = Person.uniqueName();
    private static Login user;
    private static Login platformAdmin;

    @BeforeAll
    static void signIn() {
        user = Person.verified(SERVICE);
        platformAdmin = Person.firstAdmin(SERVICE);
        SERVICE.database().execute("INSERT INTO auth.roles (name) VALUES (?)", ROLE);
        SERVICE.database()
                .execute(
                        "INSERT INTO auth.user_roles SELECT ?, id FROM auth.roles WHERE name = ?", user.userId(), ROLE);
    }

    static List<Contract.Operation> operations() {
        return Contract.OPERATIONS;
    }

    @ParameterizedTest
    @MethodSource("operations")
    void admitsExactlyWhomItNames(Contract.Operation operation) {
        assertThat(operation.access()).isIn(allowedRules(operation));
        if (operation.access().equals("public")) {
            expectAdmitted(call(operation, SERVICE.api()));
            expectAdmitted(call(operation, SERVICE.api().bearer("not-a-token")));
            return;
        }
        call(operation, SERVICE.api()).expectError(401, "UNAUTHORIZED");
        Reply plainUser = call(operation, holding(List.of()));
        if (operation.access().equals("signed-in")) {
            // ORGANIZATION_CREATION keeps that one for admins, by default.
            boolean isCreation = operation.path().equals("/v1/organizations")
                    && operation.method().equalsIgnoreCase("POST");
            expectAdmitted(isCreation ? call(operation, holding(List.of("organizations:write"))) : plainUser);
            return;
        }
        plainUser.expectError(403, "FORBIDDEN");
        if (operation.access().equals("platform-admin")) {
            call(operation, holding(List.of("*"))).expectError(403, "FORBIDDEN");
            expectAdmitted(call(operation, platformAdmin.api()));
            return;
        }
        String needed = operation.json().get("x-permission").asText();
        List<String> others = Contract.DOCUMENT.findValuesAsText("x-permission").stream()
                .filter(other -> !other.equals(needed))
                .toList();
        call(operation, holding(others)).expectError(403, "FORBIDDEN");
        expectAdmitted(call(operation, holding(List.of(needed))));
    }

    /** Told from the path, so that a wrong annotation cannot vouch for itself. */
    private static List<String> allowedRules(Contract.Operation operation) {
        if (FOR_PLATFORM_ADMINS.matcher(operation.path()).matches()) {
            return List.of("platform-admin");
        }
        if (NEEDS_PERMISSION.matcher(operation.path()).matches()) {
            return List.of("permission");
        }
        // The refresh token in the body is that route's credential.
        boolean isRefresh = operation.path().endsWith("/refresh");
        return OWN_ACCOUNT.matcher(operation.path()).matches() && !isRefresh
                ? List.of("signed-in")
                : List.of("public", "signed-in");
    }

    private static Api holding(List<String> permissions) {
        SERVICE.database()
                .execute(
                        "UPDATE auth.roles SET permissions = ? WHERE name = ?",
                        "{" + String.join(",", permissions) + "}",
                        ROLE);
        // The walk passes through the sign-out routes.
        SERVICE.database().execute("UPDATE auth.sessions SET revoked_at = NULL WHERE id = ?", user.sessionId());
        return user.api();
    }

    private static Reply call(Contract.Operation operation, Api api) {
        String path = operation
                .path()
                .replace("{provider}", "google")
                .replaceAll("\\{\\w+}", UUID.randomUUID().toString());
        return api.send(operation.method(), path, null);
    }

    private static void expectAdmitted(Reply reply) {
        assertThat(reply.outcome()).as("%s", reply).isNotIn("UNAUTHORIZED", "FORBIDDEN", "METHOD_NOT_ALLOWED");
    }
}
