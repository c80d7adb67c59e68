package dev.tenon.language;

import java.util.List;

/**
 * What a comparison of two versions finds.
 *
 * @param changes the strict answer, export by export
 * @param causes each changed part of a declaration that can break someone, once
 */
public record Differences(List<Change> changes, List<Cause> causes) {
    public static final Differences NONE = new Differences(List.of(), List.of());
}
