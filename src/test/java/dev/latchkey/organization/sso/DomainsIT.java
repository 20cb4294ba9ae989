package dev.latchkey.organization.sso;

import static dev.latchkey.organization.sso.Tenant.STAFF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.organization.Company;
import dev.latchkey.support.Parallel;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DomainsIT {
    private final Company company = Company.of(STAFF);
    private final String domain = Person.uniqueName() + ".example";

    @Test
    void aTxtRecordProvesADomainForTheOneOrganisationThatItNames() throws IOException {
        Company rival = Company.of(STAFF);
        Reply claim = claim(company, " https://www." + domain.toUpperCase(Locale.ROOT) + "/")
                .expect(201);
        Reply rivals = claim(rival, "@" + domain).expect(201);
        assertThat(claim.text("data.domain")).isEqualTo(domain);
        verify(company, claim).expectError(503, "UNAVAILABLE");

        try (Dns dns = new Dns(Map.of(claim.text("data.txt_name"), claim.text("data.txt_value")))) {
            verify(rival, rivals).expectError(400, "VERIFICATION_FAILED");
            // The resolver refuses that name, which says nothing of its records.
            verify(rival, claim(rival, "elsewhere.test")).expectError(503, "UNAVAILABLE");
            assertThat(verify(company, claim).text("data.verified")).isEqualTo("true");
        }
        try (Dns dns = new Dns(Map.of(domain, rivals.text("data.txt_value")))) {
            verify(rival, rivals).expectError(409, "CONFLICT");
            company.owner()
                    .api()
                    .delete(company.path("/domains/" + claim.text("data.id")))
                    .expect(200);
            STAFF.root()
                    .post(rival.adminPath("/domains/" + rivals.text("data.id") + "/verify"))
                    .expect(200);
        }
    }

    @Test
    void ofTwoThatAreVouchedForAtOnceOneHoldsIt() {
        List<Company> both = List.of(company, Company.of(STAFF));

        assertThat(Parallel.outcomes(
                        2,
                        i -> STAFF.root()
                                .post(both.get(i).adminPath("/domains"), Map.of("domain", domain, "verified", true))))
                .isEqualTo(Map.of("201", 1L, "CONFLICT", 1L));
    }

    @Test
    void onlyStaffVouchAndNobodyClaimsPublicMail() {
        company.owner()
                .api()
                .post(company.path("/domains"), Map.of("domain", domain, "verified", true))
                .expectInvalid("verified");
        for (String refused : List.of(
                "GMail.com",
                "yahoo.co.uk",
                "outlook.de",
                "*.example.com",
                "localhost",
                "a b.example",
                "10.0.0.1",
                ("a".repeat(60) + ".").repeat(4) + "example")) {
            claim(company, refused).expectInvalid("domain");
        }
        assertThat(claim(company, "Straße.example").text("data.domain")).isEqualTo("xn--strae-oqa.example");
        claim(company, "xn--strae-oqa.example").expectError(409, "CONFLICT");
    }

    private static Reply claim(Company by, String typed) {
        return by.owner().api().post(by.path("/domains"), Map.of("domain", typed));
    }

    private static Reply verify(Company by, Reply claim) {
        return by.owner().api().post(by.path("/domains/" + claim.text("data.id") + "/verify"));
    }
}
