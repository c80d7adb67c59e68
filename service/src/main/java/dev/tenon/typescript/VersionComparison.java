package dev.tenon.typescript;

import dev.tenon.compat.Comparison;
import dev.tenon.compat.Entry;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.Change;
import dev.tenon.language.CompareRules;
import dev.tenon.language.Differences;
import dev.tenon.language.Side;
import dev.tenon.typescript.api.ApiDeclarations;
import dev.tenon.typescript.api.EntryFile;
import dev.tenon.typescript.api.ModuleExports;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.program.Sources;
import dev.tenon.typescript.resolve.Extension;
import dev.tenon.typescript.resolve.ModuleFormat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares two versions entry by entry, on one checker that holds both and reports nothing. */
final class VersionComparison {
    private final VersionCheck earlier;
    private final VersionCheck later;

    VersionComparison(VersionCheck earlier, VersionCheck later) {
        this.earlier = earlier;
        this.later = later;
    }

    Differences run(Checkers checkers, CompareRules rules) {
        VersionCheck.Missing before = earlier.check(later);
        VersionCheck.Missing after = later.check(earlier);
        earlier.report(before, after);
        later.report(after, before);
        List<Sources> both = Stream.of(earlier, later)
                .map(version -> new Sources(version.job, version.release().project()))
                .toList();
        return checkers.with(both, checker -> {
            List<Entry> entries = entries(new ModuleExports(checker.declared));
            if (entries.stream()
                    .allMatch(entry -> entry.before().byName().isEmpty()
                            && entry.after().byName().isEmpty()))
                later.job
                        .diagnostics()
                        .add(Diagnostic.unsupported(
                                later.entry.span(0, 0), "neither version exports anything, so nothing was compared"));
            return new Comparison(
                            checker.system, checker.explainer, new ApiDeclarations(checker.declared), rules, later.job)
                    .of(entries, later.entry.span(0, 0));
        });
    }

    private List<Entry> entries(ModuleExports exports) {
        Set<EntryFile.Key> keys =
                new TreeSet<>(Comparator.comparing(EntryFile.Key::subpath).thenComparing(EntryFile.Key::requires));
        keys.addAll(earlier.release().entries().keySet());
        keys.addAll(later.release().entries().keySet());
        if (!earlier.release().isPackage() || !later.release().isPackage()) keys.retainAll(Set.of(EntryFile.Key.MAIN));
        List<Entry> entries = new ArrayList<>();
        for (EntryFile.Key key : keys) {
            boolean repeats = key.requires() && pathsOf(key).equals(pathsOf(new EntryFile.Key(key.subpath(), false)));
            Entry entry = repeats ? null : entry(key, exports);
            if (entry != null) entries.add(entry);
        }
        return entries;
    }

    private List<String> pathsOf(EntryFile.Key key) {
        return Stream.of(earlier, later)
                .map(version -> version.release().entries().get(key))
                .map(file -> file == null ? "" : file.path())
                .toList();
    }

    /** Null if a file of it could not be read, so that nothing is known of its exports. */
    private @Nullable Entry entry(EntryFile.Key key, ModuleExports exports) {
        EntryFile old = earlier.release().entries().get(key);
        EntryFile either = old != null
                ? old
                : Objects.requireNonNull(later.release().entries().get(key));
        String name = earlier.release().name();
        Extension extension = Extension.of(either.path());
        String specifier = name != null
                ? name + key.subpath().substring(1)
                : "./"
                        + (extension == null
                                ? either.path()
                                : extension.stemOf(either.path())
                                        + (extension.format() == ModuleFormat.UNSTATED
                                                ? ""
                                                : extension.whenBuilt().text()));
        ModuleExports.Offer before = offerOf(earlier, key, specifier, exports);
        ModuleExports.Offer after = offerOf(later, key, specifier, exports);
        if (before == null || after == null) return null;
        // A module's exports are not a script's globals, though the names be the same.
        boolean changedKind = old != null
                && (before.specifier() == null) != (after.specifier() == null)
                && !after.exports().byName().isEmpty();
        return new Entry(
                key.subpath(),
                before.specifier(),
                key.requires() ? "consumer.cts" : "consumer.ts",
                either.place(),
                either.unlisted(),
                before.exports(),
                changedKind ? new Entry.Exports(after.exports().state(), Map.of()) : after.exports(),
                (consumer, side) -> (side == Side.BEFORE ? earlier : later).fails(consumer, key));
    }

    private static ModuleExports.@Nullable Offer offerOf(
            VersionCheck version, EntryFile.Key key, String specifier, ModuleExports exports) {
        Map<EntryFile.Key, EntryFile> entries = version.release().entries();
        EntryFile entry = entries.get(key);
        if (entry == null) {
            Entry.State state = !entries.containsKey(new EntryFile.Key(key.subpath(), !key.requires()))
                    ? Entry.State.ABSENT
                    : key.requires() ? Entry.State.IMPORT_ONLY : Entry.State.REQUIRE_ONLY;
            return new ModuleExports.Offer(specifier, Entry.Exports.none(state));
        }
        BoundFile file = version.fileOf(entry);
        if (file == null) {
            version.job
                    .diagnostics()
                    .add(Diagnostic.unsupported(
                            entry.place(), "this entry could not be read as a module, so it was not compared"));
            return null;
        }
        boolean isMain = key.subpath().equals(Change.MAIN_ENTRY);
        return exports.of(file, specifier, isMain ? version.ownFilesFrom(List.of(entry.path())) : List.of(file));
    }
}
