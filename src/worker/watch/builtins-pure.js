// The members of Node's modules that only compute. Where one needs the working directory or a
// variable, it asks `process`, which is watched. They are listed one by one because any module can
// gain a function that does more, as zlib has with those that read archives from files.
"use strict";

/** @type {Record<string, string>} the modules' names, and their functions and objects */
const COMPUTING = {
    "assert assert/strict": `Assert AssertionError CallTracker deepEqual deepStrictEqual
        doesNotMatch doesNotReject doesNotThrow equal fail ifError match notDeepEqual
        notDeepStrictEqual notEqual notStrictEqual ok partialDeepStrictEqual rejects strict
        strictEqual throws`,
    async_hooks: `AsyncLocalStorage AsyncResource asyncWrapProviders createHook executionAsyncId
        executionAsyncResource triggerAsyncId`,
    buffer: `atob Blob btoa Buffer constants File INSPECT_MAX_BYTES isAscii isLatin1 isUtf8
        resolveObjectURL SlowBuffer transcode`,
    console: `_stderr _stderrErrorHandler _stdout _stdoutErrorHandler _times assert clear Console
        context count countReset createTask debug dir dirxml error group groupCollapsed groupEnd
        info log profile profileEnd table time timeEnd timeLog timeStamp trace warn`,
    diagnostics_channel: `boundedChannel BoundedChannel Channel channel hasSubscribers subscribe
        tracingChannel unsubscribe`,
    events: `addAbortListener captureRejections defaultMaxListeners EventEmitter
        EventEmitterAsyncResource getEventListeners getMaxListeners init listenerCount on once
        setMaxListeners`,
    "path path/posix path/win32": `_makeLong basename dirname extname format isAbsolute join
        matchesGlob normalize parse posix relative resolve toNamespacedPath win32`,
    querystring: "decode encode escape parse stringify unescape unescapeBuffer",
    readline: `clearLine clearScreenDown createInterface cursorTo emitKeypressEvents Interface
        moveCursor promises`,
    "readline/promises": "createInterface Interface Readline",
    stream: `_isArrayBufferView _isUint8Array _uint8ArrayToBuffer addAbortSignal compose destroy
        Duplex duplexPair finished getDefaultHighWaterMark isDestroyed isDisturbed isErrored
        isReadable isWritable PassThrough pipeline promises Readable setDefaultHighWaterMark Stream
        Transform Writable`,
    "stream/consumers": "arrayBuffer blob buffer bytes json text",
    "stream/promises": "finished pipeline",
    "stream/web": `ByteLengthQueuingStrategy CompressionStream CountQueuingStrategy
        DecompressionStream ReadableByteStreamController ReadableStream ReadableStreamBYOBReader
        ReadableStreamBYOBRequest ReadableStreamDefaultController ReadableStreamDefaultReader
        ReadableStreamTee TextDecoderStream TextEncoderStream TransformStream
        TransformStreamDefaultController WritableStream WritableStreamDefaultController
        WritableStreamDefaultWriter`,
    string_decoder: "StringDecoder",
    timers: `_unrefActive active clearImmediate clearInterval clearTimeout enroll promises
        setImmediate setInterval setTimeout unenroll`,
    "timers/promises": "scheduler setImmediate setInterval setTimeout",
    tty: "isatty ReadStream WriteStream",
    url: `domainToASCII domainToUnicode fileURLToPath fileURLToPathBuffer format parse pathToFileURL
        resolve resolveObject Url URL URLPattern URLSearchParams urlToHttpOptions`,
    zlib: `BrotliCompress brotliCompress brotliCompressSync BrotliDecompress brotliDecompress
        brotliDecompressSync codes constants crc32 crc32c createBrotliCompress
        createBrotliDecompress createDeflate createDeflateRaw createGunzip createGzip createInflate
        createInflateRaw createUnzip createZstdCompress createZstdDecompress Deflate deflate
        DeflateRaw deflateRaw deflateRawSync deflateSync gunzip Gunzip gunzipSync gzip Gzip gzipSync
        Inflate inflate InflateRaw inflateRaw inflateRawSync inflateSync Unzip unzip unzipSync
        ZstdCompress zstdCompress zstdCompressSync zstdDecompress ZstdDecompress zstdDecompressSync`,
};

module.exports = { COMPUTING };
