// A wider union breaks those who receive it, and not those who pass it.
export type Level = "debug" | "info" | "error";

export declare function log(level: Level, text: string): void;
export declare function currentLevel(): Level;
