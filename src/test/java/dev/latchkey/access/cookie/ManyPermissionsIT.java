package dev.latchkey.access.cookie;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.latchkey.support.Api;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Staff;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManyPermissionsIT {
    private static final String ME = "/v1/users/me";

    private final Staff staff = Staff.ofShared();

    @ParameterizedTest
    @CsvSource({"3, true", "300, true", "700, true", "900, false"})
    void theSessionWorksInBothModes(int count, boolean tokenListsThem) throws Exception {
        Login login = holding(count);

        assertThat(login.refresh().me().expect(200).texts("data.permissions")).hasSize(count);
        JWTClaimsSet claims = SignedJWT.parse(login.accessToken()).getJWTClaimsSet();
        assertThat(claims.getStringListClaim("groups")).isEqualTo(login.reply().texts("data.user.roles"));
        assertThat(claims.getStringListClaim("permissions"))
                .isEqualTo(tokenListsThem ? login.reply().texts("data.user.permissions") : null);
        assertThat(claims.getStringListClaim("omitted_claims"))
                .isEqualTo(tokenListsThem ? null : List.of("permissions"));
        expectCookiesThatFit(login);
    }

    @Test
    void soItDoesWithVeryManyRoles() {
        Login login = staff.user();
        staff.database().execute("""
                WITH made AS (INSERT INTO auth.roles (name, created_at)
                              SELECT ? || repeat('x', 40) || n, '2001-01-01' FROM generate_series(1, 600) n RETURNING id)
                INSERT INTO auth.user_roles (user_id, role_id) SELECT ?, id FROM made
                """, Person.uniqueName(), login.userId());
        try {
            assertThat(login.refresh().me().expect(200).texts("data.roles")).hasSize(600);
            expectCookiesThatFit(login);
        } finally {
            staff.database()
                    .execute(
                            "DELETE FROM auth.roles WHERE id IN (SELECT role_id FROM auth.user_roles WHERE user_id = ?)",
                            login.userId());
        }
    }

    private void expectCookiesThatFit(Login login) {
        Api app = staff.service().api().header("X-Auth-Mode", "cookie");
        List<String> cookies = app.post("/v1/auth/signin", Map.of("email", login.email(), "password", Person.PASSWORD))
                .response()
                .headers()
                .allValues("Set-Cookie");

        assertThat(cookies).hasSize(3).allMatch(cookie -> cookie.length() < 4096, "under 4 KB");
        app.header("Cookie", cookies.get(0).split(";")[0]).get(ME).expect(200);
    }

    private Login holding(int count) {
        return staff.user(IntStream.iterate(0, first -> first < count, first -> first + 100)
                .mapToObj(first -> IntStream.range(first, Math.min(count, first + 100))
                        .mapToObj("warehouse.inventory.%04d:write"::formatted)
                        .toArray(String[]::new))
                .map(permissions -> staff.role(permissions).text("data.name"))
                .toArray(String[]::new));
    }
}
