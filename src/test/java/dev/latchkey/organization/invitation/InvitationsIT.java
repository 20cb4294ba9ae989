package dev.latchkey.organization.invitation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.organization.Company;
import dev.latchkey.support.Login;
import dev.latchkey.support.Mail;
import dev.latchkey.support.Parallel;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Staff;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InvitationsIT {
    private static final String ACCEPT = "/v1/invitations/accept";

    private final Staff staff = Staff.ofShared();
    private final Company company = Company.of(staff);
    private final Login owner = company.owner();
    private final Login guest = staff.user();

    @Test
    void onlyTheVerifiedHolderSeesAndAcceptsItAndItsSenderNeverHasTheToken() {
        Reply sent = company.invite(owner, guest.email().toUpperCase(Locale.ROOT), "admin")
                .expect(201);
        Mail mail = guest.person().mail("invited");
        assertThat(mail.link()).startsWith(staff.service().api().baseUrl() + "/pages/invitation?token=");
        assertThat(mail.text()).contains("7 days", owner.email());
        assertThat(sent.body()
                        + owner.api().get(company.path("/invitations")).body()
                        + staff.database().dump("organization|invitation|outbox"))
                .doesNotContain(mail.token());

        staff.user().api().post(ACCEPT, Map.of("token", mail.token())).expectError(403, "FORBIDDEN");
        guest.api().post(ACCEPT, Map.of()).expectInvalid("token");
        staff.root()
                .patch(Staff.pathOf(guest), Map.of("is_email_verified", false))
                .expect(200);
        assertThat(own()).isEmpty();
        accept(mail.token()).expectError(403, "EMAIL_NOT_VERIFIED");
        staff.root()
                .patch(Staff.pathOf(guest), Map.of("is_email_verified", true))
                .expect(200);

        assertThat(own()).containsExactly(sent.text("data.id"));
        assertThat(guest.api().post(ACCEPT, Map.of("id", sent.text("data.id"))).text("data.role"))
                .isEqualTo("admin");
        company.invite(owner, guest.email(), "member").expectError(409, "CONFLICT");
    }

    @Test
    void aNewPersonSignsUpOnTheWay() {
        Person person = Person.stranger(staff.service());

        Reply signup = person.signUp(Map.of("invitation_token", company.invited(owner, person, "member")))
                .expect(201);

        assertThat(signup.text("data.next_step")).isEqualTo("signin");
        assertThat(person.signIn().api().get("/v1/organizations").each("data", "id"))
                .containsExactly(company.id());
        assertThat(staff.service().mailsTo(person.email()))
                .noneMatch(mail -> mail.subject().contains("Verify"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "declined",
                "replaced",
                "expired",
                "sender demoted",
                "sender removed",
                "sender banned",
                "role weakened",
                "role outgrew",
                "added and removed"
            })
    void itDiesForGood(String cause) {
        Reply sendersRole = Company.role(staff, "members:write");
        Reply givenRole = Company.role(staff);
        Login sender = company.member(sendersRole.text("data.name"));
        String token = company.invited(sender, guest.person(), givenRole.text("data.name"));
        switch (cause) {
            case "declined" ->
                guest.api()
                        .post("/v1/invitations/decline", Map.of("token", token))
                        .expect(200);
            case "replaced" -> company.invite(owner, guest.email(), "member").expect(201);
            case "expired" ->
                staff.database()
                        .execute(
                                "UPDATE auth.invitations SET expires_at = expires_at - interval '7 days' WHERE email = ?",
                                guest.email());
            case "sender demoted" ->
                Stream.of("member", "owner")
                        .forEach(role -> owner.api()
                                .patch(company.pathOf(sender), Map.of("role", role))
                                .expect(200));
            case "sender removed" -> {
                owner.api().delete(company.pathOf(sender)).expect(200);
                company.add(sender, "owner");
            }
            case "sender banned" ->
                Stream.of("banned", "active")
                        .forEach(status -> staff.root()
                                .patch(Staff.pathOf(sender), Map.of("status", status))
                                .expect(200));
            case "role weakened" ->
                Stream.of("members:read", "members:write").forEach(permission -> give(sendersRole, permission));
            case "role outgrew" ->
                Stream.of("org:write", "members:write").forEach(permission -> give(givenRole, permission));
            default ->
                owner.api().delete(company.pathOf(company.add(guest, "member"))).expect(200);
        }

        accept(token).expectError(400, "VERIFICATION_FAILED");
        assertThat(own()).hasSize(cause.equals("replaced") ? 1 : 0);
    }

    @Test
    void staffsInvitationNeedsTheirPermissionStill() {
        Login clerk = staff.holding("organizations:write");
        assertThat(clerk.api()
                        .post(company.adminPath("/invitations"), Map.of("email", guest.email(), "role", "owner"))
                        .text("data.invited_by"))
                .isNull();
        assertThat(own()).hasSize(1);

        staff.root().patch(Staff.pathOf(clerk), Map.of("roles", List.of())).expect(200);

        accept(guest.person().mail("invited").token()).expectError(400, "VERIFICATION_FAILED");
    }

    @Test
    void acceptedManyTimesAtOnceItMakesOneMembership() {
        String token = company.invited(owner, guest.person(), "member");

        assertThat(Parallel.outcomes(6, i -> accept(token))).isEqualTo(Map.of("200", 1L, "VERIFICATION_FAILED", 5L));
        assertThat(company.roles()).containsExactly("member", "owner");
    }

    @RepeatedTest(3)
    void itIsEitherRevokedOrAccepted() {
        String token = company.invited(owner, guest.person(), "member");
        String path = company.path("/invitations/" + own().get(0));

        List<String> outcomes = Parallel.run(2, i -> (i == 0 ? owner.api().delete(path) : accept(token)).outcome());

        assertThat(outcomes).isIn(List.of("200", "VERIFICATION_FAILED"), List.of("NOT_FOUND", "200"));
        assertThat(company.roles().contains("member")).isEqualTo(outcomes.get(1).equals("200"));
    }

    @Test
    void aNameIsNeitherALinkNorOurWords() {
        owner.api()
                .patch(company.path(""), Map.of("name", "<b>Pay</b>” at https://evil.example/x"))
                .expect(200);
        company.invite(owner, guest.email(), "member").expect(201);

        Mail mail = guest.person().mail("invited");

        assertThat(mail.subject()).doesNotContain("Pay");
        assertThat(mail.text()).contains("Organisation: “<b>Pay</b>' at https[:]//evil[.]example/x”");
        assertThat(mail.html()).doesNotContain("<b>Pay", "evil.example");
    }

    @Test
    void aSenderAnOrganisationAndARecipientEachHaveALimit() {
        Staff throttled = Staff.ofOwnService();
        Company busy = Company.of(throttled);
        String victim = Person.uniqueName() + "@example.com";
        assertThat(Parallel.outcomes(4, i -> send(busy, busy.owner(), victim)))
                .isEqualTo(Map.of("201", 3L, "RATE_LIMITED", 1L));

        throttled.database().execute("DELETE FROM auth.throttle_counters");
        send(busy, busy.owner(), victim).expect(201);
        send(busy, busy.owner(), "second@example.com").expect(201);
        raise(throttled, "resets_at < now() + interval '2 hours'", 50);
        assertThat(send(busy, busy.owner(), "third@example.com")
                        .expectError(429, "RATE_LIMITED")
                        .header("Retry-After"))
                .isNotNull();

        Login admin = busy.member("admin");
        raise(throttled, "resets_at > now() + interval '2 hours'", 199);
        send(busy, admin, "fourth@example.com").expect(201);
        send(busy, admin, "fifth@example.com").expectError(429, "RATE_LIMITED");
    }

    /** The keys are hashed, so the counts that both invitations raised are told by their value and their window. */
    private static void raise(Staff throttled, String window, int hits) {
        throttled
                .database()
                .execute(
                        "UPDATE auth.throttle_counters SET hits = ? WHERE hits = 2 AND resets_at > now() + interval '30 minutes' AND "
                                + window,
                        hits);
    }

    private static Reply send(Company from, Login sender, String email) {
        return Staff.from(Staff.newAddress(), sender.api()).post(from.path("/invitations"), Map.of("email", email));
    }

    private void give(Reply role, String permission) {
        staff.root()
                .patch(Company.ROLES + "/" + role.text("data.id"), Map.of("permissions", List.of(permission)))
                .expect(200);
    }

    private Reply accept(String token) {
        return guest.api().post(ACCEPT, Map.of("token", token));
    }

    private List<String> own() {
        return guest.api().get("/v1/users/me/invitations").expect(200).each("data", "id");
    }
}
