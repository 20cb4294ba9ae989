package dev.latchkey.identity.challenge;

import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.UserEvent;
import dev.latchkey.platform.crypto.Digests;
import dev.latchkey.platform.crypto.MasterKey;
import dev.latchkey.platform.crypto.Randomness;
import dev.latchkey.platform.crypto.Vault;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
public class Challenges {
    private static final int CODE_DIGITS = 6;
    private static final int MAX_WRONG_CODES = 5;

    private final Vault vault;
    private final Randomness randomness;
    private final AccountRepository accounts;
    private final ChallengeRepository challenges;

    Challenges(Vault vault, Randomness randomness, AccountRepository accounts, ChallengeRepository challenges) {
        this.vault = vault;
        this.randomness = randomness;
        this.accounts = accounts;
        this.challenges = challenges;
    }

    /** The user's earlier challenges of this type die. */
    public IssuedChallenge issue(UUID userId, ChallengeType type, String target) {
        String code = randomness.text("0123456789", CODE_DIGITS);
        return challenges.issue(userId, type, target, code, hash(vault.keyInUse(), userId, code));
    }

    public Optional<Proof> spendToken(ChallengeType type, String token) {
        return challenges.spendToken(type, Digests.sha256(token));
    }

    /** The account that a mailed link is good for. It spends nothing. */
    public Optional<Account> holderOf(ChallengeType type, String token) {
        return challenges.peek(type, Digests.sha256(token)).flatMap(this::holderOf);
    }

    /** Spends a mailed link, and returns the account that it was good for, locked. */
    public Optional<Account> spendMailed(ChallengeType type, String token) {
        return spendToken(type, token).flatMap(this::holderOf);
    }

    /** Locks the account that has this address, if a link may be sent to it. */
    public Optional<Account> lockRecipient(String email) {
        return accounts.byEmail(email)
                .map(found -> accounts.lock(found.id()))
                .filter(account -> isReachable(account, email));
    }

    /** A wrong code is counted, so the caller's transaction must commit. Five of them kill the code, and not the link. */
    public Optional<Proof> spendCode(UUID userId, ChallengeType type, String code) {
        return tryCode(userId, type, code, true);
    }

    /** Like {@link #spendMailed(ChallengeType, String)}, by the code in the same mail. */
    public Optional<Account> spendMailed(ChallengeType type, String email, String code) {
        return lockRecipient(email)
                .flatMap(account -> spendCode(account.id(), type, code))
                .flatMap(this::holderOf);
    }

    /** Counts a wrong code as {@link #spendCode} does, and leaves a right one unspent. */
    public boolean isRightCode(UUID userId, ChallengeType type, String code) {
        return tryCode(userId, type, code, false).isPresent();
    }

    private Optional<Proof> tryCode(UUID userId, ChallengeType type, String code, boolean spends) {
        accounts.lock(userId);
        List<byte[]> hashes =
                vault.everyKey().stream().map(key -> hash(key, userId, code)).toList();
        return challenges.tryCode(userId, type, hashes, MAX_WRONG_CODES, spends);
    }

    /** A link must not outlive the password, the address or the access under which it was asked for. */
    void onUserEvent(@Observes UserEvent event) {
        UserEvent.Kind kind = event.kind();
        if (kind.shutsOut() || kind == UserEvent.Kind.PASSWORD_CHANGED || kind == UserEvent.Kind.EMAIL_CHANGED) {
            challenges.revoke(event.userId(), List.of(ChallengeType.values()));
        } else if (kind == UserEvent.Kind.VERIFIED) {
            challenges.revoke(event.userId(), List.of(ChallengeType.EMAIL_VERIFICATION));
        }
    }

    /** The account that a mail was sent for, if it still has that address and is not shut out. */
    private Optional<Account> holderOf(Proof proof) {
        return accounts.find(proof.userId()).filter(account -> isReachable(account, proof.target()));
    }

    private static boolean isReachable(Account account, String email) {
        return account.email().equals(email) && !account.isShutOut();
    }

    private static byte[] hash(MasterKey key, UUID userId, String code) {
        return key.mac("challenge code", userId + " " + code);
    }
}
