package dev.tenon.typescript;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.InputFile;
import dev.tenon.testing.Checks;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProjectsTest {
    private static final String LIB = "\"lib\": [\"es2023\"]";
    private static final String WRONG = "export const wrong: number = 'a';";

    private static String config(String options, String rest) {
        return "{\"compilerOptions\": {" + LIB + options + "}" + rest + "}";
    }

    private static List<String> errors(String... pathsAndContents) {
        return Checks.places(Checks.check(pathsAndContents).diagnostics());
    }

    private static List<String> errors(CheckRequest request) {
        return Checks.places(Checks.tenon().check(request).diagnostics());
    }

    private static CheckRequest withLink(String link, String target, String... pathsAndContents) {
        List<InputFile> files = Checks.files(pathsAndContents);
        files.add(InputFile.linkTo(link, target));
        return CheckRequest.of(files);
    }

    @Test
    void eachProjectHasItsOwnOptionsAndGlobals() {
        String main = "export const size = (text) => text.length + MARK;";
        assertThat(errors(
                        "tsconfig.json",
                        "{\"files\": [], \"references\": [{\"path\": \"loose\"}, {\"path\": \"strict\"}]}",
                        "loose/tsconfig.json",
                        config(", \"strict\": false", ""),
                        "loose/mark.d.ts",
                        "declare const MARK: 1;",
                        "loose/main.ts",
                        main,
                        "strict/tsconfig.json",
                        config("", ""),
                        "strict/main.ts",
                        main))
                .containsExactly("strict/main.ts:1 implicit-any", "strict/main.ts:1 unknown-name");
    }

    @Test
    void anImportOfAReferencedProjectsOutputLeadsToItsSourceThroughALink() {
        assertThat(errors(withLink(
                        "node_modules/core",
                        "../core",
                        "tsconfig.json",
                        config("", ", \"include\": [\"app\"], \"references\": [{\"path\": \"core\"}]"),
                        "core/tsconfig.json",
                        config(", \"composite\": true, \"rootDir\": \"src\", \"outDir\": \"dist\"", ""),
                        "core/package.json",
                        "{\"name\": \"core\", \"types\": \"dist/index.d.ts\"}",
                        "core/src/index.ts",
                        "export const id = 1;\n" + WRONG,
                        "app/main.ts",
                        "import { id } from 'core';\nexport const text: string = id;")))
                .containsExactly("app/main.ts:2 not-assignable", "core/src/index.ts:2 not-assignable");
    }

    @Test
    void aFileThatIsReadThroughALinkIsNotCalledExcluded() {
        assertThat(errors(withLink(
                        "src/shared",
                        "../lib",
                        "tsconfig.json",
                        config("", ", \"files\": [\"src/main.ts\"]"),
                        "lib/id.ts",
                        "export const id = 1;",
                        "src/main.ts",
                        "export { id } from './shared/id';")))
                .isEmpty();
    }

    @Test
    void aLinkThatLoopsIsNamedWhereItIsImported() {
        CheckRequest request = withLink("node_modules/loop", "loop", "main.ts", "import 'loop';");
        assertThat(Checks.tenon().check(request).diagnostics())
                .singleElement()
                .satisfies(error -> assertThat(error.message()).contains("'node_modules/loop' loops"));
    }

    @Test
    void twoCopiesOfAPackageAtOneVersionAreOne() {
        for (String version : List.of("1.0.0", "2.0.0")) {
            String declared = "export declare class Id { private brand: 1 }";
            assertThat(errors(
                            "tsconfig.json",
                            config("", ""),
                            "node_modules/id/package.json",
                            "{\"name\": \"id\", \"version\": \"1.0.0\"}",
                            "node_modules/id/index.d.ts",
                            declared,
                            "node_modules/db/node_modules/id/package.json",
                            "{\"name\": \"id\", \"version\": \"" + version + "\"}",
                            "node_modules/db/node_modules/id/index.d.ts",
                            declared,
                            "node_modules/db/index.d.ts",
                            "import { Id } from 'id';\nexport function find(id: Id): void;",
                            "main.ts",
                            "import { Id } from 'id';\nimport { find } from 'db';\nfind(new Id());"))
                    .hasSize(version.equals("1.0.0") ? 0 : 1);
        }
    }

    @Test
    void onlyTheListedTypesAreGlobal() {
        assertThat(errors(
                        "tsconfig.json",
                        config(", \"types\": [\"a\"]", ""),
                        "node_modules/@types/a/index.d.ts",
                        "declare const A: 1;",
                        "node_modules/@types/b/index.d.ts",
                        "declare const B: 1;",
                        "main.ts",
                        "export const a = A;\nexport const b = B;"))
                .containsExactly("main.ts:2 unknown-name");
    }

    @Test
    void extendsGoesThroughPackagesAndListsAndKnowsTheFirstFolder() {
        assertThat(errors(
                        "tsconfig.json", "{\"extends\": [\"base/tsconfig.json\", \"./more.json\"]}",
                        "node_modules/base/tsconfig.json",
                                config(
                                        ", \"paths\": {\"~/*\": [\"${configDir}/src/*\"]}, \"noUnusedLocals\": true",
                                        ""),
                        "more.json", "{\"compilerOptions\": {\"noUnusedLocals\": false, \"noUnusedParameters\": true}}",
                        "src/id.ts", "export const id = 1;",
                        "src/main.ts", "import { id } from '~/id';\nexport function f(unused: 1) {}"))
                .containsExactly("src/main.ts:2 unused-declaration");
    }

    @Test
    void includeLeavesOutDotFoldersOutputAndADeclarationBesideItsSource() {
        assertThat(errors(
                        "tsconfig.json",
                        config(", \"outDir\": \"out\"", ""),
                        ".cache/a.ts",
                        WRONG,
                        "out/b.ts",
                        WRONG,
                        "c.d.ts",
                        "export const c: Missing;",
                        "c.ts",
                        WRONG))
                .containsExactly("c.ts:1 not-assignable", "tsconfig.json:1 excluded-file");
    }

    @Test
    void aBrokenConfigurationIsBlamedOnItsLineAndTheRestIsChecked() {
        assertThat(errors(
                        "tsconfig.json",
                        "{\"files\": [], \"references\": [\n{\"path\": \"gone\"},\n{\"path\": \"a\"}]}",
                        "a/tsconfig.json",
                        config("", ",\n\"extends\": \"./tsconfig.json\",\n\"references\": [{\"path\": \"..\"}]"),
                        "a/main.ts",
                        WRONG))
                .containsExactly(
                        "a/main.ts:1 not-assignable",
                        "a/tsconfig.json:2 invalid-config",
                        "a/tsconfig.json:3 invalid-config",
                        "tsconfig.json:2 invalid-config");
    }

    @Test
    void aRequestCanNameItsProjects() {
        List<InputFile> files = Checks.files(
                "a/tsconfig.json",
                config("", ""),
                "a/main.ts",
                WRONG,
                "b/tsconfig.json",
                config("", ""),
                "b/main.ts",
                WRONG);
        assertThat(errors(CheckRequest.of(files))).hasSize(2);
        assertThat(errors(CheckRequest.of(files).withProjects(List.of("b"))))
                .containsExactly("b/main.ts:1 not-assignable");
    }

    @Test
    void javaScriptWithNoConfigurationIsCheckedOnlyWhenItIsTheLanguage() {
        List<InputFile> files = Checks.files("main.js", "'a'.lenght;", "other.ts", "export {};");
        assertThat(errors(CheckRequest.of(files))).isEmpty();
        assertThat(errors(new CheckRequest(files, "javascript", Map.of(), List.of(), null)))
                .containsExactly("main.js:1 unknown-member");
    }

    @Test
    void aBrokenJsonImportIsAnErrorEachTime() {
        for (int i = 0; i < 2; i++)
            assertThat(Checks.check("data.json", "{\"a\": ", "main.ts", "import data from './data.json';\ndata.a;")
                            .ok())
                    .isFalse();
    }
}
