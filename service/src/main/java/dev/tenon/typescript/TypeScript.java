package dev.tenon.typescript;

import dev.tenon.diagnostic.Code;
import dev.tenon.language.Caches;
import dev.tenon.language.Language;
import dev.tenon.language.OptionInfo;
import dev.tenon.language.Session;
import dev.tenon.typescript.program.Flag;
import dev.tenon.typescript.program.Libraries;
import dev.tenon.typescript.program.OptionNames;
import dev.tenon.typescript.syntax.TsCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** TypeScript, as tsc 6.0.3 checks it. */
public final class TypeScript implements Language {
    private final Libraries libraries = new Libraries();
    private final Set<String> optionNames = OptionNames.all();

    @Override
    public String name() {
        return "typescript";
    }

    @Override
    public List<String> aliases() {
        return List.of("ts");
    }

    @Override
    public List<String> extensions() {
        return List.of(".ts", ".mts", ".cts");
    }

    @Override
    public List<OptionInfo> options() {
        List<OptionInfo> all = new ArrayList<>();
        all.add(new OptionInfo(
                "strict",
                "boolean",
                true,
                List.of(),
                "The default of strictNullChecks, noImplicitAny and the other strict options"));
        for (Flag flag : Flag.values()) {
            boolean isFormat = flag == Flag.COMMON_JS;
            all.add(new OptionInfo(
                    flag.option(),
                    isFormat ? "string" : "boolean",
                    isFormat ? "esnext" : flag.byDefault(true),
                    List.of(),
                    flag.description(),
                    flag.byDefault(true) == flag.byDefault(false) ? null : "strict"));
        }
        all.add(new OptionInfo(
                "lib",
                "array",
                List.of("es2023"),
                List.of(),
                "The standard libraries, such as \"es2020\" and \"dom\""));
        all.add(new OptionInfo(
                "baseUrl", "string", null, List.of(), "The folder in which module names are looked up first"));
        all.add(new OptionInfo(
                "paths", "object", null, List.of(), "For each pattern of module names, the places to look"));
        return all;
    }

    @Override
    public boolean takesOption(String name) {
        return optionNames.contains(name);
    }

    @Override
    public List<Code> codes() {
        return List.of(TsCode.values());
    }

    @Override
    public Session openSession(Caches caches) {
        return new TypeScriptSession(libraries, caches);
    }
}
