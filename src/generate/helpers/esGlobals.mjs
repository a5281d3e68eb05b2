/**
 * Flat config defines the language's globals by `ecmaVersion`; eslintrc went by `env` alone.
 * @param {number} year of the newest `env` such as es2021, or 5 for none
 * @returns {Record<string, string>} the globals up to that year, with later ones turned off
 */
export function esGlobals(year) {
  const added = {
    2015: `ArrayBuffer DataView Float32Array Float64Array Int8Array Int16Array Int32Array Map Promise
      Proxy Reflect Set Symbol Uint8Array Uint8ClampedArray Uint16Array Uint32Array WeakMap WeakSet`,
    2017: "Atomics SharedArrayBuffer",
    2020: "BigInt BigInt64Array BigUint64Array globalThis",
    2021: "AggregateError FinalizationRegistry WeakRef",
    9999: "AsyncDisposableStack DisposableStack Float16Array Intl Iterator SuppressedError Temporal",
  };
  return Object.fromEntries(
    Object.entries(added).flatMap(([since, names]) =>
      names.split(/\s+/u).map((name) => [name, Number(since) <= year ? "readonly" : "off"]),
    ),
  );
}
