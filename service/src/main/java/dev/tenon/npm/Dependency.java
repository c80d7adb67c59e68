package dev.tenon.npm;

/** What a name under {@code node_modules} stands for. */
sealed interface Dependency {
    /** An entry of the lock file. */
    record Locked(String key) implements Dependency {}

    /** A folder of the project, from the lock file's. */
    record Folder(String path) implements Dependency {}

    /** A package of the registry, which for an alias has another name. The range may be a tag. */
    record Range(String name, String range) implements Dependency {}

    /** Something that is never fetched. */
    record Refused(String cause) implements Dependency {}

    /** What the specifier of a {@code package.json} asks of a registry. */
    static Dependency of(String name, String specifier) {
        String wanted = specifier.strip();
        if (!wanted.startsWith("npm:")) return range(name, wanted);
        String alias = wanted.substring("npm:".length());
        // Yarn puts the protocol before a bare range too.
        boolean isBare = !alias.contains("@") && (alias.isEmpty() || !Character.isLetter(alias.charAt(0)));
        return isBare ? range(name, alias) : range(Release.nameIn(alias), Release.afterName(alias));
    }

    static Refused foreign() {
        return new Refused("it comes from git, an address or a file, and only the registry is asked");
    }

    private static Dependency range(String name, String range) {
        return range.contains(":") || range.contains("/") ? foreign() : new Range(name, range);
    }
}
