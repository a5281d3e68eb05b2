// The documents that a page holds. A number named after a table is a position in that table.
declare namespace Page {
    type Severity = "off" | "warn" | "error";

    interface Place {
        file: string | null;
        line: number | null;
        column: number | null;
    }

    interface Diagnostic extends Place {
        level: "error" | "warning" | "note";
        code: string;
        message: string;
        excerpt: { before: string; marked: string; after: string } | null;
        suggestions: string[];
        suggestionDetails: (string | null)[];
        suggestionsHeading: string | null;
        notes: string[];
        help: string | null;
    }

    /** What every document has. docs/reference/json.md describes it. */
    interface Common {
        ok: boolean;
        mode: string | null;
        configFormat: string | null;
        eslint: string | null;
        diagnostics: Diagnostic[];
    }

    /** ESLint's own rules are the one with no `id`. */
    interface Plugin {
        id?: string;
        name?: string;
        label: string;
        version?: string | null;
        path?: string | null;
    }

    interface Rule {
        id: string;
        plugin?: number;
        /** Nothing defines it. */
        missing?: true;
        description?: string;
        url?: string;
        fixable?: true;
        deprecated?: true;
        deprecation?: string;
        replacedBy?: string[];
    }

    interface Origin {
        config: string;
        file: string;
        package: string | null;
        version: string | null;
        chain: string[];
        /** The names that lead from the tree's root to its node. */
        node: string[];
        inferred: boolean;
        own?: true;
    }

    /** Line 0 is unknown. The options are in `values`. */
    type Setting = [
        rule: number,
        origin: number,
        severity: Severity,
        line: number,
        column: number,
        options?: number,
    ];

    /** For "parser", "globals" and the like, the value's position in `values`. */
    type Language = Record<string, number>;

    /** A config, an override or a flat block. It has `count` settings, from `first` on. */
    interface Block {
        origin: number;
        name?: string;
        files?: string;
        language: Language;
        first: number;
        count: number;
    }

    interface TreeFile {
        name: string;
        error: string | null;
    }

    interface TreePlugin {
        name: string;
        id: string;
        package?: string | null;
        version?: string | null;
        path?: string | null;
        error: string | null;
    }

    interface TreeNode {
        name: string | null;
        kind: string;
        package?: string | null;
        version?: string | null;
        error: string | null;
        files: TreeFile[];
        plugins: TreePlugin[];
        children: TreeNode[];
    }

    /** All that configures a directory. `files` are those of its tree's root. */
    interface ConfigArray {
        configFiles: string[];
        plugins: number[];
        blocks: number[];
        files: TreeFile[];
        tree: number;
    }

    /** An array, merged for some files. */
    interface View {
        array: number;
        /** Of the blocks with `files`, those that apply. */
        selected: number[];
        language: Language;
        /** The view that `verdicts` are changes to. */
        like?: number;
        /** In threes: a rule, and the settings with its severity and its options, or -1. */
        verdicts: number[];
        config?: number;
    }

    interface Reason extends Place {
        status: string;
        pattern?: string;
        reason?: string;
    }

    interface Browse extends Common {
        project: string;
        plugins: Plugin[];
        rules: Rule[];
        origins: Origin[];
        values: unknown[];
        settings: Setting[];
        blocks: Block[];
        trees: TreeNode[];
        arrays: ConfigArray[];
        views: View[];
        /** The views with no file in them. */
        common: number[];
        /** The distinct configs. Views that have the same effect share one. */
        configs: { view: number; rulesOn: number }[];
        reasons: Reason[];
        /** A path, then each name with its view, or with -1 less the position of its reason. */
        directories: [string, ...(string | number)[]][];
        focus?: { file: string; view: number; reason?: number };
    }

    interface Change {
        old: unknown;
        new: unknown;
    }

    /** For "rules", "globals" and the like a table of changes; for "parser", one or null. */
    interface Changes {
        differences: number;
        [section: string]: any;
    }

    interface Side {
        config: string;
        mode: string;
    }

    /** The document of `diff`. It has `groups` and what follows only with --all-files. */
    interface Diff extends Changes {
        old: Side;
        new: Side;
        groups?: (Changes & { files: number; example: string })[];
        files?: number;
        onlyOld?: string[];
        onlyNew?: string[];
        renamed?: Record<string, string>;
    }

    interface Packages {
        packages: string[];
        command: string | null;
    }

    interface Lint {
        status: string;
        reason: string | null;
        files: string[];
        reports: number;
        differences: (Place & { side: string; rule: string | null; message: string })[];
        findings: { plugin: string | null; problem: string; cure: string }[];
        summary: string;
        allowed: Lint["differences"];
    }

    interface Script {
        file: string;
        name: string;
        command: string;
        replacement: string | null;
        changes: { flag: string; advice: string }[];
    }

    /** The document of `migrate`. */
    interface Migration extends Common {
        proven: boolean;
        written: boolean;
        hazards: number;
        output: string | null;
        config: string | null;
        snapshotOutput: string | null;
        snapshot: string | null;
        missing: Packages | null;
        add: Packages | null;
        remove: Packages | null;
        extends: { name: string; form: string; code: string | null; reason: string | null }[];
        scripts: Script[];
        comments: (Place & { kind: string; text: string; replacement: string })[];
        removable: { file: string; key: string | null }[];
        ownChanges: { eslint: number; rule: string | null; change: string }[];
        comparison: Diff | null;
        lint: Lint | null;
        otherLint: Lint | null;
        verdict: string;
        flatConfig: string | null;
        adopted: string[];
        leftOut: string[];
        steps: { kind: string; text: string; commands: string[]; notes: string[] }[];
    }

    /** One of the page's views, which follows the URL's fragment. */
    interface Screen {
        element: HTMLElement;
        update?(route: URLSearchParams): void;
    }

    interface Tab {
        name: string;
        label: string;
        count?: number;
        tone?: string;
        open(): Screen;
    }
}
