package dev.tenon.cli;

import dev.tenon.engine.Checker;
import dev.tenon.report.Format;
import dev.tenon.report.Json;
import dev.tenon.report.Rendered;
import dev.tenon.report.Renderer;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * What a command asks, in both of the forms in which it can be asked.
 *
 * @param activity what to tell a person who is waiting, such as "Checking 12 files"
 * @param route the last part of the HTTP route
 * @param root the folder of the bundle, as answers should name it
 * @param body writes the fields of the HTTP request
 * @param local answers in this process
 */
record Question(
        String activity,
        String route,
        String root,
        Set<Format> formats,
        Json.Writer body,
        BiFunction<Checker, Renderer, Rendered> local) {}
