package dev.latchkey.web.hosted;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Links;
import dev.latchkey.support.Login;
import dev.latchkey.support.Mail;
import dev.latchkey.support.Person;
import dev.latchkey.support.Service;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Signing up with no JavaScript. */
class SignupFormsIT {
    private final Service service = Service.shared();
    private final Surfer surfer = new Surfer(service);
    private final Person ada = Person.stranger(service);

    @Test
    void theCodeFinishesASignUpAndKeepsItsPassword() {
        signUp("/signup?return_to=/account/phone").expectAt("/signup/verify");
        assertThat(surfer.page().body()).doesNotContain("type=\"password\"");

        surfer.submit("code", "1").expectProblem(400, "code", "wrong or has expired");
        surfer.submit("code", ada.mail("Verify").code()).expectAt("/account/phone");

        Login login = ada.signIn();
        assertThat(login.me().text("data.full_name")).isEqualTo("Ada Lovelace");
        assertThat(login.api().get("/v1/users/me/consents").text("meta.total")).isEqualTo("0");
    }

    @Test
    void soDoesTheLinkInTheSameBrowserAndThenTheOtherTabGoesOn() {
        signUp("/signup?return_to=/account/phone");

        surfer.open(ada.mail("Verify").link()).submit().expectAt("/account/phone");

        surfer.post("/signup/verify", "code=000000&email=" + ada.email()).expectAt("/account");
        ada.signIn();
    }

    @Test
    void aStrangersPasswordDoesNotOutliveVerificationByCode() {
        signUp("/signup");
        String code = ada.mail("Verify").code();
        Surfer owner = new Surfer(service).open("/signup/verify?login_hint=" + ada.email());
        owner.cookies().put("__Host-latchkey_signup", "0".repeat(64));

        owner.post("/signup/verify", "email=" + ada.email() + "&code=" + code)
                .expectProblem(400, "password", "8 characters");
        owner.submit("code", code, "password", Links.NEW_PASSWORD).expectAt("/account");

        ada.tryPassword(Person.PASSWORD).expectError(401, "INVALID_CREDENTIALS");
        ada.tryPassword(Links.NEW_PASSWORD).expect(200);
    }

    @Test
    void norByLinkEvenInABrowserThatMadeAnotherSignUp() {
        Person other = Person.stranger(service);
        other.signUp(Map.of()).expect(201);
        Mail mail = other.mail("Verify");
        signUp("/signup");

        surfer.post("/pages/verify-email", "token=" + mail.token()).expectProblem(400, "password", "8 characters");
        surfer.submit("password", Links.NEW_PASSWORD).expect(200, "Your email is verified");

        assertThat(surfer.isSignedIn()).isFalse();
        other.tryPassword(Person.PASSWORD).expectError(401, "INVALID_CREDENTIALS");
        other.tryPassword(Links.NEW_PASSWORD).expect(200);
    }

    @Test
    void anAccountThatAnAdminMadeIsAskedForNoPassword() {
        ada.signUp(Map.of()).expect(201);
        service.database().execute("UPDATE auth.users SET origin = 'admin' WHERE email = ?", ada.email());

        surfer.open(ada.mail("Verify").link()).submit().expect(200, "Your email is verified");

        ada.signIn();
    }

    @Test
    void signingInBeforeVerifyingLeadsToTheCodeAndToAnother() {
        ada.signUp(Map.of()).expect(201);
        ada.mail("Verify");

        surfer.open("/signin")
                .signIn(ada)
                .expectAt("/signup/verify")
                .click("Send another")
                .submit();

        surfer.submit("code", ada.mail("Verify").code()).expectAt("/account");
    }

    @Test
    void theSameFormAgainDoesNoHarmAndAnotherPasswordIsRefused() {
        signUp("/signup");

        signUp("/signup").expectAt("/signup/verify");
        surfer.open("/signup")
                .submit("full_name", "Ada", "email", ada.email(), "password", Links.NEW_PASSWORD)
                .expectProblem(409, "email", "already exists");

        assertThat(service.mailsTo(ada.email())).hasSize(1);
        surfer.cookies().clear();
        signUp("/signup").expectProblem(409, "email", "already exists");
    }

    @Test
    void eachRefusalIsBesideItsField() {
        surfer.open("/signup")
                .submit("email", ada.email(), "password", Person.PASSWORD)
                .expectProblem(400, "full_name", "Fill in");
        surfer.submit("full_name", "x".repeat(121), "email", "ada@", "password", Person.PASSWORD)
                .expectProblem(400, "full_name", "at most 120")
                .expectProblem(400, "email", "such as");
        surfer.submit("full_name", "Zoë <Ng>", "email", ada.email(), "password", "password")
                .expectProblem(400, "password", "must not be a common password");

        assertThat(surfer.valueOf("full_name")).isEqualTo("Zoë <Ng>");
        assertThat(surfer.valueOf("password")).isEmpty();
    }

    @Test
    void theLanguageOfThePageBecomesThatOfTheMail() {
        signUp("/signup?ui_locales=pt");

        assertThat(ada.mail("").html()).contains("lang=\"pt\"");
    }

    private Surfer signUp(String address) {
        return surfer.open(address)
                .submit("full_name", "Ada Lovelace", "email", ada.email(), "password", Person.PASSWORD);
    }
}
