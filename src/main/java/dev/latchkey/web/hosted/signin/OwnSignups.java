package dev.latchkey.web.hosted.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.latchkey.identity.user.Account;
import dev.latchkey.platform.crypto.MasterKey;
import dev.latchkey.platform.crypto.Vault;
import dev.latchkey.web.hosted.PageCookie;
import dev.latchkey.web.hosted.Screens;
import dev.latchkey.web.hosted.Visit;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.security.MessageDigest;
import java.util.HexFormat;

/**
 * Tells a sign-up that this browser made from one that a stranger may have made with its owner's address. Whoever
 * verifies the second kind must choose a password, so that the stranger's way in does not outlive it.
 */
@ApplicationScoped
public class OwnSignups {
    private static final String PURPOSE = "own sign-up";

    private final Visit visit;
    private final Vault vault;
    private final Screens screens;

    OwnSignups(Visit visit, Vault vault, Screens screens) {
        this.visit = visit;
        this.vault = vault;
        this.screens = screens;
    }

    public boolean include(Account account) {
        byte[] held = visit.cookie(PageCookie.SIGNUP).orElse("").getBytes(UTF_8);
        return vault.everyKey().stream()
                .anyMatch(key -> MessageDigest.isEqual(mark(key, account).getBytes(UTF_8), held));
    }

    /** For a browser that has just made the account, or has shown the credential that it was made with. */
    Response askForCode(Account account) {
        visit.set(PageCookie.SIGNUP, mark(vault.keyInUse(), account));
        visit.pauseJourney();
        return screens.redirect(visit.journey().of(account.email()).at(VerificationPage.PATH));
    }

    private static String mark(MasterKey key, Account account) {
        return HexFormat.of().formatHex(key.mac(PURPOSE, account.id().toString()));
    }
}
