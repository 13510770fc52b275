// Unpacks what the build has gzipped, so that no server need be told to compress anything.

/**
 * The unpacked content, as it arrives.
 * @param {Response} packed
 * @param {string} type its media type
 */
export function unpacked(packed, type) {
  return new Response(packed.body?.pipeThrough(new DecompressionStream("gzip")), { headers: { "content-type": type } });
}

/**
 * Compiles an engine while it downloads.
 * @param {Response} packed
 */
export function compile(packed) {
  if (!packed.ok) throw new Error(`Its engine did not load (HTTP ${packed.status})`);
  return WebAssembly.compileStreaming(unpacked(packed, "application/wasm"));
}
