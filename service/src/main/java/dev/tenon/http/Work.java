package dev.tenon.http;

import dev.tenon.engine.Checker;
import dev.tenon.report.Rendered;
import java.util.function.Function;

/**
 * What a worker is to do for a request.
 *
 * @param inputBytes about how much source it reads, which decides its lane and its memory
 * @param run may be run more than once, and waits for nothing
 */
record Work(long inputBytes, Function<Checker, Rendered> run) {}
