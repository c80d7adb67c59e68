export interface Options { depth?: number; hidden?: boolean }

export declare function walk(root: string, options?: Options): string[];
export declare function count(root: string): number;
