// Generated from docs/openapi.yaml by `npm run generate`. Do not edit.
import type { Listing } from '../listing.js';
import type { Route } from '../routes.js';
import type { SigninStep } from '../signin.js';
import type { Schemas } from './schemas.js';

export interface UserApi {
  /** Ask whether an email address or username is free */
  checkAvailability(query?: Schemas['CheckAvailabilityQuery']): Promise<Schemas['Availability']>;
  /** Mail a link that resets the password */
  forgotPassword(body: Schemas['MailRequest']): Promise<null>;
  /** Mail a link and a code that sign in */
  sendMagicLink(body: Schemas['MailRequest']): Promise<null>;
  /** Sign in with a magic link's token or code */
  signInWithMagicLink(body?: Schemas['MagicLinkSignin']): Promise<SigninStep>;
  /** Replace the backup codes with a new set */
  replaceBackupCodes(body?: Schemas['ConfirmedRequest']): Promise<Schemas['BackupCodes']>;
  /** Turn MFA off */
  disableMfa(body?: Schemas['ConfirmedRequest']): Promise<null>;
  /** Turn MFA on with a first code, and end the other sessions */
  enableMfa(body: Schemas['EnableMfaRequest']): Promise<Schemas['BackupCodes']>;
  /** Get a secret for an authenticator app */
  setUpMfa(body?: Schemas['ConfirmedRequest']): Promise<Schemas['MfaEnrolment']>;
  /** Finish a sign-in with a second-factor code */
  verifyMfa(body: Schemas['SecondFactorRequest']): Promise<SigninStep>;
  /** List your linked providers */
  listConnections(query?: Schemas['ListConnectionsQuery']): Listing<Schemas['Connection']>;
  /** Unlink a provider, unless it is your last way in */
  unlinkProvider(provider: string): Promise<null>;
  /** Trade the code from a callback for a session */
  exchangeOAuthCode(body: Schemas['ExchangeRequest']): Promise<SigninStep>;
  /** Sign in with the token that a native app got from a provider */
  signInWithProviderToken(body: Schemas['TokenSigninRequest']): Promise<SigninStep>;
  /** List the providers that are set up */
  listProviders(): Promise<Schemas['Provider'][]>;
  /** Get a challenge for a passkey to sign */
  getPasskeySigninOptions(): Promise<Schemas['PasskeyRequestOptions']>;
  /** Sign in with a passkey */
  signInWithPasskey(body: Schemas['PasskeySigninRequest']): Promise<SigninStep>;
  /** Reactivate a deactivated account, and sign in */
  reactivate(body?: Schemas['ReactivateRequest']): Promise<SigninStep>;
  /** Set a new password, and end every session */
  resetPassword(body: Schemas['ResetPasswordRequest']): Promise<null>;
  /** Check a reset link without spending it */
  checkResetToken(body: Schemas['ResetTokenRequest']): Promise<Schemas['ResetTokenCheck']>;
  /** Sign in with a password */
  signIn(body: Schemas['SigninRequest']): Promise<SigninStep>;
  /** Create an account, and mail it a code and a link */
  signUp(body: Schemas['SignupRequest']): Promise<Schemas['SignupResult']>;
  /** Prove an email address, and sign in */
  verifyEmail(body?: Schemas['VerifyEmailRequest']): Promise<SigninStep>;
  /** Mail a new code and link */
  resendVerification(body: Schemas['MailRequest']): Promise<null>;
  /** Accept an invitation to your address */
  acceptInvitation(body?: Schemas['InvitationAnswer']): Promise<Schemas['Organization']>;
  /** Decline an invitation to your address */
  declineInvitation(body?: Schemas['InvitationAnswer']): Promise<null>;
  /** Search for a city by the start of its name */
  searchLocations(query?: Schemas['SearchLocationsQuery']): Promise<Schemas['LocationSuggestion'][]>;
  /** Get the city, state and country of a search result */
  getLocation(id: string, query?: Schemas['GetLocationQuery']): Promise<Schemas['Location']>;
  /** Read the request that brought someone to your own sign-in page */
  getOAuthRequest(id: string): Promise<Schemas['OAuthRequest']>;
  /** Sign in to the client as the caller */
  approveOAuthRequest(id: string): Promise<Schemas['OAuthRequestDecided']>;
  /** Tell the client that the person said no */
  denyOAuthRequest(id: string): Promise<Schemas['OAuthRequestDecided']>;
  /** List the organisations that you belong to */
  listOrganizations(query?: Schemas['ListOrganizationsQuery']): Listing<Schemas['Organization']>;
  /** Create an organisation, and own it */
  createOrganization(body?: Schemas['CreateOrganizationRequest']): Promise<Schemas['Organization']>;
  /** Change an organisation, with org:write in it */
  updateOrganization(id: string, body?: Schemas['UpdateOrganizationRequest']): Promise<Schemas['Organization']>;
  /** Get one of your organisations */
  getOrganization(id: string): Promise<Schemas['Organization']>;
  /** Delete an organisation, with org:delete in it */
  deleteOrganization(id: string): Promise<null>;
  /** List its domains, with sso:write in it */
  listDomains(id: string, query?: Schemas['ListDomainsQuery']): Listing<Schemas['Domain']>;
  /** Claim a domain, with sso:write in it */
  addDomain(id: string, body: Schemas['DomainRequest']): Promise<Schemas['Domain']>;
  /** Give a domain up, with sso:write in it */
  removeDomain(id: string, domainId: string): Promise<null>;
  /** Look for a domain's TXT record, with sso:write in it */
  verifyDomain(id: string, domainId: string): Promise<Schemas['Domain']>;
  /** Mail an invitation, with members:write in it */
  invite(id: string, body: Schemas['InvitationRequest']): Promise<Schemas['Invitation']>;
  /** List its open invitations, with members:write in it */
  listInvitations(id: string, query?: Schemas['ListInvitationsQuery']): Listing<Schemas['Invitation']>;
  /** Revoke an invitation, with members:write in it */
  revokeInvitation(id: string, invitationId: string): Promise<null>;
  /** Read who changed what, with org:write in it */
  listOrganizationLogs(id: string, query?: Schemas['ListOrganizationLogsQuery']): Listing<Schemas['OrganizationLogEntry']>;
  /** List its members, with members:read in it */
  listMembers(id: string, query?: Schemas['ListMembersQuery']): Listing<Schemas['Member']>;
  /** Leave, or with members:write remove a member */
  removeMember(id: string, userId: string): Promise<null>;
  /** Change a member's role, with members:write in it */
  updateMember(id: string, userId: string, body: Schemas['MemberRoleRequest']): Promise<Schemas['Member']>;
  /** List the roles that its members can hold */
  listRolesOfOrganization(id: string, query?: Schemas['ListRolesOfOrganizationQuery']): Listing<Schemas['Role']>;
  /** List its directory's groups, with sso:write in it */
  listScimGroups(id: string, query?: Schemas['ListScimGroupsQuery']): Listing<Schemas['ScimGroup']>;
  /** Map a group to a role, with sso:write in it */
  mapScimGroup(id: string, groupId: string, body: Schemas['GroupRoleRequest']): Promise<Schemas['ScimGroup']>;
  /** List its SCIM tokens, with sso:write in it */
  listScimTokens(id: string, query?: Schemas['ListScimTokensQuery']): Listing<Schemas['ScimToken']>;
  /** Create a SCIM token, with sso:write in it */
  createScimToken(id: string, body?: Schemas['ScimTokenRequest']): Promise<Schemas['ScimToken']>;
  /** Delete a SCIM token, with sso:write in it */
  deleteScimToken(id: string, tokenId: string): Promise<null>;
  /** Set its connection, with sso:write in it */
  putSso(id: string, body: Schemas['SsoRequest']): Promise<Schemas['SsoConnection']>;
  /** Get its connection, with sso:write in it */
  getSso(id: string): Promise<Schemas['SsoConnection']>;
  /** Delete its connection, with sso:write in it */
  deleteSso(id: string): Promise<null>;
  /** Try its connection, with sso:write in it */
  testSso(id: string): Promise<Schemas['SsoTrial']>;
  /** List your live sessions */
  listSessions(query?: Schemas['ListSessionsQuery']): Listing<Schemas['Session']>;
  /** End all of your sessions but this one */
  endOtherSessions(): Promise<Schemas['EndedSessions']>;
  /** Get one of your live sessions */
  getSession(id: string): Promise<Schemas['Session']>;
  /** End one of your sessions */
  endSession(id: string): Promise<null>;
  /** Change your profile: an absent field is kept, a null one cleared */
  updateProfile(body?: Schemas['ProfileFields']): Promise<Schemas['User']>;
  /** Get your account */
  getCurrentUser(): Promise<Schemas['User']>;
  /** Delete your account */
  deleteAccount(body: Schemas['DeleteAccountRequest']): Promise<null>;
  /** Remove your picture */
  removeAvatar(): Promise<Schemas['AvatarAddress']>;
  /** Record that you agree to a text */
  recordConsent(body: Schemas['ConsentRequest']): Promise<Schemas['Consent']>;
  /** List what you have agreed to */
  listOwnConsents(query?: Schemas['ListOwnConsentsQuery']): Listing<Schemas['Consent']>;
  /** Deactivate your account, and end every session */
  deactivateAccount(body?: Schemas['DeactivateRequest']): Promise<null>;
  /** Mail a code to your new address */
  requestEmailChange(body: Schemas['EmailChangeRequest']): Promise<null>;
  /** Switch to your new address */
  verifyEmailChange(body: Schemas['SentCodeRequest']): Promise<Schemas['User']>;
  /** Get everything that is held on you */
  exportOwnData(): Promise<Schemas['DataExport']>;
  /** List the apps that you have allowed */
  listGrants(query?: Schemas['ListGrantsQuery']): Listing<Schemas['Grant']>;
  /** Take back what you allowed an app, and end its tokens */
  deleteGrant(clientId: string): Promise<null>;
  /** List the invitations to your address */
  listOwnInvitations(query?: Schemas['ListOwnInvitationsQuery']): Listing<Schemas['Invitation']>;
  /** List the attempts to sign in to your account */
  listOwnLoginHistory(query?: Schemas['ListOwnLoginHistoryQuery']): Listing<Schemas['LoginAttempt']>;
  /** List your passkeys */
  listPasskeys(query?: Schemas['ListPasskeysQuery']): Listing<Schemas['Passkey']>;
  /** Add the passkey that was created */
  addPasskey(body: Schemas['NewPasskeyRequest']): Promise<Schemas['Passkey']>;
  /** Get the options to create a passkey with */
  getPasskeyCreationOptions(body?: Schemas['ConfirmedRequest']): Promise<Schemas['PasskeyCreationOptions']>;
  /** Remove a passkey */
  removePasskey(id: string): Promise<null>;
  /** Set or change your password, and end your other sessions */
  changePassword(body: Schemas['PasswordChangeRequest']): Promise<null>;
  /** Set your phone number, and text it a code */
  changePhone(body: Schemas['PhoneRequest']): Promise<Schemas['User']>;
  /** Prove your phone number */
  verifyPhone(body: Schemas['SentCodeRequest']): Promise<Schemas['User']>;
  /** List what was done to your account */
  listOwnSecurityLog(query?: Schemas['ListOwnSecurityLogQuery']): Listing<Schemas['SecurityLogEntry']>;
  /** List your live sessions, as GET /sessions does */
  listOwnSessions(query?: Schemas['ListOwnSessionsQuery']): Listing<Schemas['Session']>;
  /** End all of your sessions */
  signOutEverywhere(): Promise<null>;
  /** List the devices that skip your second factor */
  listTrustedDevices(query?: Schemas['ListTrustedDevicesQuery']): Listing<Schemas['TrustedDevice']>;
  /** Stop trusting a device */
  removeTrustedDevice(id: string): Promise<null>;
  /** Set or change your username */
  changeUsername(body: Schemas['UsernameRequest']): Promise<Schemas['User']>;
}

export const USER_ROUTES: Record<keyof UserApi, Route> = {
  checkAvailability: ['GET', '/auth/check-availability', 'query', 'public'],
  forgotPassword: ['POST', '/auth/forgot-password', 'body', 'public'],
  sendMagicLink: ['POST', '/auth/magic-link', 'body', 'public'],
  signInWithMagicLink: ['POST', '/auth/magic-link/verify', 'body', 'signin'],
  replaceBackupCodes: ['POST', '/auth/mfa/backup-codes', 'body', 'private'],
  disableMfa: ['DELETE', '/auth/mfa/disable', 'body', 'private'],
  enableMfa: ['POST', '/auth/mfa/enable', 'body', 'private'],
  setUpMfa: ['POST', '/auth/mfa/setup', 'body', 'private'],
  verifyMfa: ['POST', '/auth/mfa/verify', 'body', 'signin'],
  listConnections: ['GET', '/auth/oauth/connections', 'query', 'list'],
  unlinkProvider: ['DELETE', '/auth/oauth/connections/*', 'query', 'private'],
  exchangeOAuthCode: ['POST', '/auth/oauth/exchange', 'body', 'signin'],
  signInWithProviderToken: ['POST', '/auth/oauth/login', 'body', 'signin'],
  listProviders: ['GET', '/auth/oauth/providers', 'query', 'public'],
  getPasskeySigninOptions: ['POST', '/auth/passkey/options', 'query', 'public'],
  signInWithPasskey: ['POST', '/auth/passkey/verify', 'body', 'signin'],
  reactivate: ['POST', '/auth/reactivate', 'body', 'signin'],
  resetPassword: ['POST', '/auth/reset-password', 'body', 'public'],
  checkResetToken: ['POST', '/auth/reset-password/verify', 'body', 'public'],
  signIn: ['POST', '/auth/signin', 'body', 'signin'],
  signUp: ['POST', '/auth/signup', 'body', 'public'],
  verifyEmail: ['POST', '/auth/verify-email', 'body', 'signin'],
  resendVerification: ['POST', '/auth/verify-email/resend', 'body', 'public'],
  acceptInvitation: ['POST', '/invitations/accept', 'body', 'private'],
  declineInvitation: ['POST', '/invitations/decline', 'body', 'private'],
  searchLocations: ['GET', '/locations', 'query', 'private'],
  getLocation: ['GET', '/locations/*', 'query', 'private'],
  getOAuthRequest: ['GET', '/oauth/requests/*', 'query', 'public'],
  approveOAuthRequest: ['POST', '/oauth/requests/*/approve', 'query', 'private'],
  denyOAuthRequest: ['POST', '/oauth/requests/*/deny', 'query', 'public'],
  listOrganizations: ['GET', '/organizations', 'query', 'list'],
  createOrganization: ['POST', '/organizations', 'body', 'private'],
  updateOrganization: ['PATCH', '/organizations/*', 'body', 'private'],
  getOrganization: ['GET', '/organizations/*', 'query', 'private'],
  deleteOrganization: ['DELETE', '/organizations/*', 'query', 'private'],
  listDomains: ['GET', '/organizations/*/domains', 'query', 'list'],
  addDomain: ['POST', '/organizations/*/domains', 'body', 'private'],
  removeDomain: ['DELETE', '/organizations/*/domains/*', 'query', 'private'],
  verifyDomain: ['POST', '/organizations/*/domains/*/verify', 'query', 'private'],
  invite: ['POST', '/organizations/*/invitations', 'body', 'private'],
  listInvitations: ['GET', '/organizations/*/invitations', 'query', 'list'],
  revokeInvitation: ['DELETE', '/organizations/*/invitations/*', 'query', 'private'],
  listOrganizationLogs: ['GET', '/organizations/*/logs', 'query', 'list'],
  listMembers: ['GET', '/organizations/*/members', 'query', 'list'],
  removeMember: ['DELETE', '/organizations/*/members/*', 'query', 'private'],
  updateMember: ['PATCH', '/organizations/*/members/*', 'body', 'private'],
  listRolesOfOrganization: ['GET', '/organizations/*/roles', 'query', 'list'],
  listScimGroups: ['GET', '/organizations/*/scim-groups', 'query', 'list'],
  mapScimGroup: ['PATCH', '/organizations/*/scim-groups/*', 'body', 'private'],
  listScimTokens: ['GET', '/organizations/*/scim-tokens', 'query', 'list'],
  createScimToken: ['POST', '/organizations/*/scim-tokens', 'body', 'private'],
  deleteScimToken: ['DELETE', '/organizations/*/scim-tokens/*', 'query', 'private'],
  putSso: ['PUT', '/organizations/*/sso', 'body', 'private'],
  getSso: ['GET', '/organizations/*/sso', 'query', 'private'],
  deleteSso: ['DELETE', '/organizations/*/sso', 'query', 'private'],
  testSso: ['POST', '/organizations/*/sso/test', 'query', 'private'],
  listSessions: ['GET', '/sessions', 'query', 'list'],
  endOtherSessions: ['DELETE', '/sessions', 'query', 'private'],
  getSession: ['GET', '/sessions/*', 'query', 'private'],
  endSession: ['DELETE', '/sessions/*', 'query', 'private'],
  updateProfile: ['PATCH', '/users/me', 'body', 'private'],
  getCurrentUser: ['GET', '/users/me', 'query', 'private'],
  deleteAccount: ['DELETE', '/users/me', 'body', 'private'],
  removeAvatar: ['DELETE', '/users/me/avatar', 'query', 'private'],
  recordConsent: ['POST', '/users/me/consent', 'body', 'private'],
  listOwnConsents: ['GET', '/users/me/consents', 'query', 'list'],
  deactivateAccount: ['POST', '/users/me/deactivate', 'body', 'private'],
  requestEmailChange: ['POST', '/users/me/email', 'body', 'private'],
  verifyEmailChange: ['POST', '/users/me/email/verify', 'body', 'private'],
  exportOwnData: ['GET', '/users/me/export', 'query', 'private'],
  listGrants: ['GET', '/users/me/grants', 'query', 'list'],
  deleteGrant: ['DELETE', '/users/me/grants/*', 'query', 'private'],
  listOwnInvitations: ['GET', '/users/me/invitations', 'query', 'list'],
  listOwnLoginHistory: ['GET', '/users/me/login-history', 'query', 'list'],
  listPasskeys: ['GET', '/users/me/passkeys', 'query', 'list'],
  addPasskey: ['POST', '/users/me/passkeys', 'body', 'private'],
  getPasskeyCreationOptions: ['POST', '/users/me/passkeys/options', 'body', 'private'],
  removePasskey: ['DELETE', '/users/me/passkeys/*', 'query', 'private'],
  changePassword: ['PATCH', '/users/me/password', 'body', 'private'],
  changePhone: ['PUT', '/users/me/phone', 'body', 'private'],
  verifyPhone: ['POST', '/users/me/phone/verify', 'body', 'private'],
  listOwnSecurityLog: ['GET', '/users/me/security-logs', 'query', 'list'],
  listOwnSessions: ['GET', '/users/me/sessions', 'query', 'list'],
  signOutEverywhere: ['POST', '/users/me/signout-all', 'query', 'private'],
  listTrustedDevices: ['GET', '/users/me/trusted-devices', 'query', 'list'],
  removeTrustedDevice: ['DELETE', '/users/me/trusted-devices/*', 'query', 'private'],
  changeUsername: ['PUT', '/users/me/username', 'body', 'private'],
};
