package dev.latchkey.admin.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.signin.mfa.AuthenticatorApp;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each sample file gives the right report, in a dry run too, and its people sign in as they did. */
class SamplesIT {
    private static final Importer ADMIN = Importer.firstAdminOf(Service.shared());
    private static final Map<String, Reply> REPORTS = new HashMap<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plain-stray-column.csv       | plain       | 3, 1, 0 |
            plain-block-flags.csv        | plain       | 4, 0, 0 |
            plain-superuser.csv          | plain       | 4, 0, 0 | 2 roles
            plain-nulls.csv              | plain       | 4, 0, 0 |
            plain-role-column.csv        | plain       | 2, 0, 1 | 2 roles
            plain-windows-1251.csv       | plain       | 2, 0, 0 |
            workbook.xlsx                | plain       | 3, 0, 0 |
            devise-users.csv             | devise      | 3, 0, 0 |
            auth0-export.csv             | auth0       | 3, 0, 0 |
            auth0-export.ndjson          | auth0       | 4, 0, 0 | 2 mfa_enabled, 2 roles, 4 links
            auth0-two-connections.ndjson | auth0       | 2, 2, 0 |
            auth0-import.json            | auth0       | 4, 0, 0 | 2 mfa_enabled
            keycloak-realm.json          | keycloak    | 4, 0, 0 | 2 mfa_enabled, 3 password_hash, 3 roles, 4 links
            keycloak-old.json            | keycloak    | 4, 0, 0 | 4 password_hash
            firebase-users.json          | firebase    | 3, 0, 0 | 2 mfa_enabled, 3 links
            firebase-wide.csv            | firebase    | 3, 0, 0 | 1 roles, 3 links
            supabase-users.json          | supabase    | 3, 0, 0 | 1 mfa_enabled
            django-dump.json             | django      | 3, 3, 0 | 1 roles, 2 mfa_enabled
            clerk-users.csv              | clerk       | 4, 0, 0 |
            authjs-users.csv             | authjs      | 3, 1, 0 |
            better-auth-tables.json      | better_auth | 3, 5, 0 | 1 roles, 3 mfa_enabled
            wordpress-users.csv          | wordpress   | 4, 0, 0 |
            kratos-identities.json       | kratos      | 4, 0, 0 |
            aspnet-users.csv             | aspnet      | 4, 0, 0 | 3 mfa_enabled
            """)
    void theReportNamesTheSourceAndWhoLosesWhat(String file, String source, String counts, String warned) {
        Reply report = imported(file);

        assertThat(report.text("data.source")).isEqualTo(source);
        assertThat(Importer.counts(report)).as("%s", report).hasToString("[" + counts + "]");
        assertThat(String.join(", ", Importer.warned(report))).isEqualTo(Objects.toString(warned, ""));
        assertThat(report.body()).doesNotContain("@example.com");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plain-stray-column.csv       | abel, alma USER_BANNED, arlo ACCOUNT_DEACTIVATED
            plain-block-flags.csv        | bea, bram USER_BANNED, bria USER_BANNED, burt USER_BANNED
            plain-superuser.csv          | cato, cleo, cora USER_BANNED, cyrus EMAIL_NOT_VERIFIED
            plain-nulls.csv              | dag, drew
            plain-role-column.csv        | emil
            workbook.xlsx                | gail, gino USER_BANNED, gwen
            devise-users.csv             | hana, hugo USER_BANNED, hedy EMAIL_NOT_VERIFIED
            auth0-two-connections.ndjson | kaia, knut USER_BANNED
            auth0-import.json            | leif, lina, luca
            keycloak-realm.json          | milo, mina
            keycloak-old.json            | nell, noor USER_BANNED, nuno
            firebase-users.json          | olga, omar
            firebase-wide.csv            | pia, petra USER_BANNED
            django-dump.json             | sven, suki
            clerk-users.csv              | tara, tove EMAIL_NOT_VERIFIED, timo INVALID_CREDENTIALS
            better-auth-tables.json      | vera, vito USER_BANNED, viola
            wordpress-users.csv          | wade, wren, wolf USER_BANNED, willa
            kratos-identities.json       | yara, yves USER_BANNED, yoko EMAIL_NOT_VERIFIED
            aspnet-users.csv             | zara, zeno, ziva ACCOUNT_LOCKED, zoran EMAIL_NOT_VERIFIED
            """)
    void peopleSignInWithNoPermissionOrAreRefusedAsTheyWere(String file, String people) {
        imported(file);
        for (String person : people.split(", ")) {
            String[] nameAndRefusal = person.split(" ");
            ADMIN.signIn(nameAndRefusal[0] + "@example.com", "not-" + nameAndRefusal[0])
                    .expect(401);
            Reply signin = signIn(nameAndRefusal[0]);
            if (nameAndRefusal.length == 1) {
                assertThat(signin.expect(200).texts("data.user.permissions"))
                        .as(person)
                        .isEmpty();
            } else {
                assertThat(signin.outcome()).as(person).isEqualTo(nameAndRefusal[1]);
            }
        }
    }

    /** The keys that are not Base32 in their files were turned into it outside this project. */
    @ParameterizedTest
    @CsvSource({
        "auth0-import.json, lara, NABIS4FYR5FNHU5X2JLT7PZEUUR3DOAX",
        "keycloak-realm.json, mara, I4YGG5DKJFEFU3TNLB4FG2TKIFNG4QLP",
        "keycloak-old.json, nico, MVYVSY3PLJXVOVTNPFSEQZCNGZLHO6LK",
        "django-dump.json, sana, E5RWEENTHK3XPOCP3DD67OWODXA77CAQ",
        "clerk-users.csv, theo, YGLX3HTB5PK4HMRFB2VEZLSKYVR42I7G",
        "kratos-identities.json, yuri, Y7RBJYYGLESLFIEMPDDG5D3GHKPE7OFG"
    })
    void anAuthenticatorAppGoesOnWorking(String file, String name, String secret) {
        imported(file);

        String token = AuthenticatorApp.challengeIn(signIn(name));
        Reply signin = ADMIN.service()
                .api()
                .post(
                        "/v1/auth/mfa/verify",
                        Map.of(
                                "mfa_token",
                                token,
                                "code",
                                new AuthenticatorApp(null, secret, "", List.of()).nextCode()));

        assertThat(signin.expect(200).texts("data.user.permissions")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            plain-superuser.csv    | cato   | id                                   | 7b614e42-8a18-4f4a-8c11-6daf499fd7e8
            plain-nulls.csv        | drew   | last_name                            | Null
            plain-nulls.csv        | dina   | concat(username, first_name, phone)  | Dina
            plain-nulls.csv        | dora   | concat(first_name, last_name)        | Ostrow
            plain-role-column.csv  | edda   | permissions                          | {*}
            plain-windows-1251.csv | faina  | concat(full_name, city)              | Фаина ОрловаТверь
            plain-windows-1251.csv | fedir  | concat(full_name, city)              | Федір ҐалаґанКиїв
            workbook.xlsx          | gail   | concat(full_name, date_of_birth)     | Gail Müller1990-04-03
            workbook.xlsx          | gino   | concat(phone, date_of_birth)         | 1985-12-25
            auth0-export.csv       | ida    | concat(full_name, status)            | Ida O'Haraactive
            auth0-export.csv       | ivan   | status                               | banned
            auth0-export.csv       | iolana | full_name                            | 'Iolana Kealoha
            auth0-export.ndjson    | joel   | concat(metadata, permissions)        | {}{}
            auth0-export.ndjson    | jade   | metadata                             | {"theme": "dark"}
            supabase-users.json    | rolf   | locked_until > now()                 | t
            clerk-users.csv        | tara   | concat(phone, is_phone_verified)     | +12025550144t
            authjs-users.csv       | uma    | concat(avatar_url, status)           | https://images.example.com/uma.pngactive
            authjs-users.csv       | uri    | status                               | pending_verification
            kratos-identities.json | yara   | concat(id, last_name, metadata, state) | 3ae4cfa5-e96a-4b73-adab-8e73758d493cCosta{}
            aspnet-users.csv       | zara   | concat(id, is_phone_verified)        | 9be7dcdf-94c5-4cfa-a25d-db185e01cb3bt
            aspnet-users.csv       | ziva   | extract(year FROM locked_until AT TIME ZONE 'UTC') | 9999
            """)
    void valuesArriveAsTheyWereMeant(String file, String name, String column, String value) {
        imported(file);

        assertThat(ADMIN.stored(column, name + "@example.com")).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plain-stray-column.csv | credentials
            plain-block-flags.csv  |
            workbook.xlsx          |
            auth0-import.json      |
            auth0-export.ndjson    | nickname, logins_count, last_ip
            kratos-identities.json | schema_id, metadata_admin, updated_at
            """)
    void whatIsNotUsedIsNamed(String file, String ignored) {
        assertThat(String.join(", ", imported(file).texts("data.ignored_fields")))
                .isEqualTo(Objects.toString(ignored, ""));
    }

    private static Reply signIn(String name) {
        return ADMIN.signIn(name + "@example.com", name + "-Pä55!");
    }

    /** Once, after a dry run that must say the same. */
    private static Reply imported(String file) {
        return REPORTS.computeIfAbsent(file, name -> {
            Reply dry = ADMIN.sendSample(name, "?dry_run=true", Importer.sample(name));
            Reply real = ADMIN.sendSample(name, "", Importer.sample(name));
            assertThat(((ObjectNode) dry.at("data")).remove(List.of("id", "dry_run")))
                    .isEqualTo(((ObjectNode) real.at("data")).remove(List.of("id", "dry_run")));
            return real;
        });
    }
}
