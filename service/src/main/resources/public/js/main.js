// @ts-check
import { hideNotice, showNotice } from "./controls/notice.js";
import { Playground } from "./playground.js";
import { getJson } from "./service/client.js";
import { Latest } from "./service/latest.js";
import { listExamples } from "./sketch/examples.js";

new Latest().run({
  ask: () => Promise.all([listExamples(), getJson("v1/info")]),
  answered: ([examples, info]) => {
    hideNotice("loading");
    new Playground(examples, info).start();
  },
  failed: ({ message }) => showNotice("loading", message),
});
