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

/** What the request and the doc comments take out of a comparison, and which declarations it takes for the same. */
final class Scope {
    private static final Pattern TAG = Pattern.compile("(?<![\\w`])@(\\w++)");

    /** What bundlers put after a name to tell it from another. */
    private static final Pattern BUNDLER_SUFFIX = Pattern.compile("(?<=.)[$_]\\d++$");

    private static final Set<String> INTERNAL_TAGS =
            Set.of("internal", "private", "hidden", "ignore", "alpha", "experimental");
    private static final Pattern INTERNAL_NAME = Pattern.compile(
            "^\\[?(?:_.|\\$\\$|~|(?i:internal|unstable|experimental)_)|^INTERNAL|[a-z]_$|_INTERNALS?(?:_|$)|DO_NOT_USE");

    final Unchanged unchanged;
    private final CompareRules rules;
    final Declarations declarations;
    private final Map<Site, Set<String>> tags = new HashMap<>();

    /** The declarations of the other version that are exported under a name of this one. */
    private final Map<Site, Set<Site>> exportedAlike = new HashMap<>();

    private final Map<Site, String> names = new HashMap<>();

    Scope(CompareRules rules, Declarations declarations) {
        this.unchanged = new Unchanged(declarations);
        this.rules = rules;
        this.declarations = declarations;
    }

    /** Records that one export names both, whatever each is called where it is declared. */
    void pair(Site old, Site now) {
        exportedAlike.computeIfAbsent(old, key -> new HashSet<>()).add(now);
        exportedAlike.computeIfAbsent(now, key -> new HashSet<>()).add(old);
        // Of several exports for one declaration, that which keeps its name settles it.
        if (old.name.equals(now.name)) names.put(now, nameOf(old));
        else names.putIfAbsent(now, nameOf(old));
    }

    /** The same where the later one may be exported itself, and have its name settled. */
    void pairRenamed(Site old, Site now) {
        pair(old, now);
        names.put(old, nameOf(now));
    }

    /** The name that a declaration goes by in both versions. */
    String nameOf(Site declaration) {
        String known = names.get(declaration);
        if (known != null) return known;
        String name = declaration.name;
        return name.indexOf('$') < 0 && name.indexOf('_') < 0
                ? name
                : BUNDLER_SUFFIX.matcher(name).replaceFirst("");
    }

    /** The same, after the namespaces around it. */
    String qualifiedNameOf(Site declaration) {
        return declarations.namespaceOf(declaration) + nameOf(declaration);
    }

    boolean areNamesakes(Site one, Site other) {
        return one.name.equals(other.name)
                || nameOf(one).equals(nameOf(other))
                || exportedAlike.getOrDefault(one, Set.of()).contains(other);
    }

    /** Whether they are two versions of one declaration, and not two declarations of which one replaced the other. */
    boolean areCounterparts(Site one, Site other) {
        if (exportedAlike.getOrDefault(one, Set.of()).contains(other)) return true;
        if (!areNamesakes(one, other)) return false;
        String namespace = declarations.namespaceOf(one);
        String otherNamespace = declarations.namespaceOf(other);
        return namespace.equals(otherNamespace) || namespace.isEmpty() || otherNamespace.isEmpty();
    }

    boolean isExportedInBoth(Site declaration) {
        return exportedAlike.containsKey(declaration);
    }

    /** Whether its name or its doc comment tells consumers to keep off. */
    boolean isInternal(String name, @Nullable Site declaration) {
        return INTERNAL_NAME.matcher(name).find()
                || (declaration != null && !Collections.disjoint(tagsOf(declaration), INTERNAL_TAGS));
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
