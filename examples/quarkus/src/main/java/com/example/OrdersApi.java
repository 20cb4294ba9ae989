package com.example;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.SecurityContext;

@Path("/api/orders")
public class OrdersApi {
    @GET
    @RolesAllowed("admin")
    public String list(@Context SecurityContext caller) {
        return "The orders, for " + caller.getUserPrincipal().getName();
    }
}
