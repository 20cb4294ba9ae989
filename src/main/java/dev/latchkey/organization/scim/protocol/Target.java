package dev.latchkey.organization.scim.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a PATCH's path names: in {@code emails[type eq "work"].value} the names are emails and value. */
public record Target(List<String> names, @Nullable Filter entries) {}
