/** `orders:*` covers `orders:read`, and `*` covers all. Takes a user, or the claims of a token. */
export function hasPermission(holder: { permissions?: readonly string[] } | null | undefined, wanted: string): boolean {
  return (holder?.permissions ?? []).some(
    (held) => held === wanted || held === '*' || (held.endsWith(':*') && wanted.startsWith(held.slice(0, -1))),
  );
}
