// A framework's types declare this. With a registry, importing "react" brings React's.
declare namespace JSX {
  interface Element {}
  interface ElementChildrenAttribute {
    children: {};
  }
  interface IntrinsicElements {
    div: { class?: string; children?: unknown };
    button: { class?: string; disabled?: boolean; onClick?(): void; children?: unknown };
  }
}
