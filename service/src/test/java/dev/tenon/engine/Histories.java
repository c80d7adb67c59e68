package dev.tenon.engine;

import dev.tenon.testing.Api;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/**
 * A project with dependencies that is edited at random, and asked about over every route. Each edit picks another version
 * of one file. The versions differ in what is easily missed: a comment, a body, a hidden helper, a global, an option.
 */
final class Histories {
    record Request(String route, Map<String, Object> body) {}

    /** Large enough that a body is searched for known texts. */
    private static final String FILLER = "/* \"é\\ " + "filler ".repeat(10_000) + "*/\n";

    private static final String LIBRARY = """
            declare global { interface Array<T> { last(): T } interface Window { kit: Box<string> } }
            export interface Plugins { base: 1 }
            export interface Box<T> { value: T; map<U>(change: (value: T) => U): Box<U> }
            export declare function box<T>(value: T): Box<T>;
            export declare function use(name: keyof Plugins): void;
            """;
    private static final String MAIN = """
            import { box, use } from "kit";
            import { size, label, Store, LIMIT, type User } from "./barrel";
            import data from "./data.json";
            export const a: number = size([1]);
            export const b: string = label({ id: 1 } as User).text;
            export const c: number = box(new Store().first()).map((n) => n).value;
            export const d: 10 = LIMIT;
            export const e: number = [data.n].last();
            export const f: string = [1].mine;
            export const g: number = null;
            use("extra");
            export const h: import("./ambient").Unmarked = { n: 1 };
            """;
    private static final String SIZE = "export function size(all: number[])";
    private static final Map<String, List<String>> VERSIONS = new TreeMap<>(Map.ofEntries(
            Map.entry(
                    "node_modules/kit/index.d.ts",
                    List.of(
                            FILLER + LIBRARY,
                            FILLER + LIBRARY.replace("last(): T", "last(): T[]"),
                            FILLER + LIBRARY + "export type Broken = Missing;")),
            Map.entry("main.ts", List.of(MAIN, "// moved\n" + MAIN, MAIN.replace("a: number", "a: string"))),
            Map.entry(
                    "size.ts",
                    List.of(
                            SIZE + " { return all.length }",
                            SIZE + " { return all.length + 1 }",
                            SIZE + " { return all.join() }",
                            SIZE + " { return of(all) }\nconst of = (all: number[]) => all.length",
                            SIZE + " { return of(all) }\nconst of = (all: number[]) => all",
                            SIZE + ": number { return '' }",
                            SIZE + " { return size(all) }\nexport const loop = [loop]")),
            Map.entry(
                    "user.ts",
                    List.of(
                            "interface Id { id: number }\nexport type User = Id;\nexport const label = (u: User) => ({ text: '' })",
                            "interface Id { id: string }\nexport type User = Id;\nexport const label = (u: User) => ({ text: '' })",
                            "interface Id { id: number }\nexport type User = Id;\nexport const label = (u: User) => ({ text: u.id })",
                            "\ninterface Id { id: number }\nexport type User = Id;\nexport const label = (u: User) => ({ other: 1 })",
                            "interface Id { id: number }\nexport type User = Id;\nexport const label = (u: User) => ({ other: 1 })")),
            Map.entry(
                    "store.ts",
                    List.of(
                            "const N = 10; export const LIMIT = N; export class Store { first() { return 1 } }",
                            "const N = 11; export const LIMIT = N; export class Store { first() { return 1 } }",
                            "const N = 10; export const LIMIT = N; export class Store { first() { return 2 } }",
                            "const N = 10; export const LIMIT = N; export class Store { first() { return '' } }",
                            "declare const N: 10 | 1; if (N !== 10) throw 0; export const LIMIT = N; export class Store {}",
                            "declare const N: 10 | 1; export const LIMIT = N; export class Store {}")),
            Map.entry(
                    "barrel.ts",
                    List.of(
                            "export * from './size'; export * from './user'; export * from './store'",
                            "export * from './size'; export * from './user'")),
            Map.entry(
                    "extra.ts",
                    List.of(
                            "export {}",
                            "export {} // nothing",
                            "export {}; declare global { interface Array<T> { mine: 'secret' } }",
                            "export {}; declare module 'kit' { interface Plugins { extra: 1 } }")),
            Map.entry(
                    "ambient.d.ts",
                    List.of(
                            "interface Unmarked { n: 1 }\nexport type A = 1",
                            "interface Unmarked { n: 2 }\nexport type A = 1")),
            Map.entry("data.json", List.of("{\"n\": 1}", "{\"n\": \"\"}", "{\"n\": 1,, }")),
            Map.entry(
                    "tsconfig.json",
                    List.of(
                            "{}",
                            "{\"compilerOptions\": {\"strict\": false}}",
                            "{\"compilerOptions\": {\"skipLibCheck\": true}}",
                            "{\"compilerOptions\": {\"paths\": {\"kit\": [\"./size.ts\"]}}}"))));

    private final Random random;
    private final Map<String, String> files = new LinkedHashMap<>();

    Histories(long seed) {
        random = new Random(seed);
        VERSIONS.forEach((path, versions) -> files.put(path, versions.get(0)));
    }

    /** Edits a file, and asks something. */
    Request next() {
        Map<String, Object> before = bundle();
        List<String> paths = new ArrayList<>(VERSIONS.keySet());
        // What everything sees changes less often, or little would be reused.
        paths.addAll(List.of("size.ts", "size.ts", "user.ts", "user.ts", "store.ts", "store.ts", "main.ts"));
        String path = paths.get(random.nextInt(paths.size()));
        List<String> versions = VERSIONS.get(path);
        files.put(path, versions.get(random.nextInt(3) == 0 ? 0 : random.nextInt(versions.size())));
        Map<String, Object> body = bundle();
        return switch (random.nextInt(12)) {
            case 0 -> new Request("/v1/compatibility", Map.of("before", before, "after", body, "entry", "barrel.ts"));
            case 1 -> {
                body.put("language", "ts");
                body.put("declarations", "import { Box } from 'kit'; import { User } from './user'");
                body.put("pairs", List.of(Map.of("source", "Box<User>", "target", "Box<{ id: number }>")));
                yield new Request("/v1/assignability", body);
            }
            case 2 -> {
                body.put("queries", List.of(Map.of("kind", "hover", "path", "main.ts", "line", 6, "column", 26)));
                yield new Request("/v1/query", body);
            }
            default -> new Request("/v1/check", body);
        };
    }

    private Map<String, Object> bundle() {
        return Api.bundle(files.entrySet().stream()
                .flatMap(file -> List.of(file.getKey(), file.getValue()).stream())
                .toArray(String[]::new));
    }
}
