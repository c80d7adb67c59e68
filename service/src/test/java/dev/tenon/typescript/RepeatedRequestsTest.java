package dev.tenon.typescript;

import static dev.tenon.testing.Checks.check;
import static dev.tenon.testing.Checks.places;
import static dev.tenon.testing.Checks.relate;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.PairResult.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What is kept from one request must not show in the next. */
class RepeatedRequestsTest {
    private static final String USES_ID = "import type { User } from './middle';\nexport type Id = User['id'];";
    private static final String MIDDLE = "export * from './user';";

    @Test
    void aChangeFarDownTheImportsIsSeen() {
        assertThat(errors("main.ts", USES_ID, "middle.ts", MIDDLE, "user.ts", "export interface User { id: 1 }"))
                .isEmpty();
        assertThat(errors("main.ts", USES_ID, "middle.ts", MIDDLE, "user.ts", "export interface User { key: 1 }"))
                .containsExactly("main.ts:2 unknown-member");
        assertThat(errors("main.ts", USES_ID, "middle.ts", MIDDLE, "user.ts", "export interface User { id: 1 }"))
                .isEmpty();
    }

    @Test
    void aFileThatAppearsOrDeclaresAGlobalIsSeen() {
        String main = "import type { A } from './a';\nexport type B = [A, Everywhere];";
        assertThat(errors("main.ts", main, "other.ts", "export {}"))
                .containsExactly("main.ts:1 module-not-found", "main.ts:2 unknown-type");
        assertThat(errors("main.ts", main, "a.ts", "export type A = 1")).containsExactly("main.ts:2 unknown-type");
        assertThat(errors("main.ts", main, "a.ts", "export type A = 1", "other.ts", "type Everywhere = 1"))
                .isEmpty();
    }

    @Test
    void aRelatedPlaceFollowsAnEditInABody() {
        String main = "import type { Box } from './box';\nexport type Bare = Box;";
        for (int blankLines = 0; blankLines < 3; blankLines++) {
            String box =
                    "export function f(): void {" + "\n".repeat(blankLines) + "}\nexport interface Box<T> { value: T }";
            Diagnostic error =
                    check("main.ts", main, "box.ts", box).diagnostics().get(0);
            assertThat(error.related().get(0).span().startPosition().line()).isEqualTo(2 + blankLines);
        }
    }

    @Test
    void anExpectedErrorStaysExpectedWhenItsFileIsReused() {
        String main =
                "import './a';\n// @ts-expect-error\nexport type A = Missing;\n// @ts-expect-error\nexport type B = 1;";
        for (int i = 0; i < 2; i++)
            assertThat(errors("main.ts", main, "a.ts", "export {}")).containsExactly("main.ts:4 unused-directive");
    }

    @Test
    void additionsToTheLibraryLastForOneRequest() {
        String addition = "declare global { interface String { shout(): void } interface Own { a: 1 } }";
        assertThat(relate("typescript", addition, "string", "{ shout(): void }").verdict())
                .isEqualTo(Verdict.ASSIGNABLE);
        assertThat(relate("typescript", "", "string", "{ shout(): void }").verdict())
                .isEqualTo(Verdict.NOT_ASSIGNABLE);
        assertThat(relate("typescript", "", "Own", "{}").verdict()).isEqualTo(Verdict.INVALID);
    }

    @Test
    void aTypeWithoutEndIsUndecidedAndHarmsNoLaterPair() {
        String endless = "type Grow<T> = T extends unknown ? Grow<[T]> : never";
        assertThat(relate("typescript", endless, "Grow<1>", "1").verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(relate("typescript", endless, "1", "number").verdict()).isEqualTo(Verdict.ASSIGNABLE);
    }

    private static List<String> errors(String... pathsAndContents) {
        return places(check(pathsAndContents).diagnostics());
    }
}
