// The documents of `--format json`. Later versions may add keys. schema.json is made from this file.
// Paths are relative to the working directory, lines and columns start at 1, and what is not known
// is null.

export type Mode = "scoped" | "unified" | "strict" | "eslint";
export type ConfigFormat = "eslintrc" | "flat";
export type FileStatus = "linted" | "ignored" | "unmatched" | "outside";
export type Severity = "off" | "warn" | "error";
/** The severity, then the options as they were written. */
export type RuleValue = [Severity, ...unknown[]];
export type Dictionary<T = unknown> = { [name: string]: T };

export interface Place {
    file: string | null;
    line: number | null;
    column: number | null;
}

export interface Diagnostic extends Place {
    level: "error" | "warning" | "note";
    code: string;
    message: string;
    endLine: number | null;
    endColumn: number | null;
    /** False when `file` is null, or a label such as `<command line>`. */
    inFile: boolean;
    excerpt: { before: string; marked: string; after: string } | null;
    suggestions: string[];
    /** One for each suggestion. */
    suggestionDetails: (string | null)[];
    suggestionsHeading: string | null;
    notes: string[];
    help: string | null;
}

export interface BaseDocument {
    version: 1;
    /** False if there are errors, or more warnings than the maximum. */
    ok: boolean;
    mode: Mode;
    configFormat: ConfigFormat | null;
    /** The version of ESLint that is installed. */
    eslint: string | null;
    diagnostics: Diagnostic[];
    /** How text shows each directory of a package manager's store that the document names. */
    shortPaths?: { path: string; shown: string; opens: boolean }[];
}

/** Who set something. */
export interface Origin {
    config: string;
    file: string | null;
    /** Null for the project's own files. */
    package: string | null;
    version: string | null;
    /** The configs or imports that lead to it. */
    chain: string[];
    /** True if all that is a guess. */
    inferred: boolean;
    /** True if no literal spells the setting. */
    computed?: boolean;
}

export interface PlacedOrigin extends Origin {
    line?: number | null;
    column?: number | null;
}

export interface Install {
    package: string | null;
    version: string | null;
    path: string | null;
}

export interface Selector {
    files: string[];
    excludedFiles: string[];
}

export interface RuleDescription {
    description: string | null;
    url: string | null;
    deprecated: boolean;
    /** As the rule gives them. */
    replacedBy: string[];
    /** As IDs. */
    replacements: string[];
}

export interface DeprecatedRule extends RuleDescription {
    files?: number;
}

export interface Override extends Selector, Origin {
    within: Selector[];
    label: string;
    rules: Dictionary<RuleValue>;
    env?: Dictionary;
    globals?: Dictionary;
    parser?: string;
    parserOptions?: Dictionary;
    languageOptions?: Dictionary;
    settings?: Dictionary;
    processor?: string;
    noInlineConfig?: boolean;
    reportUnusedDisableDirectives?: boolean | string | number;
    reportUnusedInlineConfigs?: string | number;
}

export interface FileGroup {
    /** Their number, which is 0 if the example is made up. */
    files: number;
    example: string;
    madeUp: boolean;
    /** The deepest one that holds them all. */
    directory: string;
    /** Their extensions, as `*.ts`. */
    kinds: string[];
}

export interface RuleGroup extends FileGroup {
    rules: Dictionary<RuleValue>;
    /** Of the rules whose effect differs from that in the nearest group. */
    origins: Dictionary<PlacedOrigin>;
    /** The position of the earlier group that is most like this one. */
    nearest: number | null;
    /** Those that cause the differences. */
    blocks: (Place & { name: string | null; label: string })[];
}

/** What a question that names no file says of the project. */
export interface Survey {
    /** How many were grouped. */
    files?: number;
    /** The directories below that have their own config. */
    packages?: { path: string; config: string; isPackage: boolean; included: boolean }[];
    /** False if no config applies to the directory. */
    hasConfig?: boolean;
}

export interface MapDocument extends BaseDocument, Survey {
    file: string | null;
    /** With `--file`. */
    status?: FileStatus;
    rules: Dictionary<RuleValue>;
    /** Where each severity is from. Lines are given for flat configs. */
    origins: Dictionary<PlacedOrigin>;
    plugins: Dictionary<Install>;
    env: Dictionary;
    globals: Dictionary;
    parser: string | null;
    parserOptions: Dictionary;
    /** For flat configs. */
    languageOptions?: Dictionary;
    processor: string | null;
    settings: Dictionary;
    ignorePatterns: string[];
    noInlineConfig: boolean;
    reportUnusedDisableDirectives: boolean;
    /** Empty with `--file`. */
    overrides: Override[];
    /** Without `--file`, for a flat config or with `--all-files`. The largest is first. */
    groups?: RuleGroup[];
    /** With `--unused`. */
    unused?: Dictionary<RuleDescription>;
    /** With `--deprecated`. */
    deprecated?: Dictionary<DeprecatedRule>;
}

/** All but the first three keys are there only if the plugin was found. */
export interface TreePlugin extends Partial<Install> {
    name: string;
    id: string;
    error: string | null;
    occurrences?: number;
    installs?: number;
    reached?: number;
}

/** The root, and a config that was not found, have no install. */
export interface TreeNode extends Partial<Install> {
    name: string | null;
    kind: "root" | "config" | "plugin-config";
    /** A diagnostic's code. */
    error: string | null;
    files: { name: string; path: string; error: string | null }[];
    plugins: TreePlugin[];
    children: TreeNode[];
}

export interface TreeDocument extends BaseDocument {
    status?: FileStatus;
    tree: TreeNode;
    plugins: Dictionary<Install>;
}

/** A value that was replaced before ESLint saw it. */
export interface ReplacedValue extends Origin, Place {
    value: RuleValue | null;
}

/** One that went with all the rules of a spread preset. */
export interface LostValue extends ReplacedValue {
    label: string | null;
    /** The code that is spread. Null if the lost value is the block's own. */
    preset: string | null;
    replacedAt: Place;
}

/** An ignore pattern that nearly matched, or a config or link that ESLint passes over. */
export interface NearMiss extends Place {
    /** Null for a config or a link. */
    pattern: string | null;
    reason: string;
    remedy: string | null;
}

export interface Setting extends Origin, Place {
    /** That of its block. */
    name?: string;
    replaced?: ReplacedValue[];
    value: RuleValue;
    /** The rule's name as it is written there. */
    reference: string;
    overrides: Selector[];
    label: string | null;
}

export interface ValueGroup extends FileGroup {
    /** Null if nothing sets it for these files. */
    value: RuleValue | null;
    settings: (Setting & { suppliesSeverity: boolean; suppliesOptions: boolean })[];
    otherFiles: (Setting & { wouldChange: boolean })[];
    lost?: LostValue[];
}

export interface Candidate extends RuleDescription {
    /** What most files get is first. */
    groups?: ValueGroup[];
    lost?: LostValue[];
    /** The entries of eslint-suppressions.json. `path` is the source file. */
    suppressions?: (Place & { path: string; count: number })[];
    id: string;
    /** Null if nothing sets it. */
    value: RuleValue | null;
    exists: boolean;
    source: string | null;
    plugin: Install | null;
    settings: (Setting & { suppliesSeverity: boolean; suppliesOptions: boolean })[];
    otherFiles: (Setting & { wouldChange: boolean })[];
}

export interface WhyDocument extends BaseDocument, Survey {
    nearMisses?: NearMiss[];
    file: string | null;
    status?: FileStatus;
    rule: string;
    candidates: Candidate[];
    otherCopies: string[];
}

export interface AppliedConfig extends Origin, Place {
    /** For a package's block, the line of the project's config that adds it. */
    addedAt?: Place;
    name: string | null;
    label: string | null;
    /** Their number. */
    rules: number;
    /** The other keys that it sets. */
    sets: string[];
}

export interface WhyFileDocument extends BaseDocument {
    nearMisses?: NearMiss[];
    file: string;
    /** Absent if the path is no source file. */
    status?: FileStatus;
    reason: string | null;
    decidedBy: (Place & { pattern: string }) | null;
    /** The change that would make it linted. */
    remedy: string | null;
    configs: AppliedConfig[];
    rulesOn: number;
}

export interface Change<T = unknown> {
    old: T;
    new: T;
}

export interface TableChanges<T = unknown> {
    added: Dictionary<T>;
    removed: Dictionary<T>;
    changed: Dictionary<Change<T>>;
}

/** A single value is null when it is the same on both sides. */
export interface Changes {
    differences: number;
    rules: TableChanges<RuleValue>;
    plugins: TableChanges;
    globals: TableChanges;
    parserOptions: TableChanges;
    settings: TableChanges;
    parser: Change<string | null> | null;
    processor: Change<string | null> | null;
    noInlineConfig: Change<boolean> | null;
    reportUnusedDisableDirectives: Change<boolean | string> | null;
}

export interface Side {
    config: string;
    mode: Mode;
}

export interface DiffDocument extends BaseDocument, Changes, Change<Side> {
    env: TableChanges;
    overrides: TableChanges;
    ignorePatterns: Change<string[]> | null;
    /** For flat configs. */
    languageOptions?: TableChanges;
    /** For flat configs. */
    reportUnusedInlineConfigs?: Change<Severity> | null;
}

/** Files that change in the same way. */
export interface Group extends Changes {
    files: number;
    example: string;
    languageOptions: TableChanges;
    reportUnusedInlineConfigs?: Change<Severity> | null;
}

export interface Comparison extends Change<
    Side & { configFormat: ConfigFormat | null; root: string }
> {
    /** How many files either side lints. */
    files: number;
    /** How many of them differ. */
    differences: number;
    groups: Group[];
    onlyOld: string[];
    onlyNew: string[];
    /** The new ID of each rule that only has another name. */
    renamed: Dictionary<string>;
}

export interface DiffFilesDocument extends BaseDocument, Comparison {}

export interface DistinctConfig {
    files: number;
    rulesOn: number;
    example: string;
    configFiles: string[];
    overrides: string[];
}

export interface CheckDocument extends BaseDocument {
    files: number;
    comments: number;
    configs: DistinctConfig[];
    /** The way to the root of the Git repository. */
    repository: string | null;
    /** The first config file. */
    anchor: string | null;
    maxWarnings?: number;
}

export interface Trial {
    /** Why there was no trial; null if there was one. */
    skipped:
        | "no-lint"
        | "no-exec"
        | "no-eslint"
        | "old-eslint"
        | "no-node"
        | "no-config"
        | "no-files"
        | null;
    /** There was a trial, and it ended before time ran out. */
    complete: boolean;
    /** The versions of ESLint that linted. */
    versions: string[];
    /** The files on which the rules were run. */
    linted: string[];
    /** The files that were only parsed, because no tsconfig seemed to include them. */
    parsed: string[];
    /** The files that were tried, but that ESLint could not lint. */
    failed: string[];
    /** Syntax errors in the files themselves, which are not the config's fault. */
    syntaxErrors: { file: string; line: number | null; message: string }[];
    /** How many of the errors come from linting. */
    problems: number;
}

export interface DoctorDocument extends CheckDocument {
    trial: Trial;
}

export interface ExportDocument extends BaseDocument {
    /** The text; null after errors. */
    config: string | null;
    /** The file that was written. */
    output: string | null;
    /** The packages to add. */
    install: string[];
}

export interface PackageChore {
    packages: string[];
    command: string | null;
}

export interface MigratedExtends extends Place {
    name: string;
    form: "preset" | "compat" | "snapshot";
    code: string | null;
    reason: string | null;
}

export interface ScriptChore {
    file: string;
    name: string;
    command: string;
    replacement: string | null;
    changes: { flag: string; advice: string }[];
}

export interface CommentChore extends Place {
    kind: "eslint-env" | "rename";
    text: string;
    replacement: string | null;
}

export interface LintProof {
    status: "same" | "different" | "after-only" | "skipped";
    reason: string | null;
    files: string[];
    reports: number;
    differences: (Place & {
        side: "before" | "after";
        rule: string | null;
        message: string | null;
    })[];
    findings: { plugin: string | null; problem: string; cure: string; command: string | null }[];
    summary: string;
    /** The version that ran the new config. */
    eslint: string | null;
    /** How many files there are to lint. */
    total: number;
    /** How many of `files` parse with neither config. */
    unparsed: number;
    /** The differences that ESLint's own changes account for. */
    allowed: (Place & {
        side: "before" | "after";
        rule: string | null;
        message: string | null;
    })[];
}

export interface PlanStep {
    kind: string;
    text: string;
    commands: string[];
    notes: string[];
}

export interface UpgradeChore extends PackageChore {
    /** The major version to move to. */
    eslint: number;
    blockers: {
        name: string;
        version: string | null;
        range: string | null;
        upgrade: string | null;
    }[];
}

export interface MigrateDocument extends BaseDocument {
    proven: boolean;
    written: boolean;
    /** How many warnings there are about plugins that will fail. */
    hazards: number;
    output: string | null;
    config: string | null;
    snapshotOutput: string | null;
    snapshot: string | null;
    extensions: string[];
    extensionsFrom: string | null;
    extends: MigratedExtends[];
    /** What the proof needs first. */
    missing: PackageChore | null;
    add: PackageChore | null;
    remove: PackageChore | null;
    scripts: ScriptChore[];
    comments: CommentChore[];
    removable: { file: string; key: string | null }[];
    /** What differs because ESLint itself has changed. */
    ownChanges: { eslint: number; rule: string | null; change: string }[];
    comparison: Comparison | null;
    lint: LintProof | null;
    /** The run with the option `eslint`. */
    otherLint: LintProof | null;
    verdict: string;
    /** The config of a project that has nothing left to migrate. */
    flatConfig: string | null;
    steps: PlanStep[];
    upgrade: UpgradeChore | null;
    /** Sentences about what was taken from the project's lint commands. */
    adopted: string[];
    /** Sentences about differences that change no report. */
    leftOut: string[];
}

/** What any command gives when the working directory is gone. */
export interface UnansweredDocument extends Omit<BaseDocument, "ok" | "mode"> {
    ok: false;
    mode: null;
}

export type AnyDocument =
    | MapDocument
    | TreeDocument
    | WhyDocument
    | WhyFileDocument
    | DiffDocument
    | DiffFilesDocument
    | CheckDocument
    | DoctorDocument
    | ExportDocument
    | MigrateDocument
    | UnansweredDocument;
