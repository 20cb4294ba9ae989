package dev.latchkey.organization.invitation;

import dev.latchkey.identity.role.RoleView;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.UserData;
import dev.latchkey.organization.history.Doer;
import dev.latchkey.organization.history.OrganizationAction;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.organization.membership.OrganizationAccess;
import dev.latchkey.organization.membership.OrganizationRepository;
import dev.latchkey.organization.membership.OrganizationView;
import dev.latchkey.organization.membership.Roster;
import dev.latchkey.organization.role.OrganizationRoles;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.signin.signup.SignupInvitations;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/** The invited person's side: only the verified holder of the address sees an invitation, or answers it. */
@ApplicationScoped
public class ReceivedInvitations implements SignupInvitations, UserData {
    private final InvitationRepository invitations;
    private final InvitationLife life;
    private final OrganizationRepository organizations;
    private final OrganizationAccess access;
    private final OrganizationRoles roles;
    private final Roster roster;
    private final AccountRepository accounts;

    ReceivedInvitations(
            InvitationRepository invitations,
            InvitationLife life,
            OrganizationRepository organizations,
            OrganizationAccess access,
            OrganizationRoles roles,
            Roster roster,
            AccountRepository accounts) {
        this.invitations = invitations;
        this.life = life;
        this.organizations = organizations;
        this.access = access;
        this.roles = roles;
        this.roster = roster;
        this.accounts = accounts;
    }

    public List<InvitationView> of(Account user) {
        return user.isEmailVerified()
                ? invitations.to(user.email()).stream()
                        .filter(life::isBacked)
                        .map(Invitation::view)
                        .toList()
                : List.of();
    }

    /** For the page behind the link. It spends nothing. */
    public Optional<InvitationView> peek(String token) {
        return invitations.withToken(token).filter(life::isBacked).map(Invitation::view);
    }

    @Transactional
    public OrganizationView accept(UUID userId, InvitationAnswer answer) {
        Account user = accounts.lock(userId);
        UUID id = addressedTo(user, answer).id();
        UUID organizationId = join(user, id).orElseThrow(answer::refusal);
        return organizations.get(
                organizationId, access.of(new Agent.User(user), organizationId).role());
    }

    @Transactional
    public void decline(Account user, InvitationAnswer answer) {
        InvitationView invitation = addressedTo(user, answer);
        organizations.lock(invitation.organizationId());
        if (!life.close(invitation, OrganizationAction.INVITATION_DECLINED, Doer.of(user))) {
            throw answer.refusal();
        }
    }

    @Override
    public void requireFor(String token, String email) {
        if (!peek(token)
                .orElseThrow(() -> new ApiException(ErrorCode.VERIFICATION_FAILED))
                .email()
                .equals(email)) {
            throw ApiException.invalid("email", "must be the address that was invited");
        }
    }

    @Override
    public void redeem(String token, Account newUser) {
        accept(newUser.id(), new InvitationAnswer(token, null));
    }

    @Override
    public String section() {
        return "invitations";
    }

    @Override
    public List<InvitationView> of(UUID userId) {
        return of(accounts.get(userId));
    }

    /** Reads the invitation again once its organisation and role are held, as either may have changed meanwhile. */
    private Optional<UUID> join(Account user, UUID id) {
        Optional<RoleView> role = invitations.find(id).flatMap(seen -> {
            organizations.lock(seen.view().organizationId());
            return roles.keep(seen.roleId());
        });
        InvitationView invitation = invitations
                .find(id)
                .filter(life::isBacked)
                .map(Invitation::view)
                .orElse(null);
        if (role.isEmpty()
                || invitation == null
                || !life.close(invitation, OrganizationAction.INVITATION_ACCEPTED, Doer.of(user))) {
            return Optional.empty();
        }
        roster.addOrRaise(invitation.organizationId(), user, role.get(), Doer.of(user));
        return Optional.of(invitation.organizationId());
    }

    private InvitationView addressedTo(Account user, InvitationAnswer answer) {
        String token = answer.token();
        UUID id = answer.id();
        if ((token == null) == (id == null)) {
            throw ApiException.invalid("token", "or id is required, and not both");
        }
        InvitationView invitation = (token == null
                        ? invitations.find(Objects.requireNonNull(id)).map(Invitation::view)
                        : peek(token))
                .orElseThrow(answer::refusal);
        if (!invitation.email().equals(user.email())) {
            throw token == null
                    ? answer.refusal()
                    : new ApiException(ErrorCode.FORBIDDEN, "This invitation is for another address.");
        }
        if (user.refusal().isPresent()) {
            throw new ApiException(ErrorCode.UNAUTHORIZED);
        }
        if (!user.isEmailVerified()) {
            throw new ApiException(ErrorCode.EMAIL_NOT_VERIFIED);
        }
        return invitation;
    }
}
