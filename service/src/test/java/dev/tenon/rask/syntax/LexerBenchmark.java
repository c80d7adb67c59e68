package dev.tenon.rask.syntax;

import dev.tenon.benchmarks.Workload;
import dev.tenon.budget.Budget;
import dev.tenon.source.SourceFile;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

@State(Scope.Thread)
public class LexerBenchmark {
    private List<SourceFile> files;

    @Setup
    public void read() throws IOException {
        files = new Workload("rask-100").files();
    }

    @Benchmark
    public void tokens(Blackhole used) {
        for (SourceFile file : files)
            used.consume(Lexer.scan(file.text(), 0, file.text().length(), false, Budget.unlimited()));
    }
}
