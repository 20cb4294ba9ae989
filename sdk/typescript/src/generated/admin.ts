// Generated from docs/openapi.yaml by `npm run generate`. Do not edit.
import type { Listing } from '../listing.js';
import type { Route } from '../routes.js';
import type { Schemas } from './schemas.js';

export interface AdminApi {
  /** List API keys, without their values */
  listApiKeys(query?: Schemas['ListApiKeysQuery']): Listing<Schemas['ApiKey']>;
  /** Create an API key, whose value shows only now */
  createApiKey(body: Schemas['CreateApiKeyRequest']): Promise<Schemas['ApiKey']>;
  /** Delete an API key */
  deleteApiKey(id: string): Promise<null>;
  /** List the OAuth clients */
  listClients(query?: Schemas['ListClientsQuery']): Listing<Schemas['Client']>;
  /** Create a client, and show its secret once */
  createClient(body?: Schemas['ClientFields']): Promise<Schemas['Client']>;
  /** Change, disable or enable a client */
  updateClient(clientId: string, body?: Schemas['ClientFields']): Promise<Schemas['Client']>;
  /** Get a client, by its client_id or its id */
  getClient(clientId: string): Promise<Schemas['Client']>;
  /** Delete a client, and end all its tokens */
  deleteClient(clientId: string): Promise<null>;
  /** Give a client a new secret, and show it once */
  rotateClientSecret(clientId: string, body?: Schemas['RotateSecretRequest']): Promise<Schemas['Client']>;
  /** Revoke every open code and link of every user */
  revokeAllCodesAndLinks(body: Schemas['RevokeAllRequest']): Promise<Schemas['RevokedCodesAndLinks']>;
  /** List everyone's consents */
  listAllConsents(query?: Schemas['ListAllConsentsQuery']): Listing<Schemas['Consent']>;
  /** Record that a user withdrew a consent */
  revokeConsent(body: Schemas['RevokeConsentRequest']): Promise<Schemas['RevokedConsents']>;
  /** List everyone's attempts to sign in */
  listLoginLogs(query?: Schemas['ListLoginLogsQuery']): Listing<Schemas['LoginAttempt']>;
  /** List everyone's security events */
  listSecurityLogs(query?: Schemas['ListSecurityLogsQuery']): Listing<Schemas['SecurityLogEntry']>;
  /** Run clean-up now, and wait for its end */
  runCleanup(): Promise<Schemas['MaintenanceRun']>;
  /** Get the last clean-ups and the state of the outbox */
  getMaintenanceStatus(): Promise<Schemas['MaintenanceStatus']>;
  /** Get the master key's version, and what is left of a rotation */
  getMasterKey(): Promise<Schemas['MasterKey']>;
  /** Start encrypting everything under a new master key */
  rotateMasterKey(): Promise<Schemas['MasterKey']>;
  /** List the roles that members can hold */
  listOrganizationRoles(query?: Schemas['ListOrganizationRolesQuery']): Listing<Schemas['Role']>;
  /** Create a role for members */
  createOrganizationRole(body: Schemas['CreateRoleRequest']): Promise<Schemas['Role']>;
  /** Change a role for members */
  updateOrganizationRole(id: string, body?: Schemas['UpdateRoleRequest']): Promise<Schemas['Role']>;
  /** The same as PATCH, as service-wide roles are changed by PUT */
  putOrganizationRole(id: string, body?: Schemas['UpdateRoleRequest']): Promise<Schemas['Role']>;
  /** Get a role for members */
  getOrganizationRole(id: string): Promise<Schemas['Role']>;
  /** Delete a role that no member holds */
  deleteOrganizationRole(id: string): Promise<null>;
  /** List or search organisations */
  adminListOrganizations(query?: Schemas['AdminListOrganizationsQuery']): Listing<Schemas['Organization']>;
  /** Create an organisation */
  adminCreateOrganization(body?: Schemas['AdminCreateOrganizationRequest']): Promise<Schemas['Organization']>;
  /** Change an organisation */
  adminUpdateOrganization(id: string, body?: Schemas['UpdateOrganizationRequest']): Promise<Schemas['Organization']>;
  /** Get an organisation */
  adminGetOrganization(id: string): Promise<Schemas['Organization']>;
  /** Delete an organisation */
  adminDeleteOrganization(id: string): Promise<null>;
  /** List an organisation's domains */
  adminListDomains(id: string, query?: Schemas['AdminListDomainsQuery']): Listing<Schemas['Domain']>;
  /** Add a domain, or vouch for one */
  adminAddDomain(id: string, body: Schemas['AdminDomainRequest']): Promise<Schemas['Domain']>;
  /** Remove a domain */
  adminRemoveDomain(id: string, domainId: string): Promise<null>;
  /** Look for a domain's TXT record */
  adminVerifyDomain(id: string, domainId: string): Promise<Schemas['Domain']>;
  /** Mail an invitation */
  adminInvite(id: string, body: Schemas['InvitationRequest']): Promise<Schemas['Invitation']>;
  /** List an organisation's open invitations */
  adminListInvitations(id: string, query?: Schemas['AdminListInvitationsQuery']): Listing<Schemas['Invitation']>;
  /** Revoke an invitation */
  adminRevokeInvitation(id: string, invitationId: string): Promise<null>;
  /** Read who changed what in an organisation */
  adminListOrganizationLogs(id: string, query?: Schemas['AdminListOrganizationLogsQuery']): Listing<Schemas['OrganizationLogEntry']>;
  /** List an organisation's members */
  adminListMembers(id: string, query?: Schemas['AdminListMembersQuery']): Listing<Schemas['Member']>;
  /** Add a member, with no invitation */
  adminAddMember(id: string, body: Schemas['NewMemberRequest']): Promise<Schemas['Member']>;
  /** Remove a member */
  adminRemoveMember(id: string, userId: string): Promise<null>;
  /** Change a member's role */
  adminUpdateMember(id: string, userId: string, body: Schemas['MemberRoleRequest']): Promise<Schemas['Member']>;
  /** List the groups of an organisation's directory */
  adminListScimGroups(id: string, query?: Schemas['AdminListScimGroupsQuery']): Listing<Schemas['ScimGroup']>;
  /** Map a group to a role */
  adminMapScimGroup(id: string, groupId: string, body: Schemas['GroupRoleRequest']): Promise<Schemas['ScimGroup']>;
  /** List an organisation's SCIM tokens */
  adminListScimTokens(id: string, query?: Schemas['AdminListScimTokensQuery']): Listing<Schemas['ScimToken']>;
  /** Create a SCIM token */
  adminCreateScimToken(id: string, body?: Schemas['ScimTokenRequest']): Promise<Schemas['ScimToken']>;
  /** Delete a SCIM token */
  adminDeleteScimToken(id: string, tokenId: string): Promise<null>;
  /** Set an organisation's connection */
  adminPutSso(id: string, body: Schemas['SsoRequest']): Promise<Schemas['SsoConnection']>;
  /** Get an organisation's connection */
  adminGetSso(id: string): Promise<Schemas['SsoConnection']>;
  /** Delete an organisation's connection */
  adminDeleteSso(id: string): Promise<null>;
  /** Try an organisation's connection */
  adminTestSso(id: string): Promise<Schemas['SsoTrial']>;
  /** List roles */
  listRoles(query?: Schemas['ListRolesQuery']): Listing<Schemas['Role']>;
  /** Create a role */
  createRole(body: Schemas['CreateRoleRequest']): Promise<Schemas['Role']>;
  /** Change a role */
  updateRole(id: string, body?: Schemas['UpdateRoleRequest']): Promise<Schemas['Role']>;
  /** Get a role */
  getRole(id: string): Promise<Schemas['Role']>;
  /** Delete a role, and take it from all who hold it */
  deleteRole(id: string): Promise<null>;
  /** End every session of every user, yours included */
  revokeAllSessions(body: Schemas['RevokeAllRequest']): Promise<Schemas['AllSessionsRevoked']>;
  /** List the keys that sign tokens */
  listSigningKeys(query?: Schemas['ListSigningKeysQuery']): Listing<Schemas['SigningKey']>;
  /** Publish a new key, which signs once every verifier can know it */
  rotateSigningKey(query?: Schemas['RotateSigningKeyQuery']): Promise<Schemas['SigningKey']>;
  /** Stop accepting what a leaked key signed */
  revokeSigningKey(kid: string): Promise<Schemas['SigningKey']>;
  /** Count users, sessions, deliveries and each day's activity */
  getStats(query?: Schemas['GetStatsQuery']): Promise<Schemas['Stats']>;
  /** List admin writes */
  listSystemAudit(query?: Schemas['ListSystemAuditQuery']): Listing<Schemas['SystemAuditEntry']>;
  /** Check that no entry was changed, added or removed */
  verifySystemAudit(): Promise<Schemas['SystemAuditVerdict']>;
  /** List platform admins */
  listSystemUsers(query?: Schemas['ListSystemUsersQuery']): Listing<Schemas['SystemUser']>;
  /** Make someone a platform admin, inviting them if they have no account */
  createSystemUser(body: Schemas['CreateSystemUserRequest']): Promise<Schemas['SystemUser']>;
  /** Change or remove a platform admin */
  updateSystemUser(id: string, body?: Schemas['UpdateSystemUserRequest']): Promise<Schemas['SystemUser']>;
  /** Lock a platform admin's account */
  lockSystemUser(id: string, body?: Schemas['LockSystemUserRequest']): Promise<Schemas['SystemUser']>;
  /** List codes and links, without their values */
  listVerificationTokens(query?: Schemas['ListVerificationTokensQuery']): Listing<Schemas['VerificationToken']>;
  /** Issue a verification link or a magic link for a user */
  issueVerificationToken(body: Schemas['IssueTokenRequest']): Promise<Schemas['VerificationToken']>;
  /** Get a code or link, without its value */
  getVerificationToken(id: string): Promise<Schemas['VerificationToken']>;
  /** Revoke a code or link */
  revokeVerificationToken(id: string): Promise<Schemas['VerificationToken']>;
  /** List and search users */
  listUsers(query?: Schemas['ListUsersQuery']): Listing<Schemas['User']>;
  /** Create a user */
  createUser(body: Schemas['CreateUserRequest']): Promise<Schemas['User']>;
  /** Read the progress or the report of an import */
  getImport(id: string): Promise<Schemas['ImportReport']>;
  /** Change a user's profile, status, verified flags or roles */
  updateUser(id: string, body?: Schemas['UpdateUserRequest']): Promise<Schemas['User']>;
  /** Get a user */
  getUser(id: string): Promise<Schemas['User']>;
  /** Delete a user, or erase them for good */
  deleteUser(id: string, query?: Schemas['DeleteUserQuery']): Promise<null>;
  /** Close every way in to an account */
  banUser(id: string, body?: Schemas['BanRequest']): Promise<Schemas['User']>;
  /** Close every way in to an account until a time */
  lockUser(id: string, body: Schemas['LockRequest']): Promise<Schemas['User']>;
  /** Turn off a user's second factor */
  resetUserMfa(id: string): Promise<null>;
  /** Mail a user a new verification code and link */
  resendUserVerification(id: string): Promise<null>;
  /** Mail a user a link to choose a new password */
  sendUserPasswordReset(id: string): Promise<null>;
  /** List a user's roles */
  listUserRoles(id: string, query?: Schemas['ListUserRolesQuery']): Listing<Schemas['Role']>;
  /** Give a user a role */
  assignRole(id: string, body: Schemas['AssignRoleRequest']): Promise<Schemas['Role']>;
  /** Take a role from a user */
  removeRole(id: string, roleId: string): Promise<null>;
  /** List a user's live sessions */
  listUserSessions(id: string, query?: Schemas['ListUserSessionsQuery']): Listing<Schemas['Session']>;
  /** End all of a user's sessions */
  signOutUser(id: string): Promise<null>;
  /** Give an account the status that it had before its ban */
  unbanUser(id: string): Promise<Schemas['User']>;
  /** Lift a lock, and a lockout after wrong passwords */
  unlockUser(id: string): Promise<Schemas['User']>;
  /** List the webhooks */
  listWebhooks(query?: Schemas['ListWebhooksQuery']): Listing<Schemas['Webhook']>;
  /** Create a webhook, and show its secret once */
  createWebhook(body: Schemas['NewWebhook']): Promise<Schemas['Webhook']>;
  /** Change, disable or enable a webhook */
  updateWebhook(id: string, body?: Schemas['WebhookChange']): Promise<Schemas['Webhook']>;
  /** Delete a webhook, with what was still to be sent to it */
  deleteWebhook(id: string): Promise<null>;
  /** List a webhook's deliveries */
  listWebhookDeliveries(id: string, query?: Schemas['ListWebhookDeliveriesQuery']): Listing<Schemas['WebhookDelivery']>;
  /** Ask whether an access token and its session are alive */
  introspectToken(body: Schemas['IntrospectionRequest']): Promise<Schemas['Introspection']>;
  /** List all live sessions */
  listActiveSessions(query?: Schemas['ListActiveSessionsQuery']): Listing<Schemas['ActiveSession']>;
  /** List the users who are active and not locked */
  listActiveUsers(query?: Schemas['ListActiveUsersQuery']): Listing<Schemas['ActiveUser']>;
  /** List the failed sign-ins of the last 24 hours */
  listRecentFailedLogins(query?: Schemas['ListRecentFailedLoginsQuery']): Listing<Schemas['FailedLogin']>;
}

export const ADMIN_ROUTES: Record<keyof AdminApi, Route> = {
  listApiKeys: ['GET', '/admin/api-keys', 'query', 'list'],
  createApiKey: ['POST', '/admin/api-keys', 'body', 'private'],
  deleteApiKey: ['DELETE', '/admin/api-keys/*', 'query', 'private'],
  listClients: ['GET', '/admin/clients', 'query', 'list'],
  createClient: ['POST', '/admin/clients', 'body', 'private'],
  updateClient: ['PATCH', '/admin/clients/*', 'body', 'private'],
  getClient: ['GET', '/admin/clients/*', 'query', 'private'],
  deleteClient: ['DELETE', '/admin/clients/*', 'query', 'private'],
  rotateClientSecret: ['POST', '/admin/clients/*/rotate-secret', 'body', 'private'],
  revokeAllCodesAndLinks: ['POST', '/admin/codes-and-links/revoke-all', 'body', 'private'],
  listAllConsents: ['GET', '/admin/consents', 'query', 'list'],
  revokeConsent: ['POST', '/admin/consents/revoke', 'body', 'private'],
  listLoginLogs: ['GET', '/admin/logs/login', 'query', 'list'],
  listSecurityLogs: ['GET', '/admin/logs/security', 'query', 'list'],
  runCleanup: ['POST', '/admin/maintenance/cleanup', 'query', 'private'],
  getMaintenanceStatus: ['GET', '/admin/maintenance/status', 'query', 'private'],
  getMasterKey: ['GET', '/admin/master-key', 'query', 'private'],
  rotateMasterKey: ['POST', '/admin/master-key/rotate', 'query', 'private'],
  listOrganizationRoles: ['GET', '/admin/organization-roles', 'query', 'list'],
  createOrganizationRole: ['POST', '/admin/organization-roles', 'body', 'private'],
  updateOrganizationRole: ['PATCH', '/admin/organization-roles/*', 'body', 'private'],
  putOrganizationRole: ['PUT', '/admin/organization-roles/*', 'body', 'private'],
  getOrganizationRole: ['GET', '/admin/organization-roles/*', 'query', 'private'],
  deleteOrganizationRole: ['DELETE', '/admin/organization-roles/*', 'query', 'private'],
  adminListOrganizations: ['GET', '/admin/organizations', 'query', 'list'],
  adminCreateOrganization: ['POST', '/admin/organizations', 'body', 'private'],
  adminUpdateOrganization: ['PATCH', '/admin/organizations/*', 'body', 'private'],
  adminGetOrganization: ['GET', '/admin/organizations/*', 'query', 'private'],
  adminDeleteOrganization: ['DELETE', '/admin/organizations/*', 'query', 'private'],
  adminListDomains: ['GET', '/admin/organizations/*/domains', 'query', 'list'],
  adminAddDomain: ['POST', '/admin/organizations/*/domains', 'body', 'private'],
  adminRemoveDomain: ['DELETE', '/admin/organizations/*/domains/*', 'query', 'private'],
  adminVerifyDomain: ['POST', '/admin/organizations/*/domains/*/verify', 'query', 'private'],
  adminInvite: ['POST', '/admin/organizations/*/invitations', 'body', 'private'],
  adminListInvitations: ['GET', '/admin/organizations/*/invitations', 'query', 'list'],
  adminRevokeInvitation: ['DELETE', '/admin/organizations/*/invitations/*', 'query', 'private'],
  adminListOrganizationLogs: ['GET', '/admin/organizations/*/logs', 'query', 'list'],
  adminListMembers: ['GET', '/admin/organizations/*/members', 'query', 'list'],
  adminAddMember: ['POST', '/admin/organizations/*/members', 'body', 'private'],
  adminRemoveMember: ['DELETE', '/admin/organizations/*/members/*', 'query', 'private'],
  adminUpdateMember: ['PATCH', '/admin/organizations/*/members/*', 'body', 'private'],
  adminListScimGroups: ['GET', '/admin/organizations/*/scim-groups', 'query', 'list'],
  adminMapScimGroup: ['PATCH', '/admin/organizations/*/scim-groups/*', 'body', 'private'],
  adminListScimTokens: ['GET', '/admin/organizations/*/scim-tokens', 'query', 'list'],
  adminCreateScimToken: ['POST', '/admin/organizations/*/scim-tokens', 'body', 'private'],
  adminDeleteScimToken: ['DELETE', '/admin/organizations/*/scim-tokens/*', 'query', 'private'],
  adminPutSso: ['PUT', '/admin/organizations/*/sso', 'body', 'private'],
  adminGetSso: ['GET', '/admin/organizations/*/sso', 'query', 'private'],
  adminDeleteSso: ['DELETE', '/admin/organizations/*/sso', 'query', 'private'],
  adminTestSso: ['POST', '/admin/organizations/*/sso/test', 'query', 'private'],
  listRoles: ['GET', '/admin/roles', 'query', 'list'],
  createRole: ['POST', '/admin/roles', 'body', 'private'],
  updateRole: ['PUT', '/admin/roles/*', 'body', 'private'],
  getRole: ['GET', '/admin/roles/*', 'query', 'private'],
  deleteRole: ['DELETE', '/admin/roles/*', 'query', 'private'],
  revokeAllSessions: ['POST', '/admin/sessions/revoke-all', 'body', 'private'],
  listSigningKeys: ['GET', '/admin/signing-keys', 'query', 'list'],
  rotateSigningKey: ['POST', '/admin/signing-keys/rotate', 'query', 'private'],
  revokeSigningKey: ['POST', '/admin/signing-keys/*/revoke', 'query', 'private'],
  getStats: ['GET', '/admin/stats', 'query', 'private'],
  listSystemAudit: ['GET', '/admin/system-audit', 'query', 'list'],
  verifySystemAudit: ['GET', '/admin/system-audit/verify', 'query', 'private'],
  listSystemUsers: ['GET', '/admin/system-users', 'query', 'list'],
  createSystemUser: ['POST', '/admin/system-users', 'body', 'private'],
  updateSystemUser: ['PATCH', '/admin/system-users/*', 'body', 'private'],
  lockSystemUser: ['POST', '/admin/system-users/*/lock', 'body', 'private'],
  listVerificationTokens: ['GET', '/admin/tokens', 'query', 'list'],
  issueVerificationToken: ['POST', '/admin/tokens/issue', 'body', 'private'],
  getVerificationToken: ['GET', '/admin/tokens/*', 'query', 'private'],
  revokeVerificationToken: ['POST', '/admin/tokens/*/revoke', 'query', 'private'],
  listUsers: ['GET', '/admin/users', 'query', 'list'],
  createUser: ['POST', '/admin/users', 'body', 'private'],
  getImport: ['GET', '/admin/users/import/*', 'query', 'private'],
  updateUser: ['PATCH', '/admin/users/*', 'body', 'private'],
  getUser: ['GET', '/admin/users/*', 'query', 'private'],
  deleteUser: ['DELETE', '/admin/users/*', 'query', 'private'],
  banUser: ['POST', '/admin/users/*/ban', 'body', 'private'],
  lockUser: ['POST', '/admin/users/*/lock', 'body', 'private'],
  resetUserMfa: ['DELETE', '/admin/users/*/mfa', 'query', 'private'],
  resendUserVerification: ['POST', '/admin/users/*/resend-verify', 'query', 'private'],
  sendUserPasswordReset: ['POST', '/admin/users/*/reset-password', 'query', 'private'],
  listUserRoles: ['GET', '/admin/users/*/roles', 'query', 'list'],
  assignRole: ['POST', '/admin/users/*/roles', 'body', 'private'],
  removeRole: ['DELETE', '/admin/users/*/roles/*', 'query', 'private'],
  listUserSessions: ['GET', '/admin/users/*/sessions', 'query', 'list'],
  signOutUser: ['POST', '/admin/users/*/signout-all', 'query', 'private'],
  unbanUser: ['POST', '/admin/users/*/unban', 'query', 'private'],
  unlockUser: ['POST', '/admin/users/*/unlock', 'query', 'private'],
  listWebhooks: ['GET', '/admin/webhooks', 'query', 'list'],
  createWebhook: ['POST', '/admin/webhooks', 'body', 'private'],
  updateWebhook: ['PATCH', '/admin/webhooks/*', 'body', 'private'],
  deleteWebhook: ['DELETE', '/admin/webhooks/*', 'query', 'private'],
  listWebhookDeliveries: ['GET', '/admin/webhooks/*/deliveries', 'query', 'list'],
  introspectToken: ['POST', '/auth/token/introspect', 'body', 'private'],
  listActiveSessions: ['GET', '/views/active-sessions', 'query', 'list'],
  listActiveUsers: ['GET', '/views/active-users', 'query', 'list'],
  listRecentFailedLogins: ['GET', '/views/recent-failed-logins', 'query', 'list'],
};
