// Imports are resolved among the files in the tabs.
// Turn strictNullChecks off under Options, and the error goes.

import { findUser, type User } from "./users";

const greet = (user: User) => `Hello, ${user.name}`;

console.log(greet(findUser(7)));
