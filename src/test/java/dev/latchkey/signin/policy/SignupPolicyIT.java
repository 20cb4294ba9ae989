package dev.latchkey.signin.policy;

import static dev.latchkey.signin.policy.Policies.SERVICE;
import static dev.latchkey.signin.policy.Policies.STAFF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.admin.transfer.Importer;
import dev.latchkey.organization.Company;
import dev.latchkey.support.Api;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Service;
import dev.latchkey.support.SettingGroups;
import dev.latchkey.support.Staff;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignupPolicyIT {

    @ParameterizedTest
    @CsvSource({
        "EXAMPLE.com, 201",
        "straße.de, 201",
        "strasse.de, SIGNUP_CLOSED",
        "sub.example.com, SIGNUP_CLOSED",
        "example.com.example.org, SIGNUP_CLOSED",
        "notexample.com, SIGNUP_CLOSED"
    })
    void onlyTheListedDomainsSignUp(String domain, String outcome) {
        assertThat(new Person(SERVICE, Person.uniqueName() + "@" + domain)
                        .signUp(Map.of())
                        .outcome())
                .isEqualTo(outcome);
    }

    @Test
    void aProviderMakesNoAccountAtAnotherDomainButAnAdminDoes() {
        Person outsider = new Person(SERVICE, Person.uniqueName() + "@example.org");

        Policies.GOOGLE.signIn(SERVICE, Person.uniqueName(), outsider.email()).expectError(403, "SIGNUP_CLOSED");
        STAFF.create(outsider, Map.of("password", Person.PASSWORD)).expect(201);
        outsider.signIn();
    }

    @Test
    void closedSignUpStillLetsUsersInAndAdminsAndImportsAddThem() {
        Service closed = Policies.closed();
        Api root = closed.api().header("Authorization", STAFF.root().headers().get("Authorization"));
        Login member = Policies.user();

        Person.stranger(closed).signUp(Map.of()).expectError(403, "SIGNUP_CLOSED");
        new Person(closed, member.email()).signUp(Map.of()).expectError(403, "SIGNUP_CLOSED");
        Policies.GOOGLE
                .signIn(closed, Person.uniqueName(), Person.uniqueName() + "@gmail.com")
                .expectError(403, "SIGNUP_CLOSED");
        Policies.GOOGLE.signIn(closed, Person.uniqueName(), member.email()).expect(200);
        new Staff(closed, root).user("user").me().expect(200);
        assertThat(new Importer(closed, root)
                        .send("email\n" + Person.uniqueName() + "@example.org")
                        .text("data.created"))
                .isEqualTo("1");
    }

    @Test
    void anInvitationOpensAClosedSignUpToItsAddressAlone() {
        Company company = Company.of(STAFF);
        Person invited = new Person(Policies.closed(), Person.uniqueName() + "@example.org");
        Map<String, String> token = Map.of("invitation_token", company.invited(company.owner(), invited, "member"));

        Person.stranger(Policies.closed()).signUp(token).expectInvalid("email");
        invited.signUp(Map.of("invitation_token", "made-up")).expectError(400, "VERIFICATION_FAILED");
        invited.signUp(token).expect(201);
    }

    @Test
    void aDomainThatIsNoneStopsTheStart() {
        assertThat(SettingGroups.problemsWith(Map.of("SIGNUP_DOMAINS", "*.example.com")))
                .contains("SIGNUP_DOMAINS must list whole domains such as example.com");
    }
}
