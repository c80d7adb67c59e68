package dev.tenon.npm;

import dev.tenon.archive.ArchiveWorkspace;

/** A package from the registry, with the files of it that a check can read. */
public record Published(Release release, ArchiveWorkspace files) {}
