export interface Options { depth?: number }
export interface Entry { path: string; size: number }

export declare function walk(root: string, options: Options): Entry[];
export declare function find(name: string): Entry;
export declare function count(root: string): number;
