import type { Editor, Host, Mark } from "../editor/editor.js";
import type { Content, File, Position, Results, Version } from "../model.js";
import type { Report } from "../results/report.js";

/** What a view needs of the page. */
export interface Page extends Host {
  /** Whether the service fetches packages. */
  hasRegistry: boolean;
  query<Kind extends keyof Results>(
    files: File[],
    query: Position & { kind: Kind; path: string },
    signal?: AbortSignal,
  ): Promise<Results[Kind] | null>;
}

/** A text that answers can point into. */
export interface Source {
  label: string;
  editor: Editor;
  mark(marks: Mark[]): void;
  reveal?(): void;
}

export interface Verdict {
  tone: "good" | "bad" | "unsure";
  text: string;
}

export interface View<Answer = any> {
  panes: HTMLElement[];
  read(): Content;
  sources(): Source[];
  find(path: string, version?: Version): Source | undefined;
  /** Adds what the answer says to the report. */
  present(answer: Answer, report: Report): Verdict;
}
