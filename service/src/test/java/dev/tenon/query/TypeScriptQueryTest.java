package dev.tenon.query;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** An editor's questions about TypeScript. */
class TypeScriptQueryTest {
    private static final String DECLARATIONS = """
        import { area, type Shape } from "./lib/shapes";
        interface User { /** Never reused. */ id: number; name?: string; /** @deprecated Use id. */ code: 1 }
        declare const user: User;
        declare function paint(color: "red" | "green", options?: { gloss?: boolean; coats: number }): void;
        class Base { private secret = 1; protected shared = 2; open = 3; #own = 4; static make() {} }
        """;
    private static final String LIBRARY = """
        export type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };
        /**
         * The size of a shape.
         * @param shape - any shape
         * @param scale how much larger
         */
        export function area(shape: Shape, scale = 1): number { return scale; }
        export enum Unit { Inch, Metre }
        """;

    private static Cursor at(String text) {
        return Cursor.in("main.ts", DECLARATIONS + text, "lib/shapes.ts", LIBRARY);
    }

    @Test
    void membersFollowADotInBrokenText() {
        assertThat(at("user.‸").labels()).containsExactly("id", "name", "code");
        assertThat(at("user?.‸\nconst next = 1;").labels()).containsExactly("id", "name", "code");
        assertThat(at("function f() { if (user) { paint(user.‸").labels()).containsExactly("id", "name", "code");
        assertThat(at("[user].map(each => each.‸)").labels()).containsExactly("id", "name", "code");
        assertThat(at("`${user.‸}`").labels()).containsExactly("id", "name", "code");
        assertThat(at("user.na‸").labels()).containsExactly("name");
        assertThat(at("// user.‸").labels()).isEmpty();
        assertThat(at("const fresh‸ = 1").labels()).isEmpty();
    }

    @Test
    void membersAreNarrowedAndOnlyThoseThatMayBeUsed() {
        assertThat(at("function f(s: Shape) { s.‸ }").labels()).containsExactly("kind");
        assertThat(at("function f(s: Shape) { if (s.kind === \"circle\") s.‸ }").labels())
                .containsExactly("kind", "radius");
        assertThat(at("new Base().‸").labels()).containsExactly("open");
        assertThat(at("class Sub extends Base { m() { this.‸ } }").labels()).containsExactly("m", "open", "shared");
        assertThat(at("class Sub extends Base { m(b: Base) { b.‸ } }").labels()).containsExactly("open");
        assertThat(at("class Own { #x = 1; private y = 2; m() { this.‸ } }").labels())
                .containsExactly("#x", "m", "y");
        assertThat(at("Base.‸").labels()).startsWith("make");
        assertThat(at("area.‸").labels()).contains("call", "bind");
    }

    @Test
    void namesInScopeComeNearestFirst() {
        assertThat(at("const index = 1;\npaint(in‸").labels()).startsWith("index");
        assertThat(at("function f(useful: 1) { us‸ }").labels()).startsWith("useful", "user");
        assertThat(at("function f(inner: 1) {}\ninn‸").labels()).doesNotContain("inner");
        assertThat(at("const total = tot‸").labels()).doesNotContain("total");
        assertThat(at("let a: Us‸").labels()).startsWith("User");
        assertThat(at("let a: us‸").labels()).doesNotContain("user");
        assertThat(at("pFl‸").labels()).contains("parseFloat");
    }

    @Test
    void expectedKeysAndLiteralsAreOffered() {
        assertThat(at("paint(\"red\", { ‸ })").labels()).containsExactly("coats", "gloss");
        assertThat(at("paint(\"red\", { coats: 1, ‸").labels()).containsExactly("gloss");
        assertThat(at("area({ kind: \"square\", ‸ })").labels()).containsExactly("side");
        assertThat(at("declare function g<T extends User>(u: T): T;\ng({ id: 1, ‸ })")
                        .labels())
                .containsExactly("name", "code");
        assertThat(at("paint(\"‸\")").labels()).containsExactly("green", "red");
        assertThat(at("paint(\"g‸").labels()).containsExactly("green");
        assertThat(at("paint(‸)").labels()).startsWith("\"green\"", "\"red\"");
        assertThat(at("function f(s: Shape) { switch (s.kind) { case \"circle\": break; case \"‸\" } }")
                        .labels())
                .containsExactly("square");
        assertThat(at("function f(s: Shape) { s.kind === \"‸\" }").labels()).containsExactly("circle", "square");
        assertThat(at("const { id, ‸ } = user;").labels()).containsExactly("name", "code");
        assertThat(at("type P = Pick<User, \"‸\">").labels()).containsExactly("code", "id", "name");
        assertThat(at("user[\"‸\"]").labels()).contains("id", "name");
    }

    @Test
    void importsAreCompleted() {
        assertThat(at("import { Unit, ‸ } from \"./lib/shapes\";").labels()).containsExactly("area", "Shape");
        assertThat(at("import \"‸\";").labels()).containsExactly("./lib/shapes");
        assertThat(at("import * as all from \"./lib/shapes\";\nlet a: all.‸").labels())
                .containsExactly("Shape", "Unit");
        assertThat(at("import * as all from \"./lib/shapes\";\nall.Unit.‸").labels())
                .containsExactly("Inch", "Metre");
    }

    @Test
    void theRangeIsTheWholeNameOrTheStringsContent() {
        assertThat(at("user.na‸me").completions().span().text()).isEqualTo("name");
        assertThat(at("paint(\"g‸rey\")").completions().span().text()).isEqualTo("grey");
        assertThat(at("user.‸").completions().span().text()).isEmpty();
        assertThat(at("user.‸").completions().items().get(0))
                .isEqualTo(new Result.Item("id", Candidate.Kind.PROPERTY, "number", "Never reused.", false));
    }

    @Test
    void hoverGivesTheTypeAndTheComment() {
        assertThat(at("paint(user‸)").hover().type()).isEqualTo("User");
        assertThat(at("user.i‸d").hover().documentation()).isEqualTo("Never reused.");
        assertThat(at("us‸er.").hover().type()).isEqualTo("User");
        assertThat(at("user.code‸").hover().deprecated()).isTrue();
        assertThat(at("user.id‸").hover().deprecated()).isFalse();
        assertThat(at("ar‸ea").hover().documentation()).startsWith("The size of a shape.\n@param");
        assertThat(at("user; ‸ ").hover()).isNull();
    }

    @Test
    void signaturesFollowTheCursor() {
        assertThat(at("area(‸").signature()).isEqualTo("area(«shape: Shape», scale?: number): number");
        assertThat(at("area({ kind: \"circle\", radius: 1 }, ‸").signature())
                .isEqualTo("area(shape: Shape, «scale?: number»): number");
        assertThat(at("area(Math.max(1, 2, ‸), 1)").signature()).isEqualTo("max(«...values: number[]»): number");
        assertThat(at("'a'.replace(/a/, ‸").signature()).contains("«replaceValue: string»");
        assertThat(at("area(null!)‸").signature()).isEqualTo("none");
        assertThat(at("[1].map(() => { ‸ })").signature()).isEqualTo("none");
        assertThat(at("declare function o(a: 1): 1;\ndeclare function o(a: 2, b: 3): 2;\no(2, ‸)")
                        .signature())
                .isEqualTo("o(a: 2, «b: 3»): 2");
        assertThat(at("area(‸").signatures().signatures().get(0).parameters())
                .map(Result.Parameter::documentation)
                .containsExactly("any shape", "how much larger");
    }

    @Test
    void definitionsLeadPastImports() {
        assertThat(at("ar‸ea").definitions()).containsExactly("lib/shapes.ts:7:area");
        assertThat(at("user.id‸").definitions()).containsExactly("main.ts:2:id");
        assertThat(at("let a: Sh‸ape").definitions()).containsExactly("lib/shapes.ts:1:Shape");
        assertThat(at("const u: User = { i‸d: 1 }").definitions()).containsExactly("main.ts:2:id");
        assertThat(at("import \"./lib/sh‸apes\"").definitions()).containsExactly("lib/shapes.ts:1:");
        assertThat(at("paint(lat‸er.\nconst later = 1;").definitions()).containsExactly("main.ts:7:later");
    }
}
