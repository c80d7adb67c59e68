package dev.tenon.rask.query;

import dev.tenon.query.Candidate;
import dev.tenon.query.Candidate.Relevance;
import dev.tenon.rask.model.ConstDef;
import dev.tenon.rask.model.Definition;
import dev.tenon.rask.model.FuncDef;
import dev.tenon.rask.model.Namespace;
import dev.tenon.rask.model.Probes;
import dev.tenon.rask.model.Sighting;
import dev.tenon.rask.model.Substitution;
import dev.tenon.rask.model.Symbol;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.TypePrinter;
import dev.tenon.rask.model.TypeScope;
import dev.tenon.rask.model.Unit;
import dev.tenon.rask.model.Variable;
import dev.tenon.rask.relation.Method;
import dev.tenon.rask.relation.Methods;
import dev.tenon.rask.resolve.Program;
import dev.tenon.rask.syntax.Decl;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists what a name could mean where it was seen. Of several with one name, the first is what it does mean. */
final class Choices {
    private final Program program;
    private final Unit unit;
    private final List<Choice> all = new ArrayList<>();

    private Choices(Program program, Unit unit) {
        this.program = program;
        this.unit = unit;
    }

    static List<Choice> at(Probes.Seen seen, Program program) {
        Choices choices = new Choices(program, seen.unit());
        Sighting sighting = seen.sighting();
        if (sighting instanceof Sighting.Name name) choices.names(name);
        else if (sighting instanceof Sighting.Binding binding)
            choices.variants(binding.subject().resolved(), "", Relevance.EXPECTED);
        else if (sighting instanceof Sighting.TypeName type) choices.types(type);
        else if (sighting instanceof Sighting.Member member) choices.members(member);
        else if (sighting instanceof Sighting.Key key) choices.keys(key, seen.span());
        else if (sighting instanceof Sighting.Imported imported) choices.importable(imported);
        else if (sighting instanceof Sighting.InPackage inside) {
            for (String name : program.names.publicNames(inside.namespace()))
                choices.symbol(name, program.names.publicName(inside.namespace(), name), Relevance.NEAR);
        }
        return choices.all;
    }

    private void names(Sighting.Name name) {
        for (Variable local : name.locals()) {
            Candidate.Kind kind =
                    local.access == Variable.Access.MUTABLE ? Candidate.Kind.VARIABLE : Candidate.Kind.CONSTANT;
            all.add(new Choice(local.name, kind, Relevance.NEAR, local.span, () -> TypePrinter.brief(local.type)));
        }
        Type wanted = name.wanted() == null ? Type.UNKNOWN : name.wanted().resolved();
        if (wanted.is(TypeDef.Form.ENUM))
            variants(wanted, name.isPattern() ? "" : wanted.def().name + ".", Relevance.EXPECTED);
        topLevel(symbol -> !(symbol instanceof TypeDef def && def.form == TypeDef.Form.TRAIT));
    }

    private void importable(Sighting.Imported imported) {
        for (String name : imported.packages()) {
            if (!name.equals(BundlePaths.nameOf(unit.namespace().name)))
                all.add(new Choice(name, Candidate.Kind.MODULE, Relevance.NEAR, null, () -> null));
        }
        program.library.modules.forEach((name, module) -> symbol(name, module, Relevance.FAR));
    }

    private void types(Sighting.TypeName type) {
        for (String name : new TreeSet<>(type.scope().names()))
            all.add(new Choice(name, Candidate.Kind.TYPE_PARAMETER, Relevance.NEAR, null, () -> name));
        if (type.isTrait())
            program.library.traits.declared.forEach((name, trait) -> symbol(name, trait, Relevance.FAR));
        topLevel(symbol -> symbol instanceof Namespace
                || (symbol instanceof TypeDef def && (def.form == TypeDef.Form.TRAIT) == type.isTrait()));
    }

    private void topLevel(Predicate<Symbol> suits) {
        Set<String> own = new LinkedHashSet<>(unit.namespace().declared.keySet());
        own.addAll(unit.namespace().imported.keySet());
        for (Namespace glob : unit.namespace().globs) own.addAll(program.names.publicNames(glob));
        for (String name : Stream.concat(own.stream(), program.library.prelude.declared.keySet().stream())
                .toList()) {
            Symbol symbol = program.names.peek(unit, name);
            if (symbol != null && suits.test(symbol))
                symbol(name, symbol, own.contains(name) ? Relevance.OUTER : Relevance.FAR);
        }
    }

    private void symbol(String name, @Nullable Symbol symbol, Relevance relevance) {
        if (symbol instanceof Namespace) all.add(new Choice(name, Candidate.Kind.MODULE, relevance, null, () -> null));
        else if (symbol instanceof FuncDef def)
            all.add(new Choice(
                    name, Candidate.Kind.FUNCTION, relevance, def.span, () -> TypePrinter.brief(def.type())));
        else if (symbol instanceof ConstDef def)
            all.add(new Choice(name, Candidate.Kind.CONSTANT, relevance, def.span, () -> TypePrinter.brief(def.type)));
        else if (symbol instanceof TypeDef def) {
            Candidate.Kind kind = switch (def.form) {
                case STRUCT -> Candidate.Kind.CLASS;
                case ENUM -> Candidate.Kind.ENUM;
                case TRAIT -> Candidate.Kind.INTERFACE;
                case NEWTYPE, ALIAS -> Candidate.Kind.TYPE;
            };
            all.add(new Choice(name, kind, relevance, def.span, () -> TypePrinter.brief(def.type)));
        }
    }

    private void variants(Type owner, String prefix, Relevance relevance) {
        if (!owner.is(TypeDef.Form.ENUM)) return;
        for (TypeDef.Variant variant : owner.def().variantsInOrder) {
            List<Type> payload = Substitution.of(owner, program.budget).applyAll(variant.payload());
            all.add(new Choice(
                    prefix + variant.name(),
                    Candidate.Kind.ENUM_MEMBER,
                    relevance,
                    owner.def().unit.span(variant.syntax().name()),
                    () -> TypePrinter.brief(payload.isEmpty() ? owner : Type.function(payload, owner))));
        }
    }

    private void members(Sighting.Member member) {
        Type owner = member.owner().resolved();
        if (owner.fitsAll() || (owner.isUnsolved() && !owner.isNumber())) return;
        if (member.isStatic()) variants(owner, "", Relevance.NEAR);
        else {
            Type holder = owner.is(program.library.handle) ? owner.arg(0).resolved() : owner;
            fields(holder, member.scope(), field -> Relevance.NEAR);
            for (int i = 0; holder.is(Type.Kind.TUPLE) && i < holder.args().size(); i++) {
                Type part = holder.arg(i);
                all.add(new Choice(
                        Integer.toString(i),
                        Candidate.Kind.PROPERTY,
                        Relevance.NEAR,
                        null,
                        () -> TypePrinter.brief(part)));
            }
        }
        Methods methods = program.rules(unit).methods;
        for (String name : methods.names(owner, member.isStatic())) {
            Method method = Objects.requireNonNull(methods.find(owner, name));
            FuncDef def = method.def();
            if (def.isMarked("unsupported")
                    || !(def.isPublic() || isVisible(def.header.visibility(), owner, def, member.scope()))) continue;
            Relevance relevance =
                    method.trait() == null ? Relevance.NEAR : def.isLibrary() ? Relevance.FAR : Relevance.OUTER;
            all.add(new Choice(
                    name,
                    Candidate.Kind.METHOD,
                    relevance,
                    def.span,
                    () -> TypePrinter.brief(methods.instantiate(method).apply(def.type()))));
        }
    }

    private void keys(Sighting.Key key, Span place) {
        fields(
                key.struct().resolved(),
                key.scope(),
                field -> field.fallback() == null ? Relevance.EXPECTED : Relevance.NEAR);
        for (Expr.Init given : key.literal().fields()) {
            if (given.name().start() != place.start())
                all.removeIf(choice -> choice.name().equals(given.name().text()));
        }
    }

    private void fields(Type owner, TypeScope from, Function<TypeDef.Field, Relevance> relevance) {
        if (!owner.is(Type.Kind.NAMED)) return;
        owner.def().fields.forEach((name, field) -> {
            if (!isVisible(field.header().visibility(), owner, owner.def(), from)) return;
            all.add(new Choice(
                    name,
                    Candidate.Kind.PROPERTY,
                    relevance.apply(field),
                    owner.def().unit.span(field.name()),
                    () -> TypePrinter.brief(
                            Substitution.of(owner, program.budget).apply(field.type()))));
        });
    }

    private static boolean isVisible(Decl.Visibility visibility, Type owner, Definition holder, TypeScope from) {
        return holder.whyHidden(visibility, owner, from) == null;
    }
}
