package dev.tenon.typescript.parser;

import dev.tenon.benchmarks.Workload;
import dev.tenon.budget.Budget;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.syntax.Token;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

@State(Scope.Thread)
public class LexerBenchmark {
    private List<SourceFile> files;

    @Setup
    public void read() throws IOException {
        files = new Workload("typescript-100").files();
    }

    @Benchmark
    public int tokens() {
        int count = 0;
        for (SourceFile file : files) {
            Lexer lexer = new Lexer(file, Budget.unlimited());
            for (lexer.next(); lexer.token != Token.END_OF_FILE; lexer.next()) count++;
        }
        return count;
    }
}
