import { total } from "@shop/core";

const lines = [{ name: "Tea", cents: "350" }];

export const due = total(lines);
