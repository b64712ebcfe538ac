const PREDEFINED = new Map([["amp", "&"], ["lt", "<"], ["gt", ">"], ["quot", '"'], ["apos", "'"]]);

function character(name: string): string | undefined {
  if (!name.startsWith("#")) return PREDEFINED.get(name);
  const code = Number(name.replace("#", "0"));
  const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isCharacter ? String.fromCodePoint(code) : undefined;
}

/**
 * Replaces XML's five predefined entities and numeric references, and never any other.
 *
 * @param other What to put for any other entity. The default leaves it as it is.
 */
export function decodeEntities(text: string, other = (entity: string): string => entity): string {
  if (!text.includes("&")) return text;
  return text.replace(
    /&(#\d+|#x[\da-f]+|[a-z_][\w.-]*);/gi,
    (entity, name: string) => character(name) ?? other(entity),
  );
}
