export interface Options { depth: number }
export interface Entry { path: string; size: number }

export declare function walk(root: string, options: Options): Entry[];
export declare function find(name: string): Entry | undefined;
export declare function size(root: string): number;
