/** Those of a Fetch request, or of a Node one. */
export type AnyHeaders = { get(name: string): string | null } | Record<string, string | string[] | undefined>;

/** Takes a name in lower case. A missing header is empty. */
export function headerOf(headers: AnyHeaders, name: string): string {
  const value =
    typeof headers.get === 'function'
      ? headers.get(name)
      : (Object.entries(headers).find(([given]) => given.toLowerCase() === name)?.[1] as string | string[] | undefined);
  return [value ?? []].flat().join(' ');
}
