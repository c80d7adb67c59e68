type Names<Path> = Path extends `${string}:${infer Name}/${infer Rest}`
  ? Name | Names<Rest>
  : Path extends `${string}:${infer Name}`
    ? Name
    : never;

type Params<Path> = { [Name in Names<Path>]: string };

export function link<Path extends string>(path: Path, params: Params<Path>): string {
  return Object.entries<string>(params).reduce<string>((url, [name, value]) => url.replace(`:${name}`, value), path);
}

link("/users/:user/posts/:post", { user: "ada", post: "1" });

// @ts-expect-error The path also needs 'post'.
link("/users/:user/posts/:post", { user: "ada" });
