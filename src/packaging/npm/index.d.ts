import type * as Documents from "./documents";

export * from "./documents";

/** How the binary is started. */
export interface ProcessOptions {
    /** Where relative paths start, in the options and in the document. */
    cwd?: string;
    /** The environment that the project's configs see. The default is `process.env`. */
    processEnv?: Record<string, string | undefined>;
    /** Ends the binary, and rejects with an `AbortError`. */
    signal?: AbortSignal;
}

type Repeated<T> = T | readonly T[];

/** Each is the command's flag of the same name. */
export interface Options extends ProcessOptions {
    mode?: Documents.Mode;
    rule?: Repeated<string | Record<string, unknown>>;
    /** ESLint's environments, as in `--env`. For variables, see `processEnv`. */
    env?: Repeated<string>;
    plugin?: Repeated<string>;
    global?: Repeated<string>;
    parser?: string;
    parserOptions?: Repeated<string | Record<string, unknown>>;
    /** `-c`, which adds to an eslintrc cascade, and names a flat config. */
    extraConfig?: string;
    noEslintrc?: boolean;
    noConfigLookup?: boolean;
    flag?: Repeated<string>;
    ignorePattern?: Repeated<string>;
    noIgnore?: boolean;
    ext?: Repeated<string>;
    resolvePluginsRelativeTo?: string;
    rulesdir?: Repeated<string>;
    noCache?: boolean;
    noExec?: boolean;
    /** In seconds, for all JavaScript. */
    timeout?: number;
}

export interface ConfigOptions extends Options {
    /** A config file, or a directory. The default is `cwd`. */
    config?: string;
}

export interface FileOptions {
    /** Answer for this source file. */
    file?: string;
}

export interface WhyOptions extends ConfigOptions, FileOptions {
    /** Group an eslintrc's files by the rules that they get. */
    allFiles?: boolean;
}

export interface ResolveOptions extends WhyOptions {
    enabled?: boolean;
    unused?: boolean;
    deprecated?: boolean;
    filter?: string;
}

export interface DiffOptions extends Options, FileOptions {
    /** Compare one config in two modes. Pass `undefined` for the second config. */
    modes?: `${Documents.Mode},${Documents.Mode}`;
}

export interface CheckOptions extends Options {
    maxWarnings?: number;
}

export interface LintOptions {
    /** Lint no sample files. */
    noLint?: boolean;
    /** The directory of another install of ESLint to try. */
    eslint?: string;
}

export interface DoctorOptions extends CheckOptions, LintOptions {
    /** Add notes for the settings that change nothing. */
    redundant?: boolean;
}

export interface WriteOptions {
    /** The major version of ESLint that the config is for. */
    target?: 8 | 9 | 10;
    /** Replace a file that is there. */
    force?: boolean;
}

export interface ExportOptions extends ConfigOptions, WriteOptions {
    /** The file to write. Without it, the config is only in the document. */
    output?: string;
}

export interface MigrateOptions extends Options, WriteOptions, LintOptions {
    write?: boolean;
}

/** The native binary. It throws an error with the code `ESLR_NO_BINARY` if there is none. */
export function binaryPath(): string;

/** The rule map. */
export function resolve(options?: ResolveOptions): Promise<Documents.MapDocument>;

/**
 * What `eslint --print-config` prints: `undefined` for a file that a flat config does not lint.
 * It rejects where ESLint would fail, since this document has no place for diagnostics.
 */
export function printConfig(
    file: string,
    options?: ConfigOptions,
): Promise<Record<string, unknown> | undefined>;

/** The config tree. */
export function tree(options?: ConfigOptions & FileOptions): Promise<Documents.TreeDocument>;

/** Every setting of one rule, and which won. */
export function why(rule: string, options?: WhyOptions): Promise<Documents.WhyDocument>;

/** Whether a file is linted, and which configs apply to it. */
export function whyFile(file: string, options?: ConfigOptions): Promise<Documents.WhyFileDocument>;

/** What changes between two configs. */
export function diff(
    before: string,
    after: string | undefined,
    options?: DiffOptions,
): Promise<Documents.DiffDocument>;

/** What changes between two configs, over every file of the project: `diff --all-files`. */
export function diffFiles(
    before: string,
    after: string | undefined,
    options?: Omit<DiffOptions, "file">,
): Promise<Documents.DiffFilesDocument>;

/** Every config and inline comment under these paths. With none, under `cwd`. */
export function check(
    paths?: Repeated<string>,
    options?: CheckOptions,
): Promise<Documents.CheckDocument>;

/** All that `check` finds, the settings that are silently lost, and what makes ESLint crash. */
export function doctor(
    paths?: Repeated<string>,
    options?: DoctorOptions,
): Promise<Documents.DoctorDocument>;

/** A flat config that ESLint runs: `export`, which is a reserved word in JavaScript. */
export function exportConfig(options?: ExportOptions): Promise<Documents.ExportDocument>;

/** A short flat config for a project, with the proof that it lints the same. */
export function migrate(
    directory?: string,
    options?: MigrateOptions,
): Promise<Documents.MigrateDocument>;
