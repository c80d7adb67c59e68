package dev.tenon.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.engine.Languages;
import dev.tenon.report.Json;
import dev.tenon.testing.Snapshots;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CatalogueTest {
    private static final Catalogue CATALOGUE =
            new Catalogue(Languages.installed().all());
    private static final String SOURCES = "../service/src/main/resources/dev/tenon/catalogue/";

    @Test
    void everyCodeHasAnEntry() {
        assertThat(CATALOGUE.undocumented()).isEmpty();
    }

    @Test
    void theDocsListEveryCode() {
        StringBuilder page = new StringBuilder("""
                # Diagnostic codes

                Each link leads to what the code means, how to mend it, and an example that is run as a test.
                `GET /v1/diagnostics/{code}` and `tenon explain CODE` give the same entry. A test writes this list from those entries.

                | Code | Category | Means | Entry |
                | --- | --- | --- | --- |
                """);
        for (String code : CATALOGUE.codes()) {
            List<Catalogue.Entry> entries = CATALOGUE.entries(code);
            String links = entries.stream()
                    .map(entry -> "[%s](%s%1$s.md#%s)".formatted(entry.part(), SOURCES, code))
                    .collect(Collectors.joining(", "));
            page.append("| `%s` | %s | %s | %s |\n"
                    .formatted(
                            code,
                            Json.id(entries.get(0).code().category()),
                            entries.get(0).summary().replace("|", "\\|"),
                            links));
        }
        Snapshots.assertFile("../docs/diagnostics.md", page.toString());
    }
}
