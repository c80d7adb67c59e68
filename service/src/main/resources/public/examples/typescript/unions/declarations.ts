// Every member of a source union must fit some member of the target.

type Loading = { state: "loading" };
type Done = { state: "done"; data: string[] };
type Failed = { state: "failed"; error: Error };
