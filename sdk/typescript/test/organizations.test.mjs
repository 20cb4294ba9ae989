import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createVerifier, hasOrganizationPermission, hasPermission } from '@latchkey/client/server';
import { mailTo, newName, signedIn, url } from './support/stage.mjs';

const { verify } = createVerifier({ url });
const claimsOf = async (auth) => verify(await auth.getAccessToken());

test('the active organisation reaches the state and the token, and outlasts a refresh', async () => {
  const { auth } = await signedIn();
  const { id } = await auth.createOrganization({ name: newName() });
  const other = await auth.createOrganization({ name: newName() });

  await auth.switchOrganization(id);
  assert.equal(auth.getState().session.organization_id, id);
  const claims = await claimsOf(auth);
  assert.ok(hasOrganizationPermission(claims, id, 'projects:write'));
  assert.ok(!hasOrganizationPermission(claims, other.id, 'projects:write'));
  assert.ok(!hasPermission(claims, 'projects:write'));

  await auth.refresh();
  assert.equal((await claimsOf(auth)).org_id, id);
  await auth.switchOrganization(null);
  assert.deepEqual([auth.getState().session.organization_id, (await claimsOf(auth)).org_id], [null, undefined]);
});

test('someone is invited, joins and leaves, and their token follows', async () => {
  const [owner, guest] = await Promise.all([signedIn(), signedIn()]);
  const { id } = await owner.auth.createOrganization({ name: newName() });
  await assert.rejects(guest.auth.switchOrganization(id), { code: 'NOT_FOUND' });

  await owner.auth.invite(id, { email: guest.email, role: 'member' });
  await guest.auth.acceptInvitation({ token: (await mailTo(guest.email, 'invit')).token });
  await guest.auth.switchOrganization(id);
  assert.equal((await claimsOf(guest.auth)).org_role, 'member');
  const members = await guest.auth.listMembers(id, { limit: 1 }).all();
  assert.deepEqual(members.map(({ role }) => role).toSorted(), ['member', 'owner']);

  await guest.auth.removeMember(id, guest.user.id);
  assert.equal(guest.auth.getState().session.organization_id, null);
  assert.equal((await claimsOf(guest.auth)).org_id, undefined);
  assert.deepEqual(await guest.auth.listOrganizations().all(), []);
});
