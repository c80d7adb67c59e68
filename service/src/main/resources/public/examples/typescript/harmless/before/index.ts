export interface Options { depth?: number }

export declare function walk(root: string, options: Options): string[];
