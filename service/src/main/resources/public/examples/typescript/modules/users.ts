export interface User { id: number; name: string }

const users: User[] = [{ id: 7, name: "Ada" }];

export function findUser(id: number): User | undefined {
  return users.find((user) => user.id === id);
}
