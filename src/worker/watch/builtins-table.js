// What each of Node's built-ins means for the cache. Whatever this table does not name is taken to
// be able to do anything, so that an API which a new Node adds cannot make an answer stale.
//
//   pure      It gives the same for the same arguments, Node binary and locale.
//   tracked   Another script in this folder records what it reveals.
//   the rest  It reveals what no fact records. watch/builtins.js says what follows from each.
"use strict";

const { COMPUTING } = require("./builtins-pure.js");

/** @typedef {"clock" | "random" | "machine" | "writes" | "child" | "network" | "outside"} Hazard */
/** @typedef {"pure" | "tracked" | Hazard} Category */
/** @typedef {Partial<Record<Category, string>>} Members names between spaces; "*" is all the others */

/** @type {(names: string) => string} each name, and the same with "Sync" added */
const withSync = (names) => names.replaceAll(/\w+/gu, "$& $&Sync");

/** @type {(names: string, members: Members) => Record<string, Members>} */
const sameForEach = (names, members) =>
    Object.fromEntries(names.split(/\s+/u).map((n) => [n, members]));

/** @type {Members} */
const FILES = {
    // These take a descriptor, whose file was recorded when it was opened.
    pure: `${withSync("close fdatasync fstat fsync read readv write writev")} constants Dir Dirent Stats
        F_OK R_OK W_OK X_OK _toUnixTimestamp unwatchFile`,
    tracked: `${withSync("access copyFile exists lstat open opendir readdir readFile readlink realpath stat")}
        createReadStream FileReadStream ReadStream promises`,
    writes: `${withSync(`appendFile chmod chown fchmod fchown ftruncate futimes lchmod lchown link lutimes
        mkdir mkdtemp mkdtempDisposable mkstemp rename rm rmdir symlink truncate unlink utimes writeFile`)}
        createWriteStream FileWriteStream Utf8Stream WriteStream`,
    outside: `${withSync("cp glob openAsBlob statfs")} watch watchFile`,
};

/** @type {Members} */
const UTILITIES = {
    pure: `_errnoException _exceptionWithHostPort _extend aborted callbackify
        convertProcessSignalToExitCode debounce debug debuglog deprecate diff format formatWithOptions
        getCallSite getCallSites getSystemErrorMap getSystemErrorMessage getSystemErrorName inherits
        inspect isArray isBoolean isBuffer isDate isDeepStrictEqual isError isFunction isNull
        isNullOrUndefined isNumber isObject isPartialDeepStrictEqual isPrimitive isRegExp isString
        isSymbol isUndefined log markPromiseAsHandled MIMEParams MIMEType parseArgs parseEnv promisify
        setTraceSigInt stripVTControlCharacters styleText TextDecoder TextEncoder throttle toUSVString
        transferableAbortController transferableAbortSignal types`,
};

/** @type {Record<string, Members>} by module, without "node:" */
const MODULES = {
    // These hold only constants or tests of types, or are deprecated and no longer grow.
    ...sameForEach(
        `_stream_duplex _stream_passthrough _stream_readable _stream_transform _stream_wrap
        _stream_writable constants domain punycode util/types`,
        { pure: "*" },
    ),
    ...Object.assign(
        {},
        ...Object.entries(COMPUTING).map(([names, pure]) => sameForEach(names, { pure })),
    ),
    zlib: {
        pure: COMPUTING.zlib,
        outside: `${withSync("createZipArchive")} getMaxZipContentSize setMaxZipContentSize ZipBuffer
            ZipEntry ZipFile zipFiles`,
    },
    ...sameForEach(
        `_http_agent _http_client _http_common _http_incoming _http_outgoing _http_server _tls_common
        _tls_wrap dgram dns dns/promises http http2 https net tls`,
        {
            pure: `Agent BlockList constants globalAgent isIP isIPv4 isIPv6 METHODS STATUS_CODES
                validateHeaderName validateHeaderValue`,
            network: "*",
        },
    ),
    ...sameForEach("child_process cluster", { pure: "isMaster isPrimary isWorker", child: "*" }),
    ...sameForEach("ffi repl sea sqlite test test/reporters trace_events wasi", { outside: "*" }),
    ...sameForEach("inspector inspector/promises", { machine: "url", outside: "*" }),
    ...sameForEach("fs fs/promises", FILES),
    ...sameForEach("sys util", UTILITIES),
    crypto: {
        pure: `constants createHash createHmac getCiphers getCurves getFips getHashes Hash hash Hmac
            KeyObject timingSafeEqual`,
        outside: "setEngine",
        random: "*",
    },
    module: {
        pure: `_cache _debug _extensions _initPaths _nodeModulePaths _pathCache _resolveLookupPaths
            builtinModules constants createRequire enableCompileCache findSourceMap flushCompileCache
            getSourceMapsSupport globalPaths isBuiltin Module setSourceMapsSupport SourceMap
            stripTypeScriptTypes syncBuiltinESMExports wrap wrapper`,
        tracked: "_findPath _load _preloadModules _resolveFilename",
        machine: "getCompileCacheDir",
        outside: "_readPackage _stat findPackageJSON register registerHooks runMain",
    },
    os: {
        pure: "arch constants devNull endianness EOL platform setPriority type",
        tracked: "homedir tmpdir",
        machine: `availableParallelism cpus freemem getPriority hostname loadavg machine
            networkInterfaces release totalmem uptime userInfo version`,
    },
    perf_hooks: { pure: "constants", tracked: "performance", clock: "*" },
    process: {
        pure: `_eval _events _eventsCount _exiting _fatalException _maxListeners _preload_modules
            _rawDebug _startProfilerIdleNotifier _stopProfilerIdleNotifier _tickCallback abort
            addUncaughtExceptionCaptureCallback allowedNodeEnvironmentFlags arch argv0 assert config
            debugPort domain emit emitWarning execArgv execPath exit exitCode features finalization
            hasUncaughtExceptionCaptureCallback mainModule moduleLoadList nextTick openStdin platform
            reallyExit ref release setSourceMapsEnabled setUncaughtExceptionCaptureCallback
            sourceMapsEnabled stderr stdin stdout title unref version versions`,
        tracked: "argv binding chdir cwd dlopen env getBuiltinModule loadEnvFile",
        clock: "cpuUsage hrtime threadCpuUsage uptime",
        machine: `_getActiveHandles _getActiveRequests availableMemory constrainedMemory
            getActiveResourcesInfo getegid geteuid getgid getgroups getuid memoryUsage pid ppid report
            resourceUsage umask`,
        outside: `_debugEnd _debugProcess _kill _linkedBinding execve initgroups kill setegid seteuid
            setgid setgroups setuid`,
    },
    v8: {
        pure: `cachedDataVersionTag DefaultDeserializer DefaultSerializer deserialize Deserializer
            promiseHooks serialize Serializer setFlagsFromString startupSnapshot`,
        machine: "*",
    },
    vm: {
        pure: "compileFunction constants createScript isContext runInThisContext Script",
        // A new context has a Date and a Math of its own, which nothing watches.
        clock: "createContext runInContext runInNewContext",
        machine: "measureMemory",
    },
    worker_threads: {
        pure: `getEnvironmentData isInternalThread isMainThread isMarkedAsUntransferable
            markAsUncloneable markAsUntransferable MessageChannel parentPort resourceLimits
            setEnvironmentData SHARE_ENV threadId threadName workerData`,
        tracked: "MessagePort Worker",
        machine: "locks",
        outside:
            "BroadcastChannel moveMessagePortToContext postMessageToThread receiveMessageOnPort",
    },
};

/** @type {Record<string, Members>} by each object's dotted name */
const GLOBALS = {
    globalThis: {
        pure: `AbortController AbortSignal AggregateError Array ArrayBuffer AsyncDisposableStack atob
            BigInt BigInt64Array BigUint64Array Blob Boolean btoa Buffer ByteLengthQueuingStrategy
            clearImmediate clearInterval clearTimeout CloseEvent CompressionStream console
            CountQueuingStrategy Crypto CryptoKey CustomEvent DataView decodeURI decodeURIComponent
            DecompressionStream DisposableStack DOMException encodeURI encodeURIComponent Error
            ErrorEvent escape eval EvalError Event EventTarget File FinalizationRegistry Float16Array
            Float32Array Float64Array FormData Function global globalThis Headers Infinity Int16Array
            Int32Array Int8Array isFinite isNaN Iterator JSON Map MessageChannel MessageEvent NaN
            Navigator Number Object parseFloat parseInt Performance PerformanceEntry PerformanceMark
            PerformanceMeasure PerformanceObserver PerformanceObserverEntryList
            PerformanceResourceTiming Promise Proxy queueMicrotask QuotaExceededError RangeError
            ReadableByteStreamController ReadableStream ReadableStreamBYOBReader
            ReadableStreamBYOBRequest ReadableStreamDefaultController ReadableStreamDefaultReader
            ReferenceError Reflect RegExp Request Response Set setImmediate setInterval setTimeout
            SharedArrayBuffer Storage String structuredClone SubtleCrypto SuppressedError Symbol
            SyntaxError TextDecoder TextDecoderStream TextEncoder TextEncoderStream TransformStream
            TransformStreamDefaultController TypeError Uint16Array Uint32Array Uint8Array
            Uint8ClampedArray undefined unescape URIError URL URLPattern URLSearchParams WeakMap
            WeakRef WeakSet WebAssembly WritableStream WritableStreamDefaultController
            WritableStreamDefaultWriter`,
        tracked: "Atomics Date Intl Math MessagePort navigator performance process Temporal",
        random: "crypto",
        machine: "localStorage sessionStorage",
        network: "fetch WebSocket",
        outside: "BroadcastChannel",
    },
    Atomics: {
        pure: "add and compareExchange exchange isLockFree notify or pause store sub xor",
        outside: "load wait waitAsync",
    },
    Date: { pure: "parse UTC", clock: "now" },
    Intl: {
        pure: `Collator DisplayNames DurationFormat getCanonicalLocales ListFormat Locale NumberFormat
            PluralRules RelativeTimeFormat Segmenter supportedValuesOf`,
        clock: "DateTimeFormat",
    },
    Math: {
        pure: `abs acos acosh asin asinh atan atan2 atanh cbrt ceil clz32 cos cosh exp expm1 f16round
            floor fround hypot imul log log10 log1p log2 max min pow round sign sin sinh sqrt sumPrecise
            tan tanh trunc`,
        random: "random",
    },
    "Navigator.prototype": {
        pure: "constructor language languages platform userAgent",
        machine: "hardwareConcurrency locks",
    },
    Temporal: {
        pure: "Duration Instant PlainDate PlainDateTime PlainMonthDay PlainTime PlainYearMonth ZonedDateTime",
        tracked: "Now",
    },
    "Temporal.Now": { tracked: "*" },
};

/**
 * @param {any} owner
 * @param {Members | undefined} members its row of a table
 * @returns {[string, Category | undefined][]} each of its properties, and what is known of it
 */
function classify(owner, members = {}) {
    /** @type {Map<string, any>} */
    const categories = new Map();
    for (const [category, names] of Object.entries(members))
        for (const name of names.split(/\s+/u)) categories.set(name, category);
    /** @type {(name: string) => boolean} */
    const isOfEveryFunction = (name) =>
        typeof owner === "function" && /^(?:length|name|prototype|arguments|caller)$/u.test(name);
    /** @type {(name: string) => boolean} only `process` has plain values that differ between runs */
    const isConstant = (name) => {
        const { get, value } = Reflect.getOwnPropertyDescriptor(owner, name) ?? {};
        return owner !== process && !get && Object(value) !== value;
    };
    return Object.getOwnPropertyNames(owner)
        .filter((name) => !isOfEveryFunction(name))
        .map((name) => {
            if (categories.has(name)) return [name, categories.get(name)];
            if (isConstant(name)) return [name, "pure"];
            return [name, categories.get("*")];
        });
}

/** @type {(name: string) => any} the object that a key of GLOBALS names, if this Node has it */
const globalAt = (name) => name.split(".").reduce((owner, key) => owner?.[key], Object(globalThis));

module.exports = { GLOBALS, MODULES, classify, globalAt };
