package dev.tenon.query;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** An editor's questions about Lua, with annotations and without. */
class LuaQueryTest {
    private static final String DECLARATIONS = """
        local shapes = require("lib.shapes")
        ---@class User
        ---@field id integer Never reused.
        ---@field name? string
        ---@field private secret string
        local User = {}
        ---@param times integer how often
        ---@return string
        function User:greet(times) return "" end
        ---@type User
        local user
        ---@param color "red"|"green"
        ---@param options { gloss?: boolean, coats: integer }
        local function paint(color, options) end
        local plain = { size = 1 }
        plain.weight = 2
        """;
    private static final String LIBRARY = """
        local M = {}
        --- The size of a square.
        function M.area(side) return side * side end
        VERBOSE = true
        return M
        """;

    private static Cursor at(String text) {
        return Cursor.in("main.lua", DECLARATIONS + text, "lib/shapes.lua", LIBRARY);
    }

    @Test
    void membersFollowADotInBrokenText() {
        assertThat(at("function f()\n  while true do\n    user:‸").labels()).containsExactly("greet");
        assertThat(at("if false then\nelseif user.‸\n  print(1)\nend").labels()).containsExactly("id", "name", "greet");
        assertThat(at("user.‸").labels()).containsExactly("id", "name", "greet");
        assertThat(at("user.‸\nlocal after = 1").labels()).containsExactly("id", "name", "greet");
        assertThat(at("local a = user.‸").labels()).containsExactly("id", "name", "greet");
        assertThat(at("function f()\n  if user.‸").labels()).containsExactly("id", "name", "greet");
        assertThat(at("for i = 1, 2 do\n  print(user.‸").labels()).containsExactly("id", "name", "greet");
    }

    @Test
    void membersAreOnlyThoseThatMayBeUsed() {
        assertThat(at("user:‸").labels()).containsExactly("greet");
        assertThat(at("function User:own() print(self.‸) end").labels()).contains("secret");
        assertThat(at("plain.‸").labels()).containsExactly("size", "weight");
        assertThat(at("shapes.‸").labels()).containsExactly("area");
        assertThat(at("(\"a\"):up‸").labels()).startsWith("upper");
        assertThat(at("table.ins‸").labels()).startsWith("insert");
        assertThat(at("---@type string|User\nlocal either\nif type(either) == \"string\" then either:‸ end")
                        .labels())
                .doesNotContain("greet");
    }

    @Test
    void namesKeysLiteralsModulesAndTypesAreOffered() {
        assertThat(at("local function f(useful)\n  use‸\nend").labels()).startsWith("useful", "user");
        assertThat(at("VERB‸").labels()).containsExactly("VERBOSE");
        assertThat(at("paint(\"‸\")").labels()).containsExactly("green", "red");
        assertThat(at("paint(\"red\", { ‸").labels()).containsExactly("coats", "gloss");
        assertThat(at("require(\"‸\")").labels()).containsExactly("lib.shapes");
        assertThat(at("---@type Us‸").labels()).startsWith("User");
        assertThat(at("---@param a string | ‸").labels()).startsWith("User");
        assertThat(at("---@param a string the ‸").labels()).isEmpty();
    }

    @Test
    void hoverGivesTheTypeAndTheComment() {
        assertThat(at("print(user‸)").hover().type()).isEqualTo("User");
        assertThat(at("print(user.i‸d)").hover().documentation()).isEqualTo("Never reused.");
        assertThat(at("shapes.ar‸ea(1)").hover().documentation()).isEqualTo("The size of a square.");
        assertThat(at("local n‸ = user:greet(1)").hover().type()).isEqualTo("string");
    }

    @Test
    void signaturesFollowTheCursor() {
        assertThat(at("user:greet(‸").signature()).isEqualTo("greet(«times: integer»): string");
        assertThat(at("shapes.area(‸").signature()).isEqualTo("area(«side?: any»): any");
        assertThat(at("user:greet(‸").signatures().signatures().get(0).parameters())
                .containsExactly(new Result.Parameter("times: integer", "how often"));
    }

    @Test
    void definitionsLeadToOtherFiles() {
        assertThat(at("shapes.ar‸ea(1)").definitions()).containsExactly("lib/shapes.lua:3:area");
        assertThat(at("print(VERB‸OSE)").definitions()).containsExactly("lib/shapes.lua:4:VERBOSE");
        assertThat(at("user:gr‸eet(1)").definitions()).containsExactly("main.lua:9:greet");
        assertThat(at("require(\"lib.sh‸apes\")").definitions()).containsExactly("lib/shapes.lua:1:");
        assertThat(at("---@type Us‸er").definitions())
                .singleElement()
                .asString()
                .startsWith("main.lua:2:");
    }
}
