package com.example;

import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

@Path("/")
@Produces(MediaType.TEXT_HTML)
public class Pages {
    private static final String PAGE = """
            <!doctype html>
            <html lang="en">
            <title>Orders</title>
            <h1>%s</h1>
            <a href="/">Home</a> <a href="/admin">Admin</a> <a href="/logout">Sign out</a>
            """;

    private final SecurityIdentity identity;

    Pages(SecurityIdentity identity) {
        this.identity = identity;
    }

    @GET
    @Authenticated
    public String home() {
        return page("Hello, " + identity.getPrincipal().getName());
    }

    @GET
    @Path("admin")
    @RolesAllowed("admin")
    public String admin() {
        return page("For admins only");
    }

    /** The {@code error-path}, as after Deny on the consent page. It is open, or it would start another sign-in. */
    @GET
    @Path("not-signed-in")
    @PermitAll
    public String notSignedIn() {
        return page("You were not signed in. Go home to try again.");
    }

    private static String page(String heading) {
        return PAGE.formatted(heading.replace("&", "&amp;").replace("<", "&lt;"));
    }
}
