package dev.tenon.compat;

import dev.tenon.language.CompareRules;
import dev.tenon.types.model.Site;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the request and the doc comments take out of a comparison. */
final class Scope {
    private static final Pattern TAG = Pattern.compile("(?<![\\w`])@(\\w++)");

    final Unchanged unchanged;
    private final CompareRules rules;
    private final Declarations declarations;
    private final Map<Site, Set<String>> tags = new HashMap<>();

    Scope(CompareRules rules, Declarations declarations) {
        this.unchanged = new Unchanged(declarations);
        this.rules = rules;
        this.declarations = declarations;
    }

    boolean isIgnored(String qualifiedName) {
        return rules.ignore().contains(qualifiedName);
    }

    boolean isSkipped(@Nullable Site declaration) {
        if (declaration != null && declarations.isInternal(declaration)) return true;
        return declaration != null
                && !rules.skipTags().isEmpty()
                && !Collections.disjoint(tagsOf(declaration), rules.skipTags());
    }

    /** Whether consumers only receive values of it. */
    boolean isSealed(Site declaration) {
        return rules.sealed().contains(declaration.name)
                || tagsOf(declaration).contains("sealed")
                || isFinal(declaration);
    }

    boolean isFinal(Site declaration) {
        return declarations.isFinal(declaration);
    }

    boolean isSealed(String exportName, Site declaration) {
        return rules.sealed().contains(exportName) || isSealed(declaration);
    }

    boolean isStandard(@Nullable Site declaration) {
        return declaration != null && declarations.isInStandardLibrary(declaration);
    }

    private Set<String> tagsOf(Site declaration) {
        return tags.computeIfAbsent(declaration, site -> {
            String comment = declarations.docComment(site);
            if (comment.indexOf('@') < 0) return Set.of();
            Set<String> found = new HashSet<>();
            for (Matcher tag = TAG.matcher(comment); tag.find(); ) found.add(tag.group(1));
            return found;
        });
    }
}
