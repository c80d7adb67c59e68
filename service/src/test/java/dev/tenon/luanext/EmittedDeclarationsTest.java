package dev.tenon.luanext;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.engine.CheckAnswer;
import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.InputFile;
import dev.tenon.source.SourceFile;
import dev.tenon.testing.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A module's emitted declarations stand in for it: its dependents get the same diagnostics from either. */
class EmittedDeclarationsTest {
    private static final String BASE = """
        export class Node<T>(value: T, private secret: number = 1) { next: Node<T>? }
        export enum Level { Low, High }
        export function stamp() return { at = 1, level = Level.Low } end
        """;

    private static final String LIBRARY = """
        import { Node, stamp } from "./base"
        import * as base from "./base"
        interface Hidden { id: number, children: Hidden[] }
        const defaults = { depth = 1, cache = {} }
        export type Options = Partial<typeof defaults>
        export type Getters<T> = { [K in keyof T]: () -> T[K] }
        export const LIMIT = 10
        export local count = 0
        export const { depth } = defaults
        export const registry = {}
        registry.size = 0
        function registry:add(name: string) return #name end
        export const all = base
        export function wrap<T>(value: T, label = "x", times: number) return new Node(value), label end
        export function tree(): Hidden return { id = 1, children = {} } end
        export function last() return stamp() end
        export function fresh() return {} end
        export function getters<T>(value: T) return value as unknown as Getters<T> end
        export function isText(v: unknown): v is string return true end
        export function pair(): [number, string] return 1, "a" end
        export declare function pick(n: number): number
        export declare function pick(s: string): string
        export interface Greeter { name: string, function greet() return "hi " .. self.name end }
        @sealed export class Vec(readonly x: number) implements Greeter {
          name = "vec"
          private static made = 0
          operator +(other: Vec) { return other }
          operator [](i: integer): number { return 1 }
          operator ()(n: number) { return "called" }
          get size() { return 1 }
          @deprecated old(): void {}
        }
        export abstract class Shape { protected constructor(n: number) {}; abstract area(): number }
        export enum Planet { Earth(5.9), Mars(0.6), mass: number, heavy(): boolean { return self.mass > 1 } }
        export const home = Planet.Earth
        export default (n: number) => n > 0 ? "up" : "down"
        """;

    private static final String CLASSIC = """
        local M = {}
        M.version = "1"
        function M.twice(n: number) return n * 2 end
        return M
        """;

    /** Each line but the first few has an error that shows a type. */
    private static final String DEPENDENT = """
        import sign, { Options, LIMIT, count, depth, registry, all, wrap, tree, last, fresh, getters, isText, pair, pick } from "./lib/library"
        import { Greeter, Vec, Shape, Planet, home } from "./lib/library.luax"
        const options: Options = { depth = 2, cache = { 1 } }
        const open: number[] = fresh()
        const greeter: Greeter = { name = "a" }
        local copy, planet = LIMIT, home
        copy, planet = 11, Planet.Mars
        registry.other = registry.anything
        new Vec(1):old()
        const a: nil = LIMIT
        const b: nil = count + depth
        const c: nil = registry:add("x") + registry.size
        const d: nil = wrap("a", nil, 1).value
        const e: nil = wrap(1, "b", 1).secret
        const f: nil = tree().children[1].id
        const g: nil = last().level
        const h: nil = getters({ n = 1 }).n()
        const i: nil = pick("a")
        const j: number, k: nil = pair()
        const l: nil = (new Vec(1) + new Vec(2)):greet() .. new Vec(1)(1)
        const m: nil = Planet.Mars:heavy()
        const n: nil = sign(1)
        const o: nil = all.stamp().at
        const p: nil = require("classic").twice(1)
        const q: Options = { depth = "deep" }
        new Vec(1).size = new Vec(1)[1]
        class Sub extends Vec {}
        class Square extends Shape {}
        new Square(1)
        print(Vec.made)
        function narrow(v: string | number): number if isText(v) then return v end return v end
        """;

    private static CheckAnswer check(List<InputFile> files) {
        return Checks.tenon().check(CheckRequest.of(files).withOptions(Map.of("emitDeclarations", true)));
    }

    private static List<InputFile> withDeclarations(List<InputFile> files, CheckAnswer answer) {
        List<InputFile> replaced = new ArrayList<>(files.stream()
                .filter(file -> file.path().equals("main.luax")
                        || file.path().endsWith(".lua")
                        || file.path().endsWith(".d.luax"))
                .toList());
        for (SourceFile emitted : answer.declarations())
            if (!emitted.path().equals("main.d.luax")) replaced.add(InputFile.of(emitted.path(), emitted.text()));
        return replaced;
    }

    private static List<String> lines(CheckAnswer answer) {
        return answer.diagnostics().stream()
                .map(each -> each.span().file().path() + each.span().startPosition()
                        + each.code().id() + ": " + each.message())
                .toList();
    }

    @Test
    void dependentsGetTheSameDiagnostics() {
        List<InputFile> files = Checks.files(
                "lib/base.luax", BASE, "lib/library.luax", LIBRARY, "classic.luax", CLASSIC, "main.luax", DEPENDENT);
        CheckAnswer fromSource = check(files);
        assertThat(fromSource.diagnostics())
                .allMatch(each -> each.span().file().path().equals("main.luax"))
                .map(each -> each.span().startPosition().line())
                .containsExactlyElementsOf(IntStream.rangeClosed(9, 31).boxed().toList());
        assertThat(lines(check(withDeclarations(files, fromSource)))).isEqualTo(lines(fromSource));
    }

    @Test
    void theExampleChecksAgainstItsDeclarations() {
        CheckAnswer fromSource = check(Shop.files());
        assertThat(fromSource.declarations())
                .hasSize(8)
                .noneMatch(file -> file.text().contains("unknown"));
        assertThat(lines(check(withDeclarations(Shop.files(), fromSource)))).isEmpty();
    }

    @Test
    void bodiesAndPrivateNamesAreLeftOut() {
        CheckAnswer answer = check(Checks.files("a.luax", """
            const secret = "key"
            type Id = integer
            export function next(id: Id, step = 1) return id + step + #secret end
            """));
        assertThat(answer.declarations())
                .map(SourceFile::text)
                .containsExactly("export function next(id: integer, step?: number): number\n");
    }

    @Test
    void aModuleWithNoExportsGivesTheBundleNoNames() {
        assertThat(check(Checks.files("a.luax", "const x = 1")).declarations())
                .map(SourceFile::text)
                .containsExactly("export {}\n");
    }
}
