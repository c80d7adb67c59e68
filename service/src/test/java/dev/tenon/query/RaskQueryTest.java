package dev.tenon.query;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** An editor's questions about Rask. */
class RaskQueryTest {
    private static final String DECLARATIONS = """
        import shapes
        enum Color { Red, Green }
        struct User {
            /// Never reused.
            id: i32
            name: string
            private secret: i32
        }
        extend User {
            func make() -> User { return todo() }
            func greet(self, times: i32) -> string { return "" }
        }
        func paint(color: Color, coats: i32) {}
        """;
    private static final String LIBRARY = """
        /// The size of a square.
        public func area(side: i32) -> i32 { return side * side }
        func hidden() {}
        """;

    private static Cursor at(String text) {
        return Cursor.in("main.rk", DECLARATIONS + text, "shapes/lib.rk", LIBRARY);
    }

    @Test
    void membersFollowADotInBrokenText() {
        assertThat(at("func f(c: Color) {\n    match c {\n        Color.‸").labels())
                .contains("Red");
        assertThat(at("func f(user: User) {\n    println(\"a {user.‸").labels()).contains("id");
        assertThat(at("func f(user: User) {\n    user.‸\n}").labels()).startsWith("greet", "id", "name");
        assertThat(at("func f(user: User) {\n    user.‸").labels()).startsWith("greet", "id", "name");
        assertThat(at("func f(user: User) {\n    let a = user.‸\n    let b = 1\n}")
                        .labels())
                .startsWith("greet", "id", "name");
        assertThat(at("func f(user: User) {\n    if user.‸\n}").labels()).startsWith("greet", "id", "name");
        assertThat(at("func f(user: User) {\n    if true {\n        paint(user.‸")
                        .labels())
                .startsWith("greet", "id", "name");
    }

    @Test
    void membersAreOnlyThoseThatMayBeUsed() {
        assertThat(at("func f(user: User) { user.‸ }").labels()).doesNotContain("secret", "make");
        assertThat(at("extend User { func m(self) { self.‸ } }").labels()).contains("secret");
        assertThat(at("func f() { User.‸ }").labels()).startsWith("make");
        assertThat(at("func f() { Color.‸ }").labels()).contains("Red", "Green");
        assertThat(at("func f() { shapes.‸ }").labels()).containsExactly("area");
        assertThat(at("func f(v: Vec<i32>) { v.pu‸ }").labels()).startsWith("push");
        assertThat(at("func f(user: User?) { user?.‸ }").labels()).contains("id");
    }

    @Test
    void namesTypesKeysAndVariantsAreOffered() {
        assertThat(at("import ‸").labels()).startsWith("shapes");
        assertThat(at("func f(forest: i32) {\n    for‸\n}").labels()).startsWith("forest");
        assertThat(at("func f(pail: i32) { pai‸ }").labels()).startsWith("pail", "paint");
        assertThat(at("func g(inner: i32) {}\nfunc f() { inn‸ }").labels()).doesNotContain("inner");
        assertThat(at("func f(a: Us‸) {}").labels()).startsWith("User");
        assertThat(at("func f() { let u = User { id: 1, ‸ } }").labels()).containsExactly("name");
        assertThat(at("func f() { paint(‸").labels()).startsWith("Color.Green", "Color.Red");
        assertThat(at("func f(c: Color) {\n    match c {\n        ‸\n    }\n}").labels())
                .containsExactly("Green", "Red");
        assertThat(at("import shapes.‸").labels()).containsExactly("area");
    }

    @Test
    void hoverGivesTheTypeAndTheComment() {
        assertThat(at("func f(user: User) { paint(user‸, 1) }").hover().type()).isEqualTo("User");
        assertThat(at("func f(user: User) { user.i‸d }").hover().documentation())
                .isEqualTo("Never reused.");
        assertThat(at("func f() { shapes.ar‸ea(1) }").hover().documentation()).isEqualTo("The size of a square.");
        assertThat(at("func f() { let n‸ = shapes.area(1) }").hover().type()).isEqualTo("i32");
    }

    @Test
    void signaturesFollowTheCursor() {
        assertThat(at("func f() { paint(‸").signature()).isEqualTo("paint(«color: Color», coats: i32)");
        assertThat(at("func f() { paint(Color.Red, ‸) }").signature()).isEqualTo("paint(color: Color, «coats: i32»)");
        assertThat(at("func f(u: User) {\n    u.greet(‸\n}").signature()).isEqualTo("greet(«times: i32») -> string");
        assertThat(at("func f() { paint(Color.Red, 1)‸ }").signature()).isEqualTo("none");
    }

    @Test
    void definitionsLeadToOtherPackages() {
        assertThat(at("func f() { shapes.ar‸ea(1) }").definitions()).containsExactly("shapes/lib.rk:2:area");
        assertThat(at("func f(user: User) { user.id‸ }").definitions()).containsExactly("main.rk:5:id");
        assertThat(at("func f(user: Us‸er) {}").definitions()).containsExactly("main.rk:3:User");
        assertThat(at("func f(user: User) { us‸er }").definitions()).containsExactly("main.rk:14:user");
    }
}
