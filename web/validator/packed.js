// Unpacks what Slim or Plain of app/internal/slim wrote; its pack.go describes the form.
const [MARKER, STREAMS] = [0xf3, 4];
/** The first four bytes of a module. A packed one starts with its size, which is never that large. */
const PLAIN = 0x0061736d;

/**
 * @param {ArrayBuffer} packed
 * @returns {Promise<Bytes>} the WebAssembly module
 */
export async function unpackModule(packed) {
  const plain = await new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  const [head, data] = [new DataView(plain), new Uint8Array(plain)];
  if (head.getUint32(0) === PLAIN) return data;
  const module = new Uint8Array(head.getUint32(0, true));
  const [next, last] = [new Uint32Array(STREAMS), new Float64Array(STREAMS)];
  let read = 4 + 4 * STREAMS;
  for (let k = 0; k < STREAMS; k++) {
    next[k] = read;
    read += head.getUint32(4 + 4 * k, true);
  }
  for (let written = 0; read < data.length; read++) {
    const k = data[read] - MARKER;
    if (k < 0 || k >= STREAMS) {
      module[written++] = data[k === STREAMS ? ++read : read];
      continue;
    }
    // The numbers have up to 36 bits, which is too many for JavaScript's shifts.
    let zigzag = 0;
    for (let byte = 128, weight = 1; byte >= 128; weight *= 128) zigzag += ((byte = data[next[k]++]) & 127) * weight;
    last[k] += zigzag % 2 ? -(zigzag + 1) / 2 : zigzag / 2;
    for (let value = last[k]; value > 1; value = Math.floor(value / 128)) module[written++] = (value % 128) + (value >= 256 ? 128 : 0);
  }
  return module;
}
