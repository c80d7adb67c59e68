package dev.tenon.types;

import dev.tenon.engine.AssignabilityRequest;
import dev.tenon.engine.AssignabilityRequest.TypePair;
import dev.tenon.language.PairResult;
import dev.tenon.testing.Checks;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/** What the laws need of a language: declarations, and random types over them. In a form, each % is a hole for a type. */
enum Dialect {
    TYPESCRIPT(
            "typescript",
            "main.ts",
            "declare const v: %s;",
            "const w: %s = %s;",
            List.of(
                    "interface Named { name: string }",
                    "interface Person extends Named { age?: number }",
                    "interface Chain<T> { value: T; next?: Chain<T> }",
                    "type Sink<T> = (value: T) => void;",
                    "type Size = \"s\" | \"m\";",
                    "enum Colour { Red, Green }",
                    "declare class Secret { private key; id: number }",
                    "type Tree = { children: Tree[] };"),
            List.of(
                    "string",
                    "number",
                    "boolean",
                    "true",
                    "null",
                    "undefined",
                    "never",
                    "unknown",
                    "object",
                    "{}",
                    "\"a\"",
                    "\"q\\\"\\n\"",
                    "1",
                    "-2.5",
                    "1n",
                    "symbol",
                    "`#${number}`",
                    "Named",
                    "Person",
                    "Size",
                    "Colour",
                    "Colour.Red",
                    "Secret",
                    "Tree",
                    "keyof Person"),
            List.of(
                    "(%) | (%)",
                    "(%) | (%)",
                    "(%) & (%)",
                    "(%)[]",
                    "readonly (%)[]",
                    "[%, %]",
                    "[%, (%)?]",
                    "[%, ...(%)[]]",
                    "{ a: % }",
                    "{ a: %; b?: % }",
                    "{ readonly \"odd key\": % }",
                    "{ kind: \"x\"; a: % } | { kind: \"y\"; b: % }",
                    "{ [key: string]: % }",
                    "{ m(x: %): % }",
                    "(x: %) => %",
                    "(x?: %, ...r: (%)[]) => void",
                    "new (x: %) => Named",
                    "<T>(x: T, y: %) => T",
                    "Chain<%>",
                    "Sink<%>",
                    "Promise<%>",
                    "Partial<{ a: % }>")),
    LUANEXT(
            "luanext",
            "main.luax",
            "declare const v: %s",
            "const w: %s = %s",
            List.of(
                    "interface Named { name: string }",
                    "interface Person extends Named { age?: number }",
                    "interface Chain<T> { value: T, next?: Chain<T> }",
                    "type Sink<T> = (value: T) -> void",
                    "type Size = \"s\" | \"m\"",
                    "enum Colour { Red, Green }",
                    "class Secret { private key: string = \"\" }",
                    "type Tree = { children: Tree[] }"),
            List.of(
                    "string",
                    "number",
                    "integer",
                    "boolean",
                    "true",
                    "nil",
                    "never",
                    "table",
                    "callable",
                    "{}",
                    "\"a\"",
                    "\"q\\\"\\n\"",
                    "1",
                    "1.0",
                    "-2.5",
                    "`#${number}`",
                    "Named",
                    "Person",
                    "Size",
                    "Colour",
                    "Colour.Red",
                    "Secret",
                    "Tree",
                    "keyof Person"),
            List.of(
                    "(%) | (%)",
                    "(%) | (%)",
                    "(%) & (%)",
                    "(%)[]",
                    "(%)?",
                    "[ %, % ]",
                    "[ %, ...(%)[] ]",
                    "{ a: % }",
                    "{ a: %, b?: % }",
                    "{ readonly \"odd key\": % }",
                    "{ kind: \"x\", a: % } | { kind: \"y\", b: % }",
                    "{ [string]: % }",
                    "{ m(x: %): % }",
                    "(x: %) -> %",
                    "(x?: %, ...r: (%)[]) -> void",
                    "() -> (%, %)",
                    "<T>(x: T, y: %) -> T",
                    "Chain<%>",
                    "Sink<%>",
                    "Partial<{ a: % }>"));

    final String language;
    final String path;
    /** Declares {@code v} with a type. */
    final String variable;
    /** Gives a variable of a type its first value. */
    final String initialiser;

    final List<String> declarations;
    private final List<String> leaves;
    private final List<String> forms;

    Dialect(
            String language,
            String path,
            String variable,
            String initialiser,
            List<String> declarations,
            List<String> leaves,
            List<String> forms) {
        this.language = language;
        this.path = path;
        this.variable = variable;
        this.initialiser = initialiser;
        this.declarations = declarations;
        this.leaves = leaves;
        this.forms = forms;
    }

    String preamble() {
        return String.join("\n", declarations) + "\n";
    }

    Arbitrary<String> types(int depth) {
        if (depth == 0) return Arbitraries.of(leaves);
        return Arbitraries.frequencyOf(
                Tuple.of(1, types(0)), Tuple.of(3, alike(depth, 1).map(one -> one.get(0))));
    }

    /** Types of one form, which are far more likely to be related than any two. */
    Arbitrary<List<String>> alike(int depth, int count) {
        return Arbitraries.of(forms)
                .flatMap(form -> types(depth - 1)
                        .list()
                        .ofSize(2)
                        .map(parts -> fill(form, parts))
                        .list()
                        .ofSize(count));
    }

    /** Three types of one form, two levels deep, over leaves that often fit each other. */
    Arbitrary<List<String>> soundAndAlike() {
        Arbitrary<String> form = Arbitraries.of(forms.stream()
                .filter(each -> !each.matches(".*(\\?|string\\]|m\\(|Partial|Chain).*"))
                .toList());
        Arbitrary<List<String>> parts = Arbitraries.of("never", "\"s\"", "Size", "string", "string | Named")
                .list()
                .ofSize(2);
        return Combinators.combine(form, form, parts.list().ofSize(3))
                .as((outer, inner, all) -> all.stream()
                        .map(leaf -> fill(outer, List.of("(" + fill(inner, leaf) + ")", leaf.get(0))))
                        .toList());
    }

    private static String fill(String form, List<String> parts) {
        String[] texts = form.split("%", -1);
        StringBuilder type = new StringBuilder(texts[0]);
        for (int i = 1; i < texts.length; i++) type.append(parts.get(i - 1)).append(texts[i]);
        return type.toString();
    }

    AssignabilityRequest request(String source, String target) {
        return AssignabilityRequest.of(language, preamble(), List.of(new TypePair(source, target)));
    }

    PairResult relate(String source, String target) {
        return Checks.tenon().relate(request(source, target)).results().get(0);
    }

    boolean fits(String source, String target) {
        PairResult result = relate(source, target);
        return switch (result.verdict()) {
            case ASSIGNABLE -> true;
            case NOT_ASSIGNABLE -> false;
            case INVALID, UNDECIDED -> throw new AssertionError(source + " to " + target + ": " + result.diagnostics());
        };
    }
}
