package dev.tenon.query;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** An editor's questions about LuaNext. */
class LuaNextQueryTest {
    private static final String DECLARATIONS = """
        import { area, Shape } from "./lib/shapes"
        interface User {
          -- Never reused.
          id: number
          name: string?
        }
        declare const user: User
        declare function paint(color: "red" | "green", options: { gloss: boolean?, coats: number }): nil
        class Counter {
          private count: number = 0
          label: string = ""
          add(step: number): number { return step }
        }
        const counter = new Counter()
        """;
    private static final String LIBRARY = """
        export type Shape = { kind: "circle", radius: number } | { kind: "square", side: number }
        --- The size of a shape.
        --- @param scale how much larger
        export function area(shape: Shape, scale: number): number return scale end
        export const UNIT = 1
        """;

    private static Cursor at(String text) {
        return Cursor.in("main.luax", DECLARATIONS + text, "lib/shapes.luax", LIBRARY);
    }

    @Test
    void membersFollowADotInBrokenText() {
        assertThat(at("function f()\n  return `a ${user.‸\nend").labels()).containsExactly("id", "name");
        assertThat(at("user.‸").labels()).containsExactly("id", "name");
        assertThat(at("user.‸\nconst after = 1").labels()).containsExactly("id", "name");
        assertThat(at("const a = user.‸").labels()).containsExactly("id", "name");
        assertThat(at("function f()\n  if user.‸").labels()).containsExactly("id", "name");
        assertThat(at("function f()\n  while true do\n    print(user.‸").labels())
                .containsExactly("id", "name");
        assertThat(at("function f()\n  print(1, user.‸\nend\nprint(2)").labels())
                .containsExactly("id", "name");
        assertThat(at("-- user.‸").labels()).isEmpty();
    }

    @Test
    void membersAreNarrowedAndOnlyThoseThatMayBeUsed() {
        assertThat(at("function f(s: Shape) print(s.‸) end").labels()).containsExactly("kind");
        assertThat(at("function f(s: Shape)\n  if s.kind == \"circle\" then print(s.‸) end\nend")
                        .labels())
                .containsExactly("kind", "radius");
        assertThat(at("counter.‸").labels()).containsExactly("label", "add");
        assertThat(at("counter:‸").labels()).containsExactly("add");
        assertThat(at("class Own {\n  private x: number = 1\n  m() { print(self.‸) }\n}")
                        .labels())
                .containsExactly("x", "m");
        assertThat(at("const text = \"a\"\ntext:up‸").labels()).startsWith("upper");
        assertThat(at("math.fl‸").labels()).startsWith("floor");
    }

    @Test
    void namesAndTypesInScopeAreOffered() {
        assertThat(at("const index = 1\nprint(in‸)").labels()).startsWith("index");
        assertThat(at("function f(useful: 1)\n  us‸\nend").labels()).startsWith("useful", "user");
        assertThat(at("function f(inner: 1) end\ninn‸").labels()).doesNotContain("inner");
        assertThat(at("const total = tot‸").labels()).doesNotContain("total");
        assertThat(at("const a: Us‸ = 1").labels()).startsWith("User");
        assertThat(at("local a: nu‸").labels()).contains("number");
    }

    @Test
    void expectedKeysLiteralsAndImportsAreOffered() {
        assertThat(at("paint(\"red\", { ‸ })").labels()).contains("coats", "gloss");
        assertThat(at("const u: User = { id = 1, ‸").labels()).containsExactly("name");
        assertThat(at("const s: Shape = { kind = \"square\", ‸ }").labels()).containsExactly("side");
        assertThat(at("paint(\"‸\", {})").labels()).containsExactly("green", "red");
        assertThat(at("paint(\"g‸").labels()).containsExactly("green");
        assertThat(at("function f(s: Shape) return s.kind == \"‸\" end").labels())
                .containsExactly("circle", "square");
        assertThat(at("import { UNIT, ‸ } from \"./lib/shapes\"").labels()).containsExactly("area", "Shape");
        assertThat(at("import { UNIT } from \"‸\"").labels()).containsExactly("./lib/shapes");
    }

    @Test
    void hoverGivesTheTypeAndTheComment() {
        assertThat(at("class A {\n  -- Its size.\n  x‸: number = 1\n}").hover().documentation())
                .isEqualTo("Its size.");
        assertThat(at("print(user‸)").hover().type()).isEqualTo("User");
        assertThat(at("print(user.i‸d)").hover().documentation()).isEqualTo("Never reused.");
        assertThat(at("us‸er.").hover().type()).isEqualTo("User");
        assertThat(at("print(ar‸ea)").hover().documentation())
                .isEqualTo("The size of a shape.\n@param scale how much larger");
    }

    @Test
    void signaturesFollowTheCursor() {
        assertThat(at("area(‸").signature()).isEqualTo("area(«shape: Shape», scale: number): number");
        assertThat(at("area(nil, ‸)").signature()).isEqualTo("area(shape: Shape, «scale: number»): number");
        assertThat(at("counter:add(‸").signature()).isEqualTo("add(«step: number»): number");
        assertThat(at("area(nil, 1)‸").signature()).isEqualTo("none");
        assertThat(at("area(‸").signatures().signatures().get(0).parameters())
                .map(Result.Parameter::documentation)
                .containsExactly("", "how much larger");
    }

    @Test
    void definitionsLeadPastImports() {
        assertThat(at("print(ar‸ea)").definitions()).containsExactly("lib/shapes.luax:4:area");
        assertThat(at("print(user.id‸)").definitions()).containsExactly("main.luax:4:id");
        assertThat(at("local a: Sh‸ape").definitions()).containsExactly("lib/shapes.luax:1:Shape");
        assertThat(at("counter:ad‸d(1)").definitions()).containsExactly("main.luax:12:add");
        assertThat(at("pri‸nt(1)").definitions()).containsExactly();
    }
}
