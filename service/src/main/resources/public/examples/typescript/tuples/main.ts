// Tuples have required, optional and rest elements.

type Command = [name: string, retries?: number, ...flags: boolean[]];

const build: Command = ["build", 2, true, false];
const empty: Command = [];

function prepend<H, T extends unknown[]>(head: H, ...tail: T): [H, ...T] {
  return [head, ...tail];
}

const row = prepend("oak", 12, true);
const pair: [string, number] = row;

const frozen = [1, 2] as const;
const numbers: number[] = frozen;
