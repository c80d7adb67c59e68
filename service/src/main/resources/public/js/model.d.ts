// What the playground holds, and the parts of openapi.yaml that it reads.

export type LanguageName = "luanext" | "lua" | "typescript" | "tsx" | "javascript" | "rask";
export type Options = Record<string, unknown>;
export type Version = "before" | "after";

export interface File {
  path: string;
  content: string;
}

export interface Program {
  view: "check";
  files: File[];
}

export interface Pair {
  view: "types";
  source: string;
  target: string;
  typeParameters: string;
  declarations: string;
}

export interface VersionSettings {
  /** Such as `kettle@1.2.0`. It stands in for the version's files. */
  beforePackage?: string;
  afterPackage?: string;
  ignore?: string[];
  skipTags?: string[];
  sealed?: string[];
}

export interface Versions extends VersionSettings {
  view: "versions";
  before: File[];
  after: File[];
}

export type Content = Program | Pair | Versions;

/** All that one view shows. Examples, drafts and share links each give one. */
export type Sketch = Content & { language: LanguageName; options: Options };

export interface Request {
  route: string;
  body: object;
}

export interface Position {
  line: number;
  column: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export interface Place {
  path: string;
  range: Range;
}

export interface Reason {
  at: string;
  source: string;
  target: string;
  message: string;
}

export interface Explained {
  reasons: Reason[];
  witness?: string;
}

export interface Fix {
  title: string;
  edits: (Place & { text: string })[];
}

export interface Diagnostic extends Place, Explained {
  code: string;
  severity: "error" | "warning" | "info";
  message: string;
  related: (Place & { message: string })[];
  fixes: Fix[];
  version?: Version;
}

export interface Answer {
  diagnostics: Diagnostic[];
  omitted: number;
  stats: { millis: number };
}

export interface Documented {
  label: string;
  documentation: string;
}

/** What each kind of query gives. */
export interface Results {
  hover: { range: Range; type: string; documentation: string; deprecated: boolean };
  completions: {
    range: Range;
    items: { label: string; kind: string; type?: string; documentation?: string; deprecated?: boolean }[];
  };
  signatures: { signatures: (Documented & { parameters: Documented[] })[]; active: number; parameter: number };
  definition: { places: Place[] };
}

/** Asks about a position in one text. */
export type Ask = <Kind extends keyof Results>(
  kind: Kind,
  position: Position,
  signal?: AbortSignal,
) => Promise<Results[Kind] | null>;

export interface CheckAnswer extends Answer {
  ok: boolean;
  complete: boolean;
  packages?: { name: string; version: string }[];
  skipped?: string[];
}

export interface PairResult extends Explained {
  verdict: "assignable" | "not-assignable" | "undecided" | "invalid";
  provisional?: boolean;
  diagnostics: Diagnostic[];
}

export interface PairsAnswer extends Answer {
  results: PairResult[];
}

export interface Change extends Place, Explained {
  export: string;
  member: string;
  kind: "added" | "removed" | "changed";
  breaking: boolean;
  breaks: string[];
  version: Version;
  message: string;
}

export interface Cause extends Place {
  declaration: string;
  message: string;
  likelihood: "likely" | "unlikely" | "unproved";
  remark?: string;
  exports: string[];
  proof?: File;
  version: Version;
}

export interface VersionsAnswer extends Answer {
  advice: "major" | "minor" | "patch" | "unknown";
  causes: Cause[];
  bump: "major" | "minor" | "patch";
  complete: boolean;
  changes: Change[];
}

export interface OptionInfo {
  name: string;
  type: "boolean" | "string" | "array" | "object";
  default?: unknown;
  follows?: string;
  choices: string[];
  description: string;
}

export interface Info {
  packages: boolean;
  languages: { name: string; options: OptionInfo[] }[];
}

export interface CodeEntry {
  code: string;
  category: string;
  description: string;
  examples: { language: string; description: string; files: File[]; options?: Options }[];
}
