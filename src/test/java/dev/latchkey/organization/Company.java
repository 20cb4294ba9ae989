package dev.latchkey.organization;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.support.Jwts;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Staff;
import java.util.List;
import java.util.Map;

/** An organisation with its first owner, and the shortest ways to more people. */
public record Company(Staff staff, String id, Login owner) {
    public static final String ROLES = "/v1/admin/organization-roles";

    public static Company of(Staff staff) {
        return named(staff, "Acme " + Person.uniqueName());
    }

    public static Company named(Staff staff, String name) {
        Login owner = staff.user();
        Reply made = staff.root()
                .post("/v1/admin/organizations", Map.of("name", name, "owner_id", owner.userId()))
                .expect(201);
        return new Company(staff, made.text("data.id"), owner);
    }

    /** A new role for members. */
    public static Reply role(Staff staff, String... permissions) {
        return staff.root()
                .post(ROLES, Map.of("name", Person.uniqueName(), "permissions", List.of(permissions)))
                .expect(201);
    }

    public static JsonNode claimsOf(Reply withToken) {
        return Jwts.claimsOf(withToken.expect(200).text("data.access_token"));
    }

    public String path(String rest) {
        return "/v1/organizations/" + id + rest;
    }

    public String adminPath(String rest) {
        return "/v1/admin/organizations/" + id + rest;
    }

    public String pathOf(Login member) {
        return path("/members/" + member.userId());
    }

    public Login member(String role) {
        return add(staff.user(), role);
    }

    public Login add(Login user, String role) {
        staff.root()
                .post(adminPath("/members"), Map.of("user_id", user.userId(), "role", role))
                .expect(201);
        return user;
    }

    public Reply invite(Login sender, String email, String role) {
        return sender.api().post(path("/invitations"), Map.of("email", email, "role", role));
    }

    /** Returns the token that the mail holds. */
    public String invited(Login sender, Person person, String role) {
        invite(sender, person.email(), role).expect(201);
        return person.mail("invited").token();
    }

    public Reply switchTo(Login member) {
        return member.api().put("/v1/users/me/organization", Map.of("organization_id", id));
    }

    public List<String> roles() {
        return staff.root().get(adminPath("/members")).expect(200).each("data", "role");
    }
}
