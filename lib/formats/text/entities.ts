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

/** The names of the characters of ISO 8859-1, from 160 on. */
const LATIN_1 = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr
  deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12
  frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute
  Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml
  times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc
  atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml
  eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml
  yacute thorn yuml`.split(/\s+/);

/** The character for an entity such as `&uuml;`, which GML has from HTML. Any other stays as it is. */
export function latin1Entity(entity: string): string {
  const index = LATIN_1.indexOf(entity.slice(1, -1));
  return index < 0 ? entity : String.fromCharCode(160 + index);
}
