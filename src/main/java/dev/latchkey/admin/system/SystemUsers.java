package dev.latchkey.admin.system;

import dev.latchkey.admin.trail.AdminAudit;
import dev.latchkey.admin.users.PasswordMails;
import dev.latchkey.admin.users.UserActions;
import dev.latchkey.admin.users.UserEditing;
import dev.latchkey.identity.role.RightsGained;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.User;
import dev.latchkey.identity.user.UserOrigin;
import dev.latchkey.identity.user.UserStatus;
import dev.latchkey.identity.user.UserViews;
import dev.latchkey.identity.user.Users;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

@ApplicationScoped
@Transactional
class SystemUsers {
    private final AccountRepository accounts;
    private final Users users;
    private final UserViews views;
    private final UserEditing editing;
    private final UserActions actions;
    private final PasswordMails passwordMails;
    private final LastPlatformAdmin lastAdmin;
    private final AdminAudit audit;
    private final AppointmentRepository appointments;
    private final Event<RightsGained> gains;

    SystemUsers(
            AccountRepository accounts,
            Users users,
            UserViews views,
            UserEditing editing,
            UserActions actions,
            PasswordMails passwordMails,
            LastPlatformAdmin lastAdmin,
            AdminAudit audit,
            AppointmentRepository appointments,
            Event<RightsGained> gains) {
        this.accounts = accounts;
        this.users = users;
        this.views = views;
        this.editing = editing;
        this.actions = actions;
        this.passwordMails = passwordMails;
        this.lastAdmin = lastAdmin;
        this.audit = audit;
        this.appointments = appointments;
        this.gains = gains;
    }

    Page<SystemUserView> list(PageRequest page) {
        return appointments.newest(page).map(this::view);
    }

    SystemUserView appoint(String email) {
        UUID userId = accounts.byEmail(email)
                .map(account -> prepare(account.id()))
                .orElseGet(() -> create(email))
                .id();
        if (appointments.isAppointed(userId)) {
            throw new ApiException(ErrorCode.CONFLICT, "The user is already a platform admin.");
        }
        Appointment appointment = appointments.appoint(userId);
        gains.fire(new RightsGained(userId));
        audit.record("system_user.appoint", userId);
        return view(appointment);
    }

    SystemUserView update(UUID id, UpdateSystemUserRequest request) {
        Appointment appointment = appointments.get(id);
        Account account = editing.apply(appointment.userId, request);
        boolean removes = Boolean.FALSE.equals(request.isActive);
        if (removes) {
            lastAdmin.demote(account.id());
        }
        audit.record(
                removes ? "system_user.remove" : "system_user.update",
                account.id(),
                UserEditing.detailsOf(request, account));
        return view(appointment);
    }

    SystemUserView lock(UUID id, Instant until) {
        Appointment appointment = appointments.get(id);
        actions.lock(appointment.userId, until);
        return view(appointment);
    }

    private Account create(String email) {
        User user = new User(email, UserOrigin.ADMIN);
        user.verifyEmail();
        Account account = users.create(user, List.of("user"));
        passwordMails.invite(account);
        return account;
    }

    /** Anyone can sign up with any address, so an unverified account is first handed to its mailbox's owner. */
    private Account prepare(UUID userId) {
        Account account = accounts.lock(userId);
        if (account.isShutOut() || account.status() == UserStatus.DEACTIVATED) {
            throw new ApiException(ErrorCode.CONFLICT, "The account is banned, locked or deactivated.");
        }
        Account claimed = users.claimMailbox(userId);
        if (!account.isEmailVerified()) {
            passwordMails.invite(claimed);
        }
        return claimed;
    }

    private SystemUserView view(Appointment appointment) {
        Account account = accounts.get(appointment.userId);
        return new SystemUserView(
                appointment.id,
                account.id(),
                account.email(),
                account.isPlatformAdmin(),
                views.of(account),
                appointment.createdAt);
    }
}
