package dev.latchkey.web.hosted.account;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.account.profile.ProfileChanges;
import dev.latchkey.identity.avatar.Avatars;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.ProfileFields;
import dev.latchkey.identity.user.RequirableField;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.platform.text.TextFormat;
import dev.latchkey.web.hosted.AccountSection;
import dev.latchkey.web.hosted.Action;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.ProfileInputs;
import dev.latchkey.web.hosted.Screen;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestHeader;
import org.jspecify.annotations.Nullable;

@Path("/account/profile")
@PageRoutes(optional = true)
public class ProfileSection implements AccountSection {
    private static final String PATH = "/account/profile";
    private static final String PICTURE = PATH + "/picture";
    private static final String USERNAME = PATH + "/username";

    private final AccountForms forms;
    private final ProfileInputs inputs;
    private final ProfileChanges changes;
    private final Avatars avatars;

    ProfileSection(AccountForms forms, ProfileInputs inputs, ProfileChanges changes, Avatars avatars) {
        this.forms = forms;
        this.inputs = inputs;
        this.changes = changes;
        this.avatars = avatars;
    }

    @Override
    public int order() {
        return 10;
    }

    @Override
    public Optional<Screen> of(Caller caller) {
        Account account = caller.account();
        String name = Objects.requireNonNullElse(
                account.profile().fullName(), account.email().split("@", 2)[0]);
        Screen section = forms.section("profile")
                .template("hosted/profile")
                .data("name", name)
                .data("lacking", inputs.lackedBy(account))
                .data("initial", Character.toString(Character.toUpperCase(name.codePointAt(0))))
                .action(Action.link("profile.edit", PATH))
                .action(Action.link("profile.picture", PICTURE))
                .action(Action.link(account.username() == null ? "profile.set-username" : "profile.rename", USERNAME));
        Optional.ofNullable(account.username()).ifPresent(username -> section.data("username", username));
        Optional.ofNullable(account.profile().avatarUrl())
                .ifPresent(url -> section.image(url).data("picture", url));
        return Optional.of(section);
    }

    @GET
    @Public
    @Operation(hidden = true)
    public Response edit() {
        return profileForm(forms.caller().account()).show();
    }

    @POST
    @Public
    @Operation(hidden = true)
    public Response save(InputStream body) {
        Caller caller = forms.caller();
        return profileForm(caller.account()).submit(PostedForm.read(body), entries -> {
            changes.update(caller, entries.as(ProfileFields.class));
            return forms.done("profile");
        });
    }

    @GET
    @Path("/username")
    @Public
    @Operation(hidden = true)
    public Response editUsername() {
        return usernameForm(forms.caller()).show();
    }

    @POST
    @Path("/username")
    @Public
    @Operation(hidden = true)
    public Response rename(InputStream body) {
        Caller caller = forms.caller();
        return usernameForm(caller).submit(PostedForm.read(body), entries -> {
            changes.rename(caller, entries.text("username", TextFormat.USERNAME));
            return forms.done("profile");
        });
    }

    @GET
    @Path("/picture")
    @Public
    @Operation(hidden = true)
    public Response editPicture() {
        return pictureForm(forms.caller()).show();
    }

    @POST
    @Path("/picture")
    @Public
    @Operation(hidden = true)
    public Response upload(@RestHeader("Content-Type") @Nullable String contentType, InputStream body) {
        Caller caller = forms.caller();
        return pictureForm(caller).attempt(() -> {
            try {
                avatars.replace(caller.id(), contentType, body);
            } catch (IOException diskFailure) {
                throw new UncheckedIOException(diskFailure);
            }
            return forms.done("profile");
        });
    }

    @POST
    @Path("/picture/remove")
    @Public
    @Operation(hidden = true)
    public Response removePicture() {
        avatars.remove(forms.caller().id());
        return forms.done("profile");
    }

    private Screen profileForm(Account account) {
        List<RequirableField> fields = new ArrayList<>();
        List<RequirableField> parts = List.of(RequirableField.FIRST_NAME, RequirableField.LAST_NAME);
        boolean hasParts = parts.stream().anyMatch(part -> part.isSetIn(account) || inputs.isRequired(part));
        // A full name that is only its parts joined follows them, and would stop doing so once it was saved.
        if (!hasParts || account.profile().hasOwnFullName()) {
            fields.add(RequirableField.FULL_NAME);
        }
        if (hasParts) {
            fields.addAll(parts);
        }
        fields.addAll(List.of(
                RequirableField.DATE_OF_BIRTH,
                RequirableField.GENDER,
                RequirableField.LOCATION,
                RequirableField.LANGUAGE,
                RequirableField.TIMEZONE));
        return forms.page("edit-profile").form(PATH, inputs.forEditing(account, fields));
    }

    private Screen usernameForm(Caller caller) {
        return forms.page("edit-username")
                .form(
                        USERNAME,
                        Field.text("username", "nickname")
                                .value(caller.account().username()));
    }

    private Screen pictureForm(Caller caller) {
        Screen page = forms.page("edit-picture").form(PICTURE, Field.of("image", Field.Kind.IMAGE, ""));
        return caller.account().profile().avatarUrl() == null
                ? page
                : page.action(
                        Action.post("edit-picture.remove", PICTURE + "/remove").dangerous());
    }
}
