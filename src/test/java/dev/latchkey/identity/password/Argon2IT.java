package dev.latchkey.identity.password;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.admin.transfer.Importer;
import dev.latchkey.support.Links;
import dev.latchkey.support.Login;
import dev.latchkey.support.Parallel;
import dev.latchkey.support.Person;
import dev.latchkey.support.Service;
import dev.latchkey.support.Setup;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A service that writes Argon2id, on the database of one that writes bcrypt. */
class Argon2IT {
    private static final String CURRENT = "\\$argon2id\\$v=19\\$m=7168,t=5,p=1\\$[A-Za-z0-9+/]{22}\\$[A-Za-z0-9+/]{43}";

    // The reference implementation made these two.
    private static final String OF_A_LIGATURE =
            "$argon2id$v=19$m=7168,t=5,p=1$MDEyMzQ1Njc4OWFiY2RlZg$LwMPWbYC6KW3lO6UEE+9rb8ydV7H9UI2yO/ZxdLyQRY";
    private static final String OF_OTHER_SETTINGS =
            "$argon2id$v=19$m=9216,t=4,p=1$MDEyMzQ1Njc4OWFiY2RlZg$kunkpMKp1JLzWLucIkFNCMPxFaR5TzTr7Tp+670fPxk";

    private static Service bcrypt;
    private static Service argon2;

    private final Person person = Person.stranger(argon2);

    @BeforeAll
    static void start() {
        argon2 = new Setup().set("PASSWORD_HASH", "argon2id").start();
        bcrypt = argon2.setup().replica().unset("PASSWORD_HASH").start();
    }

    @AfterAll
    static void stop() {
        argon2.close();
        bcrypt.close();
    }

    @Test
    void signUpChangeAndResetEachWriteAHashThatSignInLeavesAlone() {
        Login login = Person.verified(argon2);
        Person owner = login.person();
        expectCurrent(owner, Person.PASSWORD);

        login.api()
                .patch(
                        "/v1/users/me/password",
                        Map.of("current_password", Person.PASSWORD, "new_password", Links.NEW_PASSWORD))
                .expect(200);
        expectCurrent(owner, Links.NEW_PASSWORD);

        argon2.api()
                .post("/v1/auth/forgot-password", Map.of("email", owner.email()))
                .expect(200);
        argon2.api()
                .post(
                        "/v1/auth/reset-password",
                        Map.of("token", owner.mail("Reset").token(), "new_password", "Ｑuince-Meadow-38"))
                .expect(200);
        expectCurrent(owner, "Quince-Meadow-38");
        owner.tryPassword("Ｑuince-Meadow-38").expect(200);
    }

    @Test
    void soDoTheFirstAdminAndAnAdminWhoMakesAUser() {
        Person root = new Person(argon2, Setup.ADMIN_EMAIL);
        expectCurrent(root, Person.PASSWORD);

        root.signIn()
                .api()
                .post(
                        "/v1/admin/users",
                        Map.of("email", person.email(), "password", Person.PASSWORD, "is_email_verified", true))
                .expect(201);

        expectCurrent(person, Person.PASSWORD);
        assertThat(stored(person)).isNotEqualTo(stored(root));
    }

    @Test
    void aHashMovesEitherWayAtSignInAndEndsNoSession() {
        Login login = Person.verified(argon2);
        Person atArgon2 = login.person();
        Person atBcrypt = new Person(bcrypt, login.email());

        atBcrypt.tryPassword("wrong horse").expectError(401, "INVALID_CREDENTIALS");
        assertThat(stored(atArgon2)).matches(CURRENT);
        atBcrypt.signIn();
        atArgon2.tryPassword("wrong horse").expectError(401, "INVALID_CREDENTIALS");
        assertThat(stored(atArgon2)).startsWith("$2a$10$");
        atArgon2.signIn();

        expectCurrent(atArgon2, Person.PASSWORD);
        login.refresh().me().expect(200);
    }

    @Test
    void aHashOfOtherSettingsMovesToTodays() {
        importWith(OF_OTHER_SETTINGS);

        person.tryPassword(KnownHashes.PASSWORD).expect(200);

        expectCurrent(person, KnownHashes.PASSWORD);
    }

    @Test
    void anImportedHashWithTodaysSettingsTakesThePasswordAsItWasTyped() {
        importWith(OF_A_LIGATURE);

        expectCurrent(person, "ﬁne horse");
    }

    @Test
    void anExportedHashSignsInElsewhere() {
        Login login = Person.verified(argon2);
        String file = Person.firstAdmin(argon2)
                .api()
                .get("/v1/admin/users/export?format=csv")
                .expect(200)
                .body()
                .lines()
                .filter(line -> line.startsWith("\uFEFF") || line.contains(login.email()))
                .collect(Collectors.joining("\n"));
        assertThat(file).contains(stored(login.person()));

        Importer.firstAdminOf(Service.shared()).send(file).expect(200);

        assertThat(new Person(Service.shared(), login.email()).signIn().userId())
                .isEqualTo(login.userId());
    }

    @Test
    void inABurstEveryoneGetsTheirOwnAnswer() {
        Person known = Person.verified(argon2).person();

        assertThat(Parallel.outcomes(24, i -> (i % 2 == 0 ? known : person).tryPassword(Person.PASSWORD)))
                .isEqualTo(Map.of("200", 12L, "INVALID_CREDENTIALS", 12L));
    }

    @Test
    void memoryThatTheHeapCannotSpareStopsTheStart() {
        Service service = argon2.setup()
                .replica()
                .set("ARGON2_MEMORY", 131_072)
                .set("ARGON2_PASSES", 1)
                .launch("-Xmx256m");

        assertThat(service.awaitExit()).isEqualTo(1);
        assertThat(service.log()).contains("ARGON2_MEMORY must fit a quarter of the heap");
    }

    private void importWith(String hash) {
        assertThat(Importer.firstAdminOf(argon2)
                        .send(Map.of("email", person.email(), "password_hash", hash, "is_email_verified", true))
                        .text("data.created"))
                .isEqualTo("1");
    }

    private static void expectCurrent(Person owner, String password) {
        String hash = stored(owner);
        assertThat(hash).matches(CURRENT);
        owner.tryPassword(password + "x").expectError(401, "INVALID_CREDENTIALS");
        owner.tryPassword(password).expect(200);
        assertThat(stored(owner)).isEqualTo(hash);
    }

    private static String stored(Person owner) {
        return argon2.database().value("SELECT password_hash FROM auth.users WHERE email = ?", owner.email());
    }
}
