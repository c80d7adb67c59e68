package dev.tenon.luanext.binding;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Stmt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names in scope as the binder walks a file. Each lookup is one probe, however deep the blocks nest. */
final class Scopes {
    /** How many locals with no name a {@code for} loop may have. */
    private static final int MOST_HIDDEN = 4;

    /** How many {@code for} loops are around the place that is being bound. */
    int forLoops;

    private record Entry(
            Map<String, Entry> space,
            Symbol symbol,
            int block,
            @Nullable Entry shadowed) {}

    private final BoundFile bound;
    private final boolean plain;
    private final Map<String, Entry> values = new HashMap<>();
    private final Map<String, Entry> types = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    /** The names that a fragment sees besides its own, nearest first. */
    List<Names> around = List.of();

    private int blockCount;
    /** A number that no other block of the file has. */
    int block;
    /** The function or field that is being bound, or the file's block. */
    Node owner;

    Scopes(BoundFile bound) {
        this.bound = bound;
        plain = bound.tree().kind() == FileKind.PLAIN;
        owner = bound.tree().block();
    }

    /** Opens a block, and gives what {@link #close} needs. */
    int open() {
        int outer = block;
        block = ++blockCount;
        return outer;
    }

    void close(int outer, int end) {
        while (!entries.isEmpty() && entries.get(entries.size() - 1).block() == block) {
            Entry entry = entries.remove(entries.size() - 1);
            if (!entry.symbol().global) entry.symbol().visibleTo = end;
            if (entry.shadowed() == null) entry.space().remove(entry.symbol().name());
            else entry.space().put(entry.symbol().name(), entry.shadowed());
        }
        block = outer;
    }

    @Nullable
    Symbol find(String name, boolean type) {
        Entry entry = (type ? types : values).get(name);
        if (entry != null) return entry.symbol();
        for (Names names : around) {
            Symbol found = names.space(type).get(name);
            if (found != null) return found;
        }
        return null;
    }

    /** The {@code self} of the nearest member of a class, even where a parameter hides it. */
    @Nullable
    Symbol findReceiver() {
        Entry entry = values.get("self");
        while (entry != null
                && !(entry.symbol().site() instanceof Symbol.Receiver receiver
                        && receiver.container() instanceof Stmt.ClassDeclaration)) entry = entry.shadowed();
        return entry == null ? null : entry.symbol();
    }

    @Nullable
    Symbol findInBlock(String name, boolean type) {
        Entry entry = (type ? types : values).get(name);
        return entry == null || entry.block() != block ? null : entry.symbol();
    }

    /** Makes a symbol that is in no scope yet. */
    Symbol create(Symbol.Kind kind, Expr.Name name, Node site) {
        Symbol symbol = createUnnamed(kind, name, site);
        bound.symbolByNode[name.id()] = symbol;
        return symbol;
    }

    /** Makes a symbol whose name is not written where it is declared. */
    Symbol createUnnamed(Symbol.Kind kind, Expr.Name name, Node site) {
        Symbol symbol = new Symbol(bound.symbols.size(), kind, name, bound, site);
        symbol.owner = owner;
        symbol.block = block;
        symbol.visibleFrom = name.start();
        bound.symbols.add(symbol);
        return symbol;
    }

    /** Brings a symbol into the block, and reports it if the block may not have the name twice. */
    void declare(Symbol symbol) {
        Symbol earlier = plain ? null : rival(symbol);
        if (earlier != null && !mayRepeat(earlier, symbol)) reportDuplicate(earlier, symbol);
        enter(symbol);
    }

    /** The symbol of this block whose name another wants. */
    @Nullable
    Symbol rival(Symbol symbol) {
        Symbol value = symbol.isValue() && !symbol.isTypeOnlyImport() ? findInBlock(symbol.name(), false) : null;
        if (value != null && !value.isTypeOnlyImport()) return value;
        return symbol.isType() ? findInBlock(symbol.name(), true) : null;
    }

    private static boolean mayRepeat(Symbol earlier, Symbol later) {
        if (earlier.kind() == Symbol.Kind.SELF || later.name().equals("_")) return true;
        return later.local && (earlier.local || earlier.kind() == Symbol.Kind.PARAMETER);
    }

    void reportDuplicate(Symbol one, Symbol other) {
        boolean inOrder = one.nameNode().start() < other.nameNode().start();
        bound.diagnostics.add(Diagnostic.error(
                        CommonCode.DUPLICATE_DECLARATION,
                        (inOrder ? other : one).span(),
                        "'" + one.name() + "' is already declared in this block")
                .withRelated((inOrder ? one : other).span(), "the first declaration"));
    }

    void enter(Symbol symbol) {
        if (symbol.isValue() && !(symbol.isTypeOnlyImport() && findInBlock(symbol.name(), false) != null))
            enter(values, symbol);
        if (symbol.isType()) enter(types, symbol);
    }

    private void enter(Map<String, Entry> space, Symbol symbol) {
        Entry entry = new Entry(space, symbol, block, space.get(symbol.name()));
        space.put(symbol.name(), entry);
        entries.add(entry);
        bound.mostVariables = Math.max(bound.mostVariables, entries.size() + MOST_HIDDEN * forLoops);
    }

    /** Adds the names of the current block to a table. */
    void copyBlockTo(Names members) {
        int first = entries.size();
        while (first > 0 && entries.get(first - 1).block() == block) first--;
        for (Entry entry : entries.subList(first, entries.size()))
            members.space(entry.space() == types).put(entry.symbol().name(), entry.symbol());
    }
}
