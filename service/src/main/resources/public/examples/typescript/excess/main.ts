// A literal may not have properties that its target does not know.

interface Options { retries?: number; timeout?: number }
declare function connect(options: Options): void;

connect({ retries: 3, timeuot: 500 });

// A variable may, as long as the two types have something in common.
const patient = { retries: 3, verbose: true };
connect(patient);

const unrelated = { verbose: true };
connect(unrelated);
