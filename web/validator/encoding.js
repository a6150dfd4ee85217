// Text to bytes and back, in the encodings of core/message.

/**
 * The encoding of a file in ISO 8859-1 while it holds a character that this lacks. Its bytes are then UTF-8,
 * so that the check can name the character and the download refuse it. Without it, the file turns back.
 */
export const WIDENED = "widened";

/** @param {string} text */
export const fitsLatin1 = (text) => !/[^\0-\xff]/.test(text);

/**
 * @param {string} text which in "latin1" must fit
 * @param {string} encoding
 * @returns {Bytes}
 */
export function encode(text, encoding) {
  if (encoding.startsWith("utf-16")) {
    const view = new DataView(new ArrayBuffer(2 * text.length));
    for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), encoding === "utf-16le");
    return new Uint8Array(view.buffer);
  }
  const utf8 = new TextEncoder().encode(text);
  if (encoding !== "latin1" || utf8.length === text.length) return utf8;
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/**
 * @param {Bytes} bytes
 * @param {string} encoding
 */
export function decode(bytes, encoding) {
  if (encoding !== "latin1") return new TextDecoder(encoding === WIDENED ? "utf-8" : encoding).decode(bytes);
  // TextDecoder takes "latin1" for Windows-1252, which would change the bytes 0x80 to 0x9F.
  let text = "";
  for (let i = 0; i < bytes.length; i += 8192) text += String.fromCharCode(...bytes.subarray(i, i + 8192));
  return text;
}

/** @param {string} text */
export const withoutMark = (text) => text.replace(/^\uFEFF/, "");

/** Pasted text as a file: in ISO 8859-1, as it would be sent, if that can hold it. @param {string} given @returns {Input} */
export function pasted(given) {
  const text = withoutMark(given);
  const encoding = fitsLatin1(text) ? "latin1" : WIDENED;
  return { name: "", content: encode(text, encoding), encoding };
}

/**
 * Tells how many bytes each UTF-16 unit of some text takes, from an offset on; 0 for the second of a pair.
 * @param {Bytes} bytes in "latin1" or WIDENED
 * @param {string} encoding
 * @param {number} offset
 * @param {number} units
 */
export function sizesAt(bytes, encoding, offset, units) {
  const sizes = [];
  for (let at = offset; sizes.length < units; ) {
    const size = encoding === WIDENED ? Math.max(Math.clz32(~(bytes[at] << 24)), 1) : 1;
    sizes.push(...(size === 4 ? [size, 0] : [size]));
    at += size;
  }
  return sizes;
}
