package dev.tenon.benchmarks;

import java.io.IOException;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What ten times the input costs, in each language. */
@State(Scope.Thread)
public class GrowthBenchmark {
    @Param({"luanext-100", "luanext-1000", "typescript-100", "typescript-1000", "rask-100", "rask-1000"})
    public String workload;

    private Supplier<Object> request;

    @Setup
    public void open() throws IOException {
        request = new Workload(workload).in(CacheLevel.RELATION);
    }

    @Benchmark
    public Object check() {
        return request.get();
    }
}
