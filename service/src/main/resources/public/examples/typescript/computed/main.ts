// Types can be computed. Point at a name to see the result.

type Params<Route> = Route extends `${string}:${infer Name}/${infer Rest}`
  ? Name | Params<Rest>
  : Route extends `${string}:${infer Name}`
    ? Name
    : never;

declare function link<Route extends string>(
  route: Route,
  values: { [Name in Params<Route>]: string },
): string;

type PostParams = Params<"/users/:user/posts/:post">;

link("/users/:user", { user: "ada" });
link("/users/:user/posts/:post", { user: "ada" });
