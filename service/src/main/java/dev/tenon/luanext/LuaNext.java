package dev.tenon.luanext;

import dev.tenon.diagnostic.Code;
import dev.tenon.language.Caches;
import dev.tenon.language.Language;
import dev.tenon.language.OptionInfo;
import dev.tenon.language.Reach;
import dev.tenon.language.Session;
import dev.tenon.luanext.config.Settings;
import dev.tenon.luanext.program.Options;
import dev.tenon.luanext.program.StandardLibrary;
import dev.tenon.luanext.syntax.LuaCode;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Workspace;
import java.util.List;

/** LuaNext, with its declaration files, and plain Lua. */
public final class LuaNext implements Language {
    private final StandardLibrary library = new StandardLibrary();

    @Override
    public String name() {
        return "luanext";
    }

    @Override
    public List<String> aliases() {
        return List.of("lua");
    }

    @Override
    public List<String> extensions() {
        return List.of(".luax", ".d.luax", ".lnx", ".lua");
    }

    @Override
    public List<OptionInfo> options() {
        return Options.DESCRIPTIONS;
    }

    @Override
    public boolean takesOption(String name) {
        return Options.IGNORED.contains(name) || Language.super.takesOption(name);
    }

    @Override
    public List<Code> codes() {
        return List.of(LuaCode.values());
    }

    @Override
    public boolean isConfiguration(String name) {
        return Settings.isConfiguration(name);
    }

    @Override
    public boolean asksForTheSame(SourceFile before, SourceFile after, Reach reach) {
        return RequiredFiles.namesIn(before, reach).equals(RequiredFiles.namesIn(after, reach));
    }

    @Override
    public void reach(Workspace workspace, Reach reach) {
        new RequiredFiles(workspace, reach).read();
    }

    @Override
    public Session openSession(Caches caches) {
        return new LuaSession(this, library, caches);
    }
}
