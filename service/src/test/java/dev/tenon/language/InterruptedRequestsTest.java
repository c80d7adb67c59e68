package dev.tenon.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Category;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Diagnostics;
import dev.tenon.luanext.LuaNext;
import dev.tenon.rask.Rask;
import dev.tenon.source.Bundle;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.TypeScript;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A request may run out of steps anywhere. The worker's next answers must not show where. */
class InterruptedRequestsTest {
    @Test
    void leaveNothingBehindInTypeScript() {
        interruptAtEveryStep(new TypeScript(), new SourceFile("main.ts", """
            interface Store<T extends { id: string }> { get(id: T["id"]): Promise<T | undefined> }
            export async function name<T extends { id: string }, S extends Store<T>>(store: S, ids: T["id"][], wait: PromiseLike<string>) {
              let last: string | number = await wait;
              for (const id of ids) {
                const found = await store.get(id);
                last = found ? found.id : last.toString().length;
              }
              const sizes: string[] = await Promise.all(ids.map(async (id) => id.length));
              return last.length;
            }
            """));
    }

    @Test
    void leaveNothingBehindInLuaNext() {
        interruptAtEveryStep(new LuaNext(), new SourceFile("main.luax", """
                interface Row { id: string, next: Row? }
                function last<T extends Row>(first: T, rows: Partial<Row>[]): number
                  local at: Row? = first
                  while at ~= nil do at = at.next end
                  for _, row in ipairs(rows) do print(string.upper(row.id)) end
                  return first.id
                end
                """));
    }

    @Test
    void leaveNothingBehindInRask() {
        interruptAtEveryStep(new Rask(), new SourceFile("main.rk", """
                func twice(n: i32) -> i32 { return n * 2 }
                func size(text: string) -> bool { return text.len() }
                func main() { twice("one") }
                """));
    }

    private static void interruptAtEveryStep(Language language, SourceFile program) {
        Session session = language.openSession(Caches.none());
        Budget whole = Budget.unlimited();
        List<Diagnostic> expected = check(session, program, whole);
        assertThat(expected).extracting(Diagnostic::category).containsExactly(Category.SEMANTIC, Category.SEMANTIC);

        for (long steps = 1; steps < whole.stepsSpent(); steps++) {
            check(session, program, new Budget(steps, Long.MAX_VALUE, 1000, System.nanoTime() + Long.MAX_VALUE / 2));
        }

        assertThat(check(session, program, Budget.unlimited())).isEqualTo(expected);
    }

    private static List<Diagnostic> check(Session session, SourceFile program, Budget budget) {
        Job job = new Job(new Bundle(List.of(program)), Map.of(), budget, new Diagnostics(100));
        session.check(job, List.of(program), List.of(), false);
        return job.diagnostics().sorted();
    }
}
