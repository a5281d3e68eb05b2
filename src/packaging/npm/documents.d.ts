// The documents of `--format json`. Later versions may add keys.

export type Mode = "scoped" | "strict" | "eslint" | "unified";

export interface Diagnostic {
    level: "error" | "warning" | "note";
    code: string;
    message: string;
}

export interface BaseDocument {
    version: 1;
    ok: boolean;
    mode: Mode;
    diagnostics: Diagnostic[];
}

export interface MapDocument extends BaseDocument {}
export interface TreeDocument extends BaseDocument {}
export interface WhyDocument extends BaseDocument {}
export interface WhyFileDocument extends BaseDocument {}
export interface DiffDocument extends BaseDocument {}
export interface DiffFilesDocument extends BaseDocument {}
export interface CheckDocument extends BaseDocument {}
export interface ExportDocument extends BaseDocument {}
export interface MigrateDocument extends BaseDocument {}
