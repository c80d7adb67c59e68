package dev.tenon.language;

import java.util.Set;

/**
 * What a comparison of two versions leaves out.
 *
 * @param ignore names of exports
 * @param skipTags doc-comment tags without the {@code @}, such as {@code internal}
 * @param sealed names of types that consumers only receive
 */
public record CompareRules(Set<String> ignore, Set<String> skipTags, Set<String> sealed) {}
