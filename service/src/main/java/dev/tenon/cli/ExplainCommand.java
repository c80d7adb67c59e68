package dev.tenon.cli;

import dev.tenon.catalogue.Catalogue;
import dev.tenon.catalogue.Section;
import dev.tenon.engine.Languages;
import dev.tenon.engine.Wording;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "explain", description = "Says what a diagnostic code means, with an example.")
final class ExplainCommand implements Runnable {
    private final Environment environment;

    @Parameters(paramLabel = "CODE", description = "Such as not-assignable.")
    String code = "";

    ExplainCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public void run() {
        Catalogue catalogue = new Catalogue(Languages.installed().all());
        if (catalogue.entries(code).isEmpty())
            throw new UsageError(
                    "there is no diagnostic code " + Wording.quote(code) + Wording.hint(code, catalogue.codes()));
        StringBuilder text = new StringBuilder();
        for (Catalogue.Entry entry : catalogue.entries(code)) {
            text.append(entry.section().prose()).append("\n\n");
            for (Section.Fence file : entry.section().files())
                text.append(file.path())
                        .append(":\n")
                        .append(file.text().indent(4))
                        .append('\n');
            for (Section.Fence options : entry.section().fencesOf("options"))
                text.append("options:\n").append(options.text().indent(4)).append('\n');
        }
        environment.out().writeBytes(text.toString().getBytes(StandardCharsets.UTF_8));
        environment.out().flush();
    }
}
