package dev.latchkey.signin.gate;

import dev.latchkey.access.device.DeviceFields;
import dev.latchkey.access.device.DeviceTokens;
import dev.latchkey.access.session.SigninResult;
import dev.latchkey.identity.audit.LoginHistory;
import dev.latchkey.identity.audit.SigninMethod;
import dev.latchkey.identity.password.PasswordCheck;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.platform.db.Transactions;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.error.Outcome;
import dev.latchkey.platform.text.Domains;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

@ApplicationScoped
public class PasswordSignin {
    private final AccountRepository accounts;
    private final PasswordCheck passwords;
    private final LoginHistory history;
    private final SigninGate gate;
    private final DeviceTokens devices;

    PasswordSignin(
            AccountRepository accounts,
            PasswordCheck passwords,
            LoginHistory history,
            SigninGate gate,
            DeviceTokens devices) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.history = history;
        this.gate = gate;
        this.devices = devices;
    }

    public Outcome<SigninResult> signIn(SigninRequest request) {
        return withRightPassword(
                request.identifier(),
                request.password,
                request,
                userId -> gate.admit(userId, SigninMethod.PASSWORD, request));
    }

    /**
     * Goes on, in a transaction that holds the user's lock, if the password is right. Otherwise records the failure. Where
     * an address names two accounts, the password chooses, and a wrong one counts against both.
     */
    public Outcome<SigninResult> withRightPassword(
            String identifier, String password, DeviceFields device, Function<UUID, Outcome<SigninResult>> next) {
        List<PasswordCheck.Comparison> tried = compareWithHolders(identifier, password, device);
        if (tried.isEmpty()) {
            return history.refuse(null, identifier, SigninMethod.PASSWORD, ErrorCode.INVALID_CREDENTIALS);
        }
        Optional<PasswordCheck.Comparison> right = tried.stream()
                .filter(PasswordCheck.Comparison::matches)
                .min(Comparator.comparing(
                        comparison -> comparison.account().refusal().isPresent()));
        if (right.isPresent()) {
            return settle(right.get(), next);
        }
        tried.stream().skip(1).forEach(wrong -> settle(wrong, next));
        return settle(tried.get(0), next);
    }

    /** Each spelling costs one comparison, so that the time does not tell which has an account. */
    private List<PasswordCheck.Comparison> compareWithHolders(String identifier, String password, DeviceFields device) {
        List<String> spellings = new ArrayList<>(List.of(identifier));
        if (identifier.contains("@")) {
            Domains.formerSpelling(identifier).ifPresent(spellings::add);
        }
        List<PasswordCheck.Comparison> tried = new ArrayList<>();
        for (String spelling : spellings) {
            accounts.lastHolderOf(spelling)
                    .ifPresentOrElse(
                            account -> tried.add(compare(account, password, device)),
                            () -> passwords.compareWithNobody(password));
        }
        return tried;
    }

    private PasswordCheck.Comparison compare(Account account, String password, DeviceFields device) {
        return devices.recognise(account.id(), device)
                .map(known -> passwords.compare(account, password, devices.guessesOf(known)))
                .orElseGet(() -> passwords.compare(account, password));
    }

    private Outcome<SigninResult> settle(
            PasswordCheck.Comparison comparison, Function<UUID, Outcome<SigninResult>> next) {
        Account account = comparison.account();
        return Transactions.call(() -> {
            Optional<ErrorCode> refusal = passwords.settle(comparison);
            return refusal.isPresent()
                    ? history.refuse(account.id(), account.email(), SigninMethod.PASSWORD, refusal.get())
                    : next.apply(account.id());
        });
    }
}
