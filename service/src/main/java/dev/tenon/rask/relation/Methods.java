package dev.tenon.rask.relation;

import dev.tenon.rask.model.BuiltinTrait;
import dev.tenon.rask.model.FuncDef;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Substitution;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the methods of a type: its own, then those of its traits, then those that it derives. */
public final class Methods {
    private static final Map<String, BuiltinTrait> DERIVED = Map.ofEntries(
            Map.entry("eq", BuiltinTrait.EQUAL),
            Map.entry("ne", BuiltinTrait.EQUAL),
            Map.entry("compare", BuiltinTrait.COMPARABLE),
            Map.entry("lt", BuiltinTrait.COMPARABLE),
            Map.entry("le", BuiltinTrait.COMPARABLE),
            Map.entry("gt", BuiltinTrait.COMPARABLE),
            Map.entry("ge", BuiltinTrait.COMPARABLE),
            Map.entry("hash", BuiltinTrait.HASHABLE),
            Map.entry("clone", BuiltinTrait.CLONEABLE),
            Map.entry("debug_string", BuiltinTrait.DEBUG),
            Map.entry("default", BuiltinTrait.DEFAULT),
            Map.entry("to_string", BuiltinTrait.DISPLAYABLE));

    private final Rules rules;

    Methods(Rules rules) {
        this.rules = rules;
    }

    /** The receiver must be resolved. An open literal has the methods of its kind of number. */
    public @Nullable Method find(Type receiver, String name) {
        Method declared = declared(receiver, name);
        return declared != null ? declared : derived(receiver, name);
    }

    /** A method that is written for the type, or for a trait that it is known to have. */
    public @Nullable Method declared(Type receiver, String name) {
        if (receiver.is(Type.Kind.UNION)) return common(receiver, name);
        Method own = own(receiver, name);
        if (own == null && receiver.is(Type.Kind.ARRAY)) own = own(Type.slice(receiver.arg(0)), name);
        if (own == null && !receiver.is(rules.library.vec) && rules.library.isSequence(receiver))
            own = own(rules.library.vec.of(receiver.arg(0)), name);
        if (own != null) return own;
        boolean stated = !receiver.is(Type.Kind.NAMED)
                || receiver.is(TypeDef.Form.NEWTYPE)
                || receiver.def().isLibrary();
        for (Type trait : rules.traits.stated(receiver)) {
            for (Type ancestor : rules.traits.lineage(trait)) {
                FuncDef def = ancestor.def().methods.get(name);
                // A program's struct or enum gets only the bodies that a trait brings; the others it has to write.
                if (def != null && (stated || def.syntax.body() != null)) return new Method(def, receiver, ancestor);
            }
        }
        return receiver.is(TypeDef.Form.ENUM) ? ofEnum(receiver, name) : null;
    }

    /** A union of errors has the methods that all its members have with one signature. */
    private @Nullable Method common(Type union, String name) {
        Method first = null;
        for (Type member : rules.unifier.errors(union).members()) {
            rules.budget.spend();
            if (member == Type.UNKNOWN || member.isUnsolved()) continue;
            Method method = declared(member, name);
            if (method == null
                    || (first != null
                            && !rules.unifier.couldUnify(
                                    first.def().type(), method.def().type()))) return null;
            if (first == null) first = method;
        }
        return first;
    }

    /** A method in the type's body or in one of its {@code extend} blocks. The latest that applies wins. */
    public @Nullable Method own(Type receiver, String name) {
        List<FuncDef> candidates = rules.extensions.methods(receiver, name);
        for (int i = candidates.size() - 1; i >= 0; i--) {
            rules.budget.spend();
            FuncDef def = candidates.get(i);
            Type self = Objects.requireNonNull(def.scope.self());
            if (coversAll(def, self) || rules.unifier.couldUnify(fresh(def).apply(self), receiver))
                return new Method(def, receiver, null);
        }
        return null;
    }

    /** Whether a method is for its type whatever the arguments are. */
    private static boolean coversAll(FuncDef def, Type self) {
        if (self.args().size() != def.outerParams || !(self.is(Type.Kind.NAMED) || self.is(Type.Kind.SCALAR)))
            return false;
        for (int i = 0; i < def.outerParams; i++)
            if (self.args().get(i) != def.typeParams().get(i)) return false;
        return true;
    }

    private @Nullable Method ofEnum(Type receiver, String name) {
        TypeDef def = receiver.def();
        Method found = fromTrait(receiver, rules.library.type("AnyEnum").type, name);
        if (found == null && name.equals("message") && def.has("message"))
            found = fromTrait(receiver, rules.library.trait(BuiltinTrait.ERROR), name);
        if (found != null) return found;
        found = fromTrait(receiver, rules.library.type("PlainEnum").type, name);
        if (found == null) return null;
        rules.budget.spend(def.variants.size());
        return def.variantsInOrder.stream()
                        .allMatch(variant -> variant.payload().isEmpty())
                ? found
                : null;
    }

    private static @Nullable Method fromTrait(Type receiver, Type trait, String name) {
        FuncDef def = trait.def().methods.get(name);
        return def == null ? null : new Method(def, receiver, trait);
    }

    private @Nullable Method derived(Type receiver, String name) {
        BuiltinTrait builtin = DERIVED.get(name);
        if (builtin == null
                || (receiver.isWrapper()
                        && builtin != BuiltinTrait.CLONEABLE
                        && builtin != BuiltinTrait.DEBUG
                        && builtin != BuiltinTrait.DISPLAYABLE)) return null;
        boolean has = rules.traits.has(receiver, builtin) || (rules.older && builtin == BuiltinTrait.DISPLAYABLE);
        return has ? fromTrait(receiver, rules.library.trait(builtin), name) : null;
    }

    /** The names from which to suggest a static method, or one that takes {@code self}. */
    public List<String> names(Type receiver, boolean wantsStatic) {
        Type like = rules.library.isSequence(receiver) ? rules.library.vec.type : receiver;
        List<Collection<String>> groups = new ArrayList<>(rules.extensions.methodNames(like));
        for (Type trait : rules.traits.stated(receiver))
            for (Type ancestor : rules.traits.lineage(trait))
                groups.add(ancestor.def().methods.keySet());
        groups.add(new TreeSet<>(DERIVED.keySet()));
        return groups.stream()
                .flatMap(Collection::stream)
                .limit(Reporter.MOST_CANDIDATES)
                .filter(name -> {
                    Method method = find(receiver, name);
                    return method != null && method.def().hasSelf() != wantsStatic;
                })
                .toList();
    }

    /** A new variable for each type parameter of a function. */
    public Substitution fresh(FuncDef def) {
        rules.budget.spend(def.typeParams().size());
        return new Substitution(
                def.typeParams(), Substitution.freshVariables(def.typeParams().size()), rules.budget);
    }

    /** The receiver's arguments for the parameters of the method's type or trait, and new variables for its own. */
    public Substitution instantiate(Method method) {
        FuncDef def = method.def();
        Type self = Objects.requireNonNull(def.scope.self());
        Type trait = method.trait();
        if (trait == null && !coversAll(def, self)) {
            Substitution substitution = fresh(def);
            rules.unifier.unify(substitution.apply(self), method.receiver());
            return substitution;
        }
        List<Type> args = new ArrayList<>(trait == null ? method.receiver().args() : trait.args());
        if (trait != null) args.add(method.receiver());
        args.addAll(Substitution.freshVariables(def.ownParams()));
        return new Substitution(def.typeParams(), args, rules.budget);
    }
}
