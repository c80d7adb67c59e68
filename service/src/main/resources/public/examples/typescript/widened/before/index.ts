export type Level = "info" | "error";

export declare function log(level: Level, text: string): void;
export declare function currentLevel(): Level;
