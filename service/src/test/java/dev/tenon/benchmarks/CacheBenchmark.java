package dev.tenon.benchmarks;

import java.io.IOException;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What each cache that outlives a request saves on a bundle that is sent again. */
@State(Scope.Thread)
public class CacheBenchmark {
    @Param({"luanext-100", "typescript-100", "rask-100"})
    public String workload;

    @Param({"RELATION", "PARSED", "CHECKED"})
    public CacheLevel caches;

    private Supplier<Object> request;

    @Setup
    public void open() throws IOException {
        request = new Workload(workload).in(caches);
    }

    @Benchmark
    public Object checkAgain() {
        return request.get();
    }
}
