package dev.tenon.benchmarks;

import java.io.IOException;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Work that is mostly the relation's, with its cache and without. */
@State(Scope.Thread)
public class RelationBenchmark {
    @Param({"batch", "zod", "layers"})
    public String workload;

    @Param({"NONE", "RELATION"})
    public CacheLevel caches;

    private Supplier<Object> request;

    @Setup
    public void open() throws IOException {
        request = new Workload(workload).in(caches);
    }

    @Benchmark
    public Object relate() {
        return request.get();
    }
}
