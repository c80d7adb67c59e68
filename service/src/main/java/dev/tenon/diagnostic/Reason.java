package dev.tenon.diagnostic;

/**
 * One step on the way from two types down to the cause of their mismatch.
 *
 * @param rule the kebab-case name of the rule that failed, such as {@code property}
 * @param at the path from the outermost types to this step, such as {@code .lines[0].id}; empty at the top
 */
public record Reason(String rule, String at, String source, String target, String message) {
    public Reason {
        at = Elision.of(at);
        source = Elision.of(source);
        target = Elision.of(target);
        message = Elision.of(message);
    }
}
