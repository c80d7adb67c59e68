package dev.tenon.typescript.validate;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.errors.ClassError;
import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.syntax.AccessorDeclaration;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ComputedName;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.IndexSignature;
import dev.tenon.typescript.syntax.InterfaceDeclaration;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.TypeLiteralNode;
import dev.tenon.typescript.syntax.TypeNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rules that classes, interfaces and object types share: unique names, and index signatures. */
final class MemberRules {
    private static final int GETTER = 1;
    private static final int SETTER = 2;
    private static final int METHOD = 4;

    private final Context cx;
    private final Operators ops;

    MemberRules(Context context) {
        cx = context;
        ops = cx.ops;
    }

    void duplicates(Node holder, List<Member> members) {
        Map<String, Node> instance = new HashMap<>();
        Map<String, Node> statics = holder instanceof ClassLike ? new HashMap<>() : instance;
        Map<Node, Integer> roles = new HashMap<>();
        for (Member member : members) {
            if (member instanceof ConstructorDeclaration constructor) {
                for (Parameter parameter : constructor.parameters())
                    if (parameter.isProperty() && parameter.name() instanceof Identifier)
                        declare(parameter, instance, roles);
            } else if (member instanceof Named named
                    && named.name() != null
                    && (holder instanceof ClassLike || member instanceof PropertyDeclaration)) {
                declare(
                        member,
                        member.has(Modifiers.STATIC) && !(named.name() instanceof PrivateName) ? statics : instance,
                        roles);
            }
        }
    }

    private void declare(Node member, Map<String, Node> seen, Map<Node, Integer> roles) {
        Node written = Nodes.nameOrSelf(member);
        String name = isNamedByConstant(member) ? cx.declared.names.of(written) : Nodes.nameText(written);
        Node first = name == null || name.isEmpty() ? null : seen.putIfAbsent(name, member);
        if (first == null) return;
        if (first.has(Modifiers.STATIC) != member.has(Modifiers.STATIC)) {
            cx.report.error(
                    member,
                    NameError.PRIVATE_NAME_STATIC_AND_INSTANCE,
                    "a static and an instance member cannot share the name " + Report.quoted(member));
            return;
        }
        int earlier = roles.getOrDefault(first, role(first));
        int role = role(member);
        roles.put(first, earlier | role);
        if (earlier == METHOD ? role == METHOD : role != METHOD && (earlier & role) == 0) return;
        // In a type, two properties that meet through a computed name merge, and need only agree.
        if (FunctionGrammar.isTypeMember(member) && (isNamedByConstant(first) || isNamedByConstant(member))) return;
        String message = (written instanceof ComputedName ? Report.quoted(member) : "'" + name + "'")
                + " is declared more than once";
        cx.report.add(Report.of(written, NameError.DUPLICATE_MEMBER, message)
                .withRelated(Report.place(first), "it is also declared here"));
        if (FunctionGrammar.isTypeMember(member)) cx.report.error(first, NameError.DUPLICATE_MEMBER, message);
    }

    private static boolean isNamedByConstant(Node member) {
        return Nodes.nameOrSelf(member) instanceof ComputedName computed && Nodes.isEntityName(computed.expression());
    }

    private static int role(Node member) {
        if (member instanceof AccessorDeclaration accessor) return accessor.isGetter() ? GETTER : SETTER;
        return member instanceof MethodDeclaration ? METHOD : GETTER | SETTER;
    }

    void key(IndexSignature signature) {
        TypeNode written = signature.parameters().size() == 1
                ? signature.parameters().get(0).type()
                : null;
        Type key = written == null ? cx.types.error : cx.declared.type(written);
        if (key == cx.types.error) return;
        Node place = signature.parameters().get(0).name();
        if (key.some(part -> part.is(Kinds.STRING_LITERAL | Kinds.NUMBER_LITERAL | Kinds.UNIQUE_SYMBOL))
                || ops.generics.isGeneric(key))
            cx.report.error(
                    place,
                    ClassError.INDEX_KEY_LITERAL,
                    "an index signature's key cannot be a literal or generic type; use a mapped type, '{ [K in ...]: ... }'");
        else if (!key.every(ops.keys::isIndexKey))
            cx.report.error(
                    place,
                    ClassError.INDEX_KEY_OF_WRONG_TYPE,
                    "an index signature's key is 'string', 'number', 'symbol' or a template, not " + cx.quoted(key));
    }

    private static List<Member> membersOf(Node declaration) {
        if (declaration instanceof InterfaceDeclaration type) return type.members();
        if (declaration instanceof TypeLiteralNode type) return type.members();
        return declaration instanceof ClassLike type ? type.members() : List.of();
    }

    void duplicateIndexes(Symbol owner) {
        Map<Type, List<Node>> byKey = new LinkedHashMap<>();
        for (Node declaration : owner.declarations()) {
            for (Member member : membersOf(declaration)) {
                if (!(member instanceof IndexSignature index)
                        || index.parameters().size() != 1
                        || member.has(Modifiers.STATIC)) continue;
                TypeNode written = index.parameters().get(0).type();
                for (Type key : written == null
                        ? cx.types.none
                        : cx.declared.type(written).alternatives())
                    byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(member);
            }
        }
        byKey.forEach((key, signatures) -> {
            if (signatures.size() < 2 || key == cx.types.error) return;
            for (Node node : signatures)
                cx.report.error(
                        node,
                        NameError.DUPLICATE_INDEX_SIGNATURE,
                        "there is more than one index signature for " + cx.quoted(key));
        });
    }

    void check(TypeLiteralNode literal) {
        if (literal.members().size() < 2) return;
        duplicates(literal, literal.members());
        if (literal.members().stream().noneMatch(IndexSignature.class::isInstance)) return;
        Symbol owner = cx.program.symbolOf(literal);
        duplicateIndexes(owner);
        againstIndexes(cx.asWritten(literal), owner, false);
    }

    /** Each property, and each narrower index signature, fits the index signatures that cover it. */
    void againstIndexes(Type type, Symbol owner, boolean statics) {
        var indexes = ops.structure.indexes(type);
        if (indexes.isEmpty()) return;
        for (Property property : ops.structure.properties(type)) {
            if (property.has(Property.PROTOTYPE) || property.hasPrivateName()) continue;
            for (var index : indexes) {
                if (!ops.keys.isServedBy(ops.keys.keyOf(property), index.key())) continue;
                Node place = blame(
                        owner,
                        property.site,
                        index.site(),
                        base -> ops.structure.property(base, property.name) != null
                                && ops.structure.index(base, index.key()) != null);
                if (place != null)
                    requireCovered(
                            place,
                            "'" + property.displayName() + "'",
                            ops.unions.presentType(property),
                            index,
                            ClassError.PROPERTY_MISFITS_INDEX);
            }
        }
        for (var narrow : indexes) {
            for (var wide : indexes) {
                cx.types.budget().spend();
                if (narrow.key() == wide.key() || !ops.keys.isServedBy(narrow.key(), wide.key())) continue;
                Node place = blame(
                        owner,
                        narrow.site(),
                        wide.site(),
                        base -> ops.structure.index(base, narrow.key()) != null
                                && ops.structure.index(base, wide.key()) != null);
                if (place != null)
                    requireCovered(
                            place,
                            "a value at a " + cx.quoted(narrow.key()) + " key",
                            narrow.value(),
                            wide,
                            ClassError.INDEX_MISFITS_INDEX);
            }
        }
        ClassLike declaration = owner.declaration(ClassLike.class);
        for (Member member : declaration == null ? List.<Member>of() : declaration.members()) {
            if (member.has(Modifiers.STATIC) != statics
                    || !(Nodes.nameOrSelf(member) instanceof ComputedName name)
                    || cx.declared.names.of(name) != null) continue;
            for (var index : indexes) {
                if (index.site() != null && ops.keys.isServedBy(cx.declared.names.key(name), index.key()))
                    requireCovered(
                            member,
                            Report.quoted(member),
                            cx.declared.typeOf(cx.program.symbolOf(member)),
                            index,
                            ClassError.PROPERTY_MISFITS_INDEX);
            }
        }
    }

    private void requireCovered(
            Node place, String subject, Type value, dev.tenon.types.model.IndexSignature index, TsError problem) {
        if (cx.fits(value, index.value())) return;
        Diagnostic error = cx.mismatch(
                value,
                index.value(),
                Report.place(place),
                problem,
                subject + " is " + cx.quoted(value) + ", but the " + cx.quoted(index.key())
                        + " index signature allows only " + cx.quoted(index.value()));
        cx.report.add(cx.withDeclaration(error, Context.declarationAt(index.site()), "the index signature is here"));
    }

    /** Whichever of two members the owner declares itself; or else an interface that is the first to bring them together. */
    private @Nullable Node blame(Symbol owner, @Nullable Site member, @Nullable Site index, Predicate<Type> hasBoth) {
        for (Site site : Arrays.asList(member, index)) {
            Node node = Context.declarationAt(site);
            if (node != null
                    && (node instanceof Member || node instanceof Parameter)
                    && cx.program.symbolOf(Context.holderOf(node)).equals(owner)) return node;
        }
        if (owner.has(Meaning.CLASS) || !owner.has(Meaning.INTERFACE)) return null;
        return cx.declared.named.blueprint(owner).bases().stream().anyMatch(hasBoth)
                ? null
                : owner.declaration(InterfaceDeclaration.class);
    }
}
