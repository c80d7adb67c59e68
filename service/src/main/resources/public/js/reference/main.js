// @ts-check
import { byId, element } from "../dom.js";
import { getJson } from "../service/client.js";
import { codeEntry } from "./codes.js";

/** @type {(settings: object) => void} */
const swaggerUi = Reflect.get(window, "SwaggerUIBundle");

const routesDrawn = new Promise((onComplete) => {
  swaggerUi({
    url: "/openapi.yaml",
    domNode: byId("routes", HTMLElement),
    validatorUrl: null,
    tryItOutEnabled: true,
    displayRequestDuration: true,
    defaultModelsExpandDepth: 0,
    onComplete,
  });
});

const codes = byId("codes", HTMLElement);
try {
  codes.append(...(await getJson("/v1/diagnostics")).codes.map(codeEntry));
} catch (failure) {
  codes.append(element("p", { role: "alert" }, `The codes could not be loaded. ${failure}`));
}

// The browser looked for the address's anchor before there was one.
await routesDrawn;
requestAnimationFrame(openAnchor);
addEventListener("hashchange", openAnchor);

function openAnchor() {
  const entry = document.getElementById(location.hash.slice(1));
  if (entry instanceof HTMLDetailsElement) entry.open = true;
  entry?.scrollIntoView();
}
