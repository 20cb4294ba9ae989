package dev.latchkey.organization.scim.sync;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.identity.user.Account;
import dev.latchkey.organization.membership.OrganizationRepository;
import dev.latchkey.organization.scim.protocol.Change;
import dev.latchkey.organization.scim.protocol.Patch;
import dev.latchkey.organization.scim.protocol.Resource;
import dev.latchkey.organization.scim.protocol.ResourceType;
import dev.latchkey.organization.scim.store.BarRepository;
import dev.latchkey.organization.scim.store.DirectoryUser;
import dev.latchkey.organization.scim.store.DirectoryUserRepository;
import dev.latchkey.organization.scim.token.Directory;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A directory's users. Each write locks the record, the address, the account and the organisation, in that order. While
 * a record is inactive its account is left alone, so that nothing which comes with a deactivation can hold it up.
 */
@ApplicationScoped
public class DirectoryUsers {
    private final DirectoryUserRepository records;
    private final DirectoryAccounts accounts;
    private final DirectoryMemberships memberships;
    private final BarRepository bars;
    private final OrganizationRepository organizations;

    DirectoryUsers(
            DirectoryUserRepository records,
            DirectoryAccounts accounts,
            DirectoryMemberships memberships,
            BarRepository bars,
            OrganizationRepository organizations) {
        this.records = records;
        this.accounts = accounts;
        this.memberships = memberships;
        this.bars = bars;
        this.organizations = organizations;
    }

    public Resource get(Directory directory, UUID id) {
        return records.get(directory.organizationId(), id).resource();
    }

    @Transactional
    public Resource create(Directory directory, List<Change> changes) {
        Described person = Described.of(Patch.build(ResourceType.USER, changes), true);
        String address = person.address();
        accounts.requireAddress(directory, address);
        Optional<Account> holder = accounts.lockHolder(directory, person);
        Account account =
                holder.isEmpty() && person.isActive() ? accounts.create(address, person) : holder.orElse(null);
        organizations.lock(directory.organizationId());
        if (account != null) {
            accounts.require(directory, account);
        }
        DirectoryUser record = records.add(
                directory.organizationId(), person.attributes(), address, account == null ? null : account.id());
        if (account != null && person.isActive()) {
            provision(directory, record, holder.isPresent() ? adopt(directory, account, person) : account);
        } else {
            deprovision(directory, record, account, false);
        }
        return record.resource();
    }

    @Transactional
    public Resource replace(Directory directory, UUID id, List<Change> changes) {
        return update(directory, id, earlier -> Patch.build(ResourceType.USER, changes));
    }

    @Transactional
    public Resource patch(Directory directory, UUID id, List<Change> changes) {
        return update(directory, id, earlier -> Patch.apply(ResourceType.USER, earlier, changes));
    }

    /** The account stays: it may belong to other organisations too. */
    @Transactional
    public void delete(Directory directory, UUID id) {
        deactivate(directory, lock(directory, id));
        records.remove(id);
    }

    private Resource update(Directory directory, UUID id, UnaryOperator<ObjectNode> edit) {
        DirectoryUser record = lock(directory, id);
        Described person = Described.of(
                edit.apply(record.resource().attributes()), Described.in(record).isActive());
        if (person.isActive()) {
            return activate(directory, record, person).resource();
        }
        deactivate(directory, record);
        return records.change(record, person.attributes(), record.address(), record.userId())
                .resource();
    }

    private void deactivate(Directory directory, DirectoryUser record) {
        UUID userId = record.userId();
        Account account = userId == null ? null : accounts.lock(userId);
        lockOrganization(directory, record);
        deprovision(directory, record, account, Described.in(record).isActive());
    }

    private DirectoryUser activate(Directory directory, DirectoryUser record, Described person) {
        String address = person.isRecycledFrom(record.address()) ? record.address() : person.address();
        accounts.requireAddress(directory, address);
        UUID userId = record.userId();
        Account account = userId == null
                ? accounts.lockHolder(address).orElseGet(() -> accounts.create(address, person))
                : accounts.lock(userId);
        lockOrganization(directory, record);
        accounts.require(directory, account);
        DirectoryUser changed = records.change(record, person.attributes(), address, account.id());
        if (!address.equals(record.address())
                || !person.names().equals(Described.in(record).names())) {
            memberships.requireOutranked(directory, record.id());
        }
        provision(
                directory,
                changed,
                userId == null ? adopt(directory, account, person) : follow(directory, account, record, changed));
        return changed;
    }

    /** A member who holds more than the token does is listed, and left as they are. */
    private Account adopt(Directory directory, Account account, Described person) {
        return memberships.outranks(directory, account) ? accounts.adopt(account, person.names()) : account;
    }

    /** Carries to the account what has changed, or after a time of inactivity all of it. */
    private Account follow(Directory directory, Account account, DirectoryUser before, DirectoryUser after) {
        Described.Names earlier =
                Described.in(before).isActive() ? Described.in(before).names() : Described.Names.NONE;
        Described.Names names = Described.in(after).names();
        if (!names.equals(earlier) && memberships.outranks(directory, account)) {
            accounts.rename(account, earlier, names);
        }
        boolean moves =
                !after.address().equals(before.address()) && !after.address().equals(account.email());
        return moves ? accounts.readdress(account, after.address()) : account;
    }

    private void provision(Directory directory, DirectoryUser record, Account account) {
        bars.lift(record);
        memberships.join(directory, record.id(), account);
    }

    /** Someone who has moved their account out of the domains still loses the membership, but keeps their sessions. */
    private void deprovision(Directory directory, DirectoryUser record, @Nullable Account account, boolean wasActive) {
        memberships.requireOutranked(directory, record.id());
        bars.add(record);
        if (account != null) {
            boolean wasMember = memberships.remove(directory, account.id());
            if ((wasMember || wasActive) && accounts.covers(directory, account)) {
                accounts.signOut(account);
            }
        }
    }

    private DirectoryUser lock(Directory directory, UUID id) {
        records.lock(id);
        return records.get(directory.organizationId(), id);
    }

    /** While the locks were awaited, the record may have gone with its account, or out of reach. */
    private void lockOrganization(Directory directory, DirectoryUser record) {
        organizations.lock(directory.organizationId());
        records.get(directory.organizationId(), record.id());
    }
}
