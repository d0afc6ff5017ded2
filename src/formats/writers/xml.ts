/** XML 1.0 cannot hold other control characters, or half of a surrogate pair, at all. */
const FORBIDDEN = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** A template whose values stay text, in content and in attributes alike. */
export function xml(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  const escaped = values.map((value) =>
    String(value)
      .replace(FORBIDDEN, '\uFFFD')
      .replace(/[&<>"\t\n\r]/g, (mark) => `&#${mark.charCodeAt(0)};`),
  );
  return String.raw({ raw: parts }, ...escaped);
}
