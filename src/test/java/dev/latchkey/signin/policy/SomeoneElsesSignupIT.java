package dev.latchkey.signin.policy;

import static dev.latchkey.signin.policy.Policies.SERVICE;

import dev.latchkey.support.Login;
import dev.latchkey.support.Mail;
import dev.latchkey.support.Person;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SomeoneElsesSignupIT {
    private static final String VERIFY = "/v1/auth/verify-email";
    private static final String OWN = "Quince-Lantern-48";

    private final Person owner = Person.stranger(SERVICE);

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPasswordReplacesTheSignUpsAndARefusedOneSpendsNothing(boolean byCode) {
        owner.signUp(Map.of()).expect(201);
        Mail mail = owner.mail("");
        Map<String, String> body = new HashMap<>(
                byCode ? Map.of("email", owner.email(), "code", mail.code()) : Map.of("token", mail.token()));

        body.put("password", "weak");
        SERVICE.api().post(VERIFY, body).expectInvalid("password");
        body.put("password", OWN);
        new Login(owner, SERVICE.api().post(VERIFY, body)).me().expect(200);

        owner.tryPassword(Person.PASSWORD).expectError(401, "INVALID_CREDENTIALS");
        owner.tryPassword(OWN).expect(200);
    }

    @Test
    void aWrongProofChangesNoPassword() {
        owner.signUp(Map.of()).expect(201);

        SERVICE.api()
                .post(VERIFY, Map.of("email", owner.email(), "code", "0", "password", OWN))
                .expectError(400, "VERIFICATION_FAILED");
        SERVICE.api().post(VERIFY, Map.of("token", "wrong", "password", OWN)).expectError(400, "VERIFICATION_FAILED");

        owner.verify();
        owner.signIn();
    }

    @Test
    void aPasswordDropsTheSignUpsSocialLink() {
        String subject = Person.uniqueName();
        Policies.GOOGLE.signIn(SERVICE.api(), subject, owner.email(), false).expectError(403, "EMAIL_NOT_VERIFIED");

        SERVICE.api()
                .post(VERIFY, Map.of("token", owner.mail("").token(), "password", OWN))
                .expect(200);

        Policies.GOOGLE.signIn(SERVICE.api(), subject, owner.email(), false).expectError(409, "EMAIL_EXISTS");
    }
}
