package dev.latchkey.organization.invitation;

import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.input.Format;
import dev.latchkey.platform.text.TextFormat;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "Give either the token from the mail, or the invitation's id.")
public record InvitationAnswer(
        @Format(TextFormat.TOKEN) @Nullable String token,
        @Nullable UUID id) {

    /** A dead link is told as any other is, and an id as one that is not the caller's. */
    ApiException refusal() {
        return token == null ? ApiException.notFound("invitation") : new ApiException(ErrorCode.VERIFICATION_FAILED);
    }
}
