package dev.tenon.extremes;

import static dev.tenon.extremes.Extreme.answered;
import static dev.tenon.extremes.Extreme.manyErrors;
import static dev.tenon.extremes.Extreme.refused;
import static dev.tenon.extremes.Extreme.related;

import dev.tenon.testing.Api;
import dev.tenon.testing.Reply;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The extreme inputs. As a program, it prints how long the service at a URL takes over each whose name matches. */
public final class Extremes {
    private static final int DEEP = 100_000;

    private Extremes() {}

    public static void main(String[] urlAndPattern) throws IOException {
        Api api = new Api(urlAndPattern[0]);
        api.get("/health/live");
        for (Extreme extreme : all()) {
            if (!Pattern.compile(urlAndPattern[1]).matcher(extreme.name()).find()) continue;
            byte[] body = Api.bytes(extreme.body().get());
            long start = System.nanoTime();
            Reply reply = api.post(extreme.route(), body);
            long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
            String wrong = extreme.isRight().test(reply) ? "" : String.format("%.500s", reply.text());
            System.out.println(Api.JSON.writeValueAsString(
                    new TreeMap<>(Map.of("name", extreme.name(), "millis", millis, "wrong", wrong))));
        }
    }

    static List<Extreme> all() {
        return Stream.of(bodies(), luaNext(), typeScript(), rask())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Extreme> bodies() {
        return List.of(
                Extreme.tooLarge("JSON: a body of 200 MB", () -> new byte[200_000_000]),
                Extreme.tooLarge("JSON: gzip that swells to 200 MB", Extremes::swelling));
    }

    private static List<Extreme> luaNext() {
        String wrong = "\nconst last: boolean = ";
        List<Extreme> extremes = new ArrayList<>(structural("LuaNext", "luanext", "main.luax"));
        extremes.addAll(List.of(
                refused("LuaNext: deep tables", () -> file("main.lua", "local x = " + nest("{", "", "}"))),
                refused("LuaNext: deep blocks", () -> file("main.lua", nest("do ", "", "end "))),
                refused(
                        "LuaNext: deep functions",
                        () -> file("main.luax", "local f = " + nest("function() return ", "1", " end"))),
                answered(
                        "LuaNext: a long concatenation",
                        () -> file(
                                "main.luax",
                                "const s: string = \"\"\nconst all = " + times(20_000, i -> "s", " .. ") + wrong
                                        + "all")),
                answered(
                        "LuaNext: 5,000 branches",
                        () -> file(
                                "main.luax",
                                "function f(n: number): string\n  local r = \"\"\n  if "
                                        + times(5000, i -> "n == " + i + " then r = \"" + i + "\"", "\n  elseif ")
                                        + " end\n  return r\nend" + wrong + "f(1)")),
                answered(
                        "LuaNext: 5,000 narrowing branches",
                        () -> file(
                                "main.luax",
                                "type K = " + times(5000, i -> "\"k" + i + "\"", " | ")
                                        + "\nfunction f(k: K): number\n  if "
                                        + times(5000, i -> "k == \"k" + i + "\" then return " + i, "\n  elseif ")
                                        + " end\n  return 0\nend" + wrong + "f(\"k1\")")),
                answered(
                        "LuaNext: a table of 100,000 rows",
                        () -> file(
                                "main.luax",
                                "const rows = {\n"
                                        + times(DEEP, i -> "{ id = " + i + ", name = \"n" + i + "\" }", ",\n") + "}"
                                        + wrong + "rows[1].id")),
                answered(
                        "LuaNext: a typed table of 100,000 rows",
                        () -> file(
                                "main.luax",
                                "const rows: { id: number, name: string }[] = {\n"
                                        + times(DEEP, i -> "{ id = " + i + ", name = \"n" + i + "\" }", ",\n") + "}"
                                        + wrong + "rows[1].id"))));
        return extremes;
    }

    private static List<Extreme> typeScript() {
        String wrong = "\nconst last: boolean = ";
        List<Extreme> extremes = new ArrayList<>(structural("TypeScript", "typescript", "main.ts"));
        extremes.addAll(List.of(
                refused("TypeScript: deep arrays", () -> file("main.ts", "const x = " + nest("[", "", "]"))),
                refused("TypeScript: deep blocks", () -> file("main.ts", nest("{", "", "}"))),
                refused("TypeScript: deep functions", () -> file("main.ts", "const f = " + nest("() => ", "1", ""))),
                answered(
                        "TypeScript: 5,000 branches",
                        () -> file(
                                "main.ts",
                                "function f(n: number): string {\n  let r = \"\";\n  "
                                        + times(5000, i -> "if (n === " + i + ") r = \"" + i + "\";", "\n  else ")
                                        + "\n  return r;\n}" + wrong + "f(1)")),
                answered(
                        "TypeScript: 5,000 narrowing branches",
                        () -> file(
                                "main.ts",
                                "type K = " + times(5000, i -> "\"k" + i + "\"", " | ")
                                        + ";\nfunction f(k: K): number {\n  "
                                        + times(5000, i -> "if (k === \"k" + i + "\") return " + i + ";", "\n  else ")
                                        + "\n  return 0;\n}" + wrong + "f(\"k1\")")),
                answered(
                        "TypeScript: a table of 100,000 rows",
                        () -> file(
                                "main.ts",
                                "const rows = [\n" + times(DEEP, i -> "{ id: " + i + ", name: \"n" + i + "\" }", ",\n")
                                        + "]" + wrong + "rows[1].id")),
                answered(
                        "TypeScript: a typed table of 100,000 rows",
                        () -> file(
                                "main.ts",
                                "const rows: { id: number, name: string }[] = [\n"
                                        + times(DEEP, i -> "{ id: " + i + ", name: \"n" + i + "\" }", ",\n") + "]"
                                        + wrong + "rows[1].id"))));
        return extremes;
    }

    /** What LuaNext and TypeScript write alike. */
    private static List<Extreme> structural(String name, String language, String path) {
        String declare = "declare const";
        String wrong = "\nconst last: boolean = ";
        String digits = "type D = " + times(10, i -> "\"" + i + "\"", " | ") + "\n";
        Supplier<String> union = () -> "type U = " + times(20_000, i -> "\"m" + i + "\"", " | ") + "\ntype V = "
                + times(20_000, i -> "\"m" + (20_000 - i) + "\"", " | ") + "\n";
        Supplier<String> objects = () -> "type U = " + times(20_000, i -> "{ kind: \"m" + i + "\", n: number }", " | ")
                + "\ntype V = " + times(20_000, i -> "{ kind: \"m" + (20_000 - i) + "\" }", " | ") + "\n";
        String doubling = doubling("A", "1") + doubling("B", "string") + doubling("C", "number");
        return List.of(
                refused(name + ": deep parentheses", () -> file(path, "const x = " + nest("(", "1", ")"))),
                refused(name + ": deep types", () -> file(path, "type T = " + nest("{ a: ", "number", " }"))),
                refused(
                        name + ": a template cross product",
                        () -> file(path, digits + "type T = `" + "${D}".repeat(9) + "`\nconst x: T = \"1\"")),
                refused(
                        name + ": an intersection cross product",
                        () -> file(
                                path,
                                "type T = " + times(30, i -> "({ a" + i + ": 1 } | { b" + i + ": 2 })", " & ") + "\n"
                                        + declare + " t: T\nconst x: { z: 1 } = t")),
                refused(
                        name + ": an endless conditional type",
                        () -> file(path, "type Loop<T> = T extends string ? never : Loop<[T]>\nconst x: Loop<1> = 1")),
                refused(
                        name + ": an endless branching type",
                        () -> file(
                                path,
                                "type Fork<T> = T extends string ? never : Fork<[T]> | Fork<[T, T]>\nconst x: Fork<1> = 1")),
                related(name + ": a union of 20,000 literals", language, union, "U", "V | \"m0\"", "V"),
                related(name + ": a union of 20,000 objects", language, objects, "U", "V | { kind: \"m0\" }", "V"),
                related(name + ": aliases that double, as a pair", language, () -> doubling, "A60", "C60", "B60"),
                answered(name + ": aliases that double, printed", () -> {
                    Map<String, Object> bundle = file(path, declare + " a: A60\n" + doubling + "const last: B60 = a");
                    bundle.put("queries", List.of(Map.of("path", path, "line", 1, "column", declare.length() + 2)));
                    return bundle;
                }),
                answered(
                        name + ": a sum of 20,000 terms",
                        () -> file(
                                path,
                                declare + " n: number\nconst sum = " + times(20_000, i -> "n", " + ") + wrong + "sum")),
                answered(
                        name + ": a chain of 3,000 imports",
                        () -> chain(
                                path,
                                "import { v1 } from \"./m1\"" + wrong + "v1",
                                i -> path.replace("main", "m" + i),
                                i -> i == 3000
                                        ? "export const v3000 = 1 + 1"
                                        : "import { v" + (i + 1) + " } from \"./m" + (i + 1) + "\"\nexport const v" + i
                                                + " = v" + (i + 1))),
                answered(
                        name + ": 30,000 names with one hash code",
                        () -> file(
                                path,
                                times(30_000, i -> "export const " + colliding(i) + " = 1", "\n")
                                        + wrong
                                        + colliding(7))),
                answered(
                        name + ": 30,000 members with one hash code",
                        () -> file(
                                path,
                                "interface I { " + times(30_000, i -> colliding(i) + ": \"" + colliding(i) + "\"", ", ")
                                        + " }\n" + declare + " i: I" + wrong + "i." + colliding(7))),
                manyErrors(
                        name + ": 100,000 errors",
                        DEEP,
                        () -> file(path, times(DEEP, i -> "const v" + i + ": number = \"\"", "\n"))),
                manyErrors(
                        name + ": 100,000 unknown types",
                        DEEP,
                        () -> file(path, times(DEEP, i -> "type Known" + i + " = Missing" + i, "\n"))));
    }

    private static List<Extreme> rask() {
        String path = "main.rk";
        Function<String, String> wrong = value -> "\nfunc last() -> bool { return " + value + " }";
        return List.of(
                refused(
                        "Rask: deep parentheses",
                        () -> file(path, "func main() { let x = " + nest("(", "1", ")") + " }")),
                refused("Rask: deep blocks", () -> file(path, "func main() { " + nest("if true { ", "", "} ") + "}")),
                refused("Rask: deep types", () -> file(path, "func f(x: " + nest("Vec<", "i32", ">") + ") {}")),
                answered(
                        "Rask: an enum of 20,000 variants",
                        () -> file(
                                path,
                                "enum Many {\n" + times(20_000, i -> "V" + i, "\n")
                                        + "\n}\nfunc f(e: Many) -> i32 {\n return match e {\n"
                                        + times(20_000, i -> "Many.V" + i + " => " + i, ",\n") + "\n}\n}"
                                        + wrong.apply("f(Many.V1)"))),
                answered(
                        "Rask: a sum of 20,000 terms",
                        () -> file(
                                path,
                                "func f(n: i32) -> i32 { return " + times(20_000, i -> "n", " + ") + " }"
                                        + wrong.apply("f(1)"))),
                answered(
                        "Rask: 5,000 branches",
                        () -> file(
                                path,
                                "func f(n: i32) -> i32 {\n"
                                        + times(5000, i -> "if n == " + i + " {\n return " + i + "\n}", " else ")
                                        + "\nreturn 0\n}" + wrong.apply("f(1)"))),
                answered(
                        "Rask: a table of 100,000 rows",
                        () -> file(
                                path,
                                "struct Row { id: i32, name: string }\nfunc f() -> i32 {\nlet rows = [\n"
                                        + times(DEEP, i -> "Row { id: " + i + ", name: \"n\" }", ",\n")
                                        + "]\nreturn rows[1].id\n}" + wrong.apply("f()"))),
                answered(
                        "Rask: a chain of 3,000 imports",
                        () -> chain(
                                path,
                                "import m1" + wrong.apply("m1.f()"),
                                i -> "m" + i + "/lib.rk",
                                i -> i == 3000
                                        ? "public func f() -> i32 { return 1 }"
                                        : "import m" + (i + 1) + "\npublic func f() -> i32 { return m" + (i + 1)
                                                + ".f() }")),
                answered(
                        "Rask: 30,000 names with one hash code",
                        () -> file(
                                path,
                                times(30_000, i -> "func " + colliding(i) + "() -> i32 { return 1 }", "\n")
                                        + wrong.apply(colliding(7) + "()"))),
                answered(
                        "Rask: values that double",
                        () -> file(
                                path,
                                "func f() -> bool {\nlet a0 = (1, 1)\n"
                                        + times(60, i -> "let a" + (i + 1) + " = (a" + i + ", a" + i + ")", "\n")
                                        + "\nreturn a60 }")),
                manyErrors(
                        "Rask: 100,000 errors",
                        DEEP,
                        () -> file(
                                path,
                                "func main() {\n" + times(DEEP, i -> "let v" + i + ": i32 = \"\"", "\n") + "\n}")));
    }

    private static Map<String, Object> file(String path, String content) {
        return Api.bundle(path, content);
    }

    private static Map<String, Object> chain(
            String path, String content, IntFunction<String> paths, IntFunction<String> contents) {
        Stream<String> links =
                IntStream.rangeClosed(1, 3000).boxed().flatMap(i -> Stream.of(paths.apply(i), contents.apply(i)));
        return Api.bundle(Stream.concat(Stream.of(path, content), links).toArray(String[]::new));
    }

    private static String nest(String open, String inside, String close) {
        return open.repeat(DEEP) + inside + close.repeat(DEEP);
    }

    private static String times(int count, IntFunction<String> part, String between) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(between));
    }

    private static String doubling(String name, String leaf) {
        return times(61, i -> "type %s%d = [%3$s, %3$s]\n".formatted(name, i, i == 0 ? leaf : name + (i - 1)), "");
    }

    /** "Aa" and "BB" have one hash code, and so have all strings of as many of them. */
    private static String colliding(int index) {
        return "n" + times(15, bit -> (index >> bit & 1) == 0 ? "Aa" : "BB", "");
    }

    private static byte[] swelling() {
        try {
            return Api.gzip(new byte[200_000_000]);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
