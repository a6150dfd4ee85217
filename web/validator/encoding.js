// Text to bytes and back, in the encodings of core/message.

/**
 * Encodes text. In "latin1", a character that it lacks is written as UTF-8, so that the check can name it.
 * @param {string} text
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
  if (encoding === "utf-8" || utf8.length === text.length || /[^\0-\xff]/.test(text)) return utf8;
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/**
 * @param {Bytes} bytes
 * @param {string} encoding
 */
export function decode(bytes, encoding) {
  if (encoding !== "latin1") return new TextDecoder(encoding).decode(bytes);
  // TextDecoder takes "latin1" for Windows-1252, which would change the bytes 0x80 to 0x9F.
  let text = "";
  for (let i = 0; i < bytes.length; i += 8192) text += String.fromCharCode(...bytes.subarray(i, i + 8192));
  return text;
}

/** The bytes of pasted text: ISO 8859-1, as it would be sent, if that can hold it. @param {string} text */
export const encodePasted = (text) => encode(text.replace(/^\uFEFF/, ""), "latin1");
