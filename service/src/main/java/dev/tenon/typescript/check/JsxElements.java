package dev.tenon.typescript.check;

import dev.tenon.diagnostic.Spelling;
import dev.tenon.source.Span;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Unions;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.config.JsxOptions;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.ModuleError;
import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.errors.TsCode;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.project.ProjectFile;
import dev.tenon.typescript.resolve.Resolution;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.JsxElement;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.StringLiteral;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element is a call of its tag. This finds the signatures that take its props, and checks what the tag makes. */
final class JsxElements extends Part {
    private record Component(Type type, @Nullable Symbol namespace) {}

    private final JsxNamespaces namespaces;
    private final Table<Component, List<Signature>> signatures = types.journal.table();
    private final Table<Node, Boolean> warned = types.journal.table();

    JsxElements(Typer typer, JsxNamespaces namespaces) {
        super(typer);
        this.namespaces = namespaces;
    }

    /** It needs no look at the props, so a component may render what holds the element. */
    Type typeOf(JsxElement element) {
        return Objects.requireNonNullElse(namespaces.type(namespaces.at(element), "Element"), types.any);
    }

    void checkWhole(JsxElement element) {
        checkTranslation(element);
        Signature chosen = typer.calls.signatureOf(element);
        if (!element.isFragment() && chosen != null) checkTag(element, chosen);
        Expression closing = element.closingTag();
        if (closing instanceof StringLiteral name) intrinsicProps(name.value(), name.span(), name);
        else if (closing != null) check(closing);
    }

    /** What the translated element calls must exist. */
    private void checkTranslation(JsxElement element) {
        JsxOptions options = program.options().jsx();
        if (options.mode() == JsxOptions.Mode.NONE)
            refuse(element.opening(), ExpressionError.JSX_NEEDS_OPTION, "JSX needs the option 'jsx'");
        if (element.tag() instanceof StringLiteral tag
                && tag.value().contains(":")
                && !Character.isLowerCase(tag.value().charAt(0))
                && (options.mode() == JsxOptions.Mode.REACT || options.mode().isAutomatic()))
            refuse(tag.span(), ExpressionError.COMPONENT_WITH_NAMESPACE, "a component's name cannot have a namespace");
        String runtime = namespaces.runtime(element);
        if (runtime != null && program.modules.implied(element, runtime) != null) return;
        if (runtime != null) reportRuntime(element, runtime);
        if (options.mode() != JsxOptions.Mode.REACT) return;
        String fragment = namespaces.fragmentFactory(element);
        requireInScope(element, namespaces.factory(element), NameError.FACTORY_NOT_IN_SCOPE);
        if (!element.isFragment()) return;
        if (fragment != null && !fragment.equals("null"))
            requireInScope(element, fragment, NameError.FRAGMENT_NOT_IN_SCOPE);
        boolean byOption = options.factory() != null;
        if (fragment == null && (byOption || element.tree().pragmas().containsKey("jsx")))
            refuse(
                    element.opening(),
                    byOption ? ExpressionError.FRAGMENT_NEEDS_OPTION : ExpressionError.FRAGMENT_NEEDS_PRAGMA,
                    "beside a factory of its own, a fragment needs "
                            + (byOption ? "the option 'jsxFragmentFactory'" : "the pragma '@jsxFrag'"));
    }

    private void reportRuntime(JsxElement element, String runtime) {
        if (warned.get(element.tree().root()) != null) return;
        warned.put(element.tree().root(), true);
        ProjectFile file = program.projectFileOf(element);
        Resolution resolution = file == null ? null : file.implied().get(runtime);
        boolean isUntyped = resolution != null && resolution.path() != null;
        if (isUntyped && !program.has(Flag.NO_IMPLICIT_ANY)) return;
        program.report(TsError.at(
                firstIn(element.tree().root()).opening(),
                isUntyped ? ModuleError.UNTYPED_MODULE : ModuleError.JSX_RUNTIME_MISSING,
                "JSX imports '" + runtime + "', which " + (isUntyped ? "has no types" : "is not in the bundle")));
    }

    private JsxElement firstIn(Node root) {
        Deque<Node> pending = new ArrayDeque<>(List.of(root));
        while (!(pending.peek() instanceof JsxElement)) {
            types.budget().spend();
            List<Node> children = new ArrayList<>();
            pending.pop().forEachChild(children::add);
            for (int i = children.size() - 1; i >= 0; i--) pending.push(children.get(i));
        }
        return (JsxElement) pending.pop();
    }

    private void requireInScope(JsxElement element, String factory, TsError problem) {
        String name = JsxNamespaces.firstName(factory);
        Symbol found = program.names.find(element, name, Meaning.VALUE);
        if (found == null)
            program.report(TsError.at(
                    element.tag().span(),
                    problem,
                    "JSX stands for '" + factory + "', but there is no '" + name + "' here"));
        else program.names.checkUmdUse(element.tag(), found);
    }

    private void refuse(Span place, TsError problem, String message) {
        program.report(TsError.at(place, problem, message));
    }

    /** Each takes the props as its one parameter. Null where any props will do, and empty after an error. */
    @Nullable
    List<Signature> candidates(JsxElement element) {
        if (element.tag() instanceof StringLiteral tag && !element.isFragment()) {
            Type props = intrinsicProps(tag.value(), element.opening(), element);
            return props == null ? null : List.of(taking(props));
        }
        Type type = element.isFragment() ? fragmentType(element) : check(element.tag());
        Type apparent = ops.constraints.apparent(type);
        if (apparent.is(Kinds.ANY) || type.is(Kinds.STRING)) return null;
        Symbol namespace = namespaces.at(element);
        Component component = new Component(type, namespace);
        List<Signature> known = signatures.get(component);
        if (known != null) return known;
        boolean isClass = isClass(apparent);
        List<Signature> own = signaturesOf(type, element);
        if (own.isEmpty()) {
            if (!apparent.is(Kinds.UNION)
                    && relation.isAssignable(type, ops.globals.function())
                    && !type.is(Kinds.NEVER)) return null;
            refuse(
                    element.tag().span(),
                    ExpressionError.TAG_NOT_CALLABLE,
                    Syntax.describe(element.tag()) + " is no component, but " + quoted(type));
            return List.of();
        }
        List<Signature> adapted =
                own.stream().map(each -> adapted(each, isClass, component)).toList();
        if (!isClass || own.stream().allMatch(each -> propsOfInstance(each, namespace) != null))
            return type.includes(Kinds.STRING_LIKE) ? adapted : signatures.put(component, adapted);
        if (!element.props().attributes().isEmpty())
            refuse(
                    element.opening(),
                    ExpressionError.CLASS_WITHOUT_PROPS,
                    "this class takes no attributes, since its instances have no '"
                            + namespaces.markedName(namespace, "ElementAttributesProperty") + "'");
        return adapted;
    }

    private boolean isClass(Type apparent) {
        return !ops.structure.signatures(apparent, true).isEmpty();
    }

    /** Only a classic factory is given a component for a fragment, which its children must then suit. */
    private Type fragmentType(JsxElement element) {
        JsxOptions options = program.options().jsx();
        String named = namespaces.fragmentFactory(element);
        if ((options.mode() != JsxOptions.Mode.REACT && options.fragmentFactory() == null) || "null".equals(named))
            return types.any;
        Symbol holder = program.names.find(
                element, JsxNamespaces.firstName(named != null ? named : namespaces.factory(element)), Meaning.VALUE);
        if (holder == null) return types.any;
        Type whole = declared.typeOf(holder);
        return holder.name().equals("Fragment")
                ? whole
                : Objects.requireNonNullElse(ops.structure.propertyType(whole, "Fragment"), types.any);
    }

    private List<Signature> signaturesOf(Type type, JsxElement element) {
        if (type.is(Kinds.STRING)) return List.of(taking(types.any));
        if (type.is(Kinds.STRING_LITERAL)) {
            Type props = intrinsicProps(((LiteralType) type).text(), element.opening(), element, false);
            return props == types.error ? List.of() : List.of(taking(Objects.requireNonNullElse(props, types.any)));
        }
        Type apparent = ops.constraints.apparent(type);
        List<Signature> found = ops.structure.signatures(apparent, isClass(apparent));
        Type choices = ops.constraints.baseOrSelf(type);
        if (!found.isEmpty() || !choices.is(Kinds.UNION))
            return choices.is(Kinds.STRING_LITERAL | Kinds.STRING) ? signaturesOf(choices, element) : found;
        List<Type> functions = new ArrayList<>();
        for (Type member : choices.alternatives()) {
            List<Signature> own = signaturesOf(member, element).stream()
                    .map(each -> types.signature()
                            .copying(each)
                            .flags(each.flags & ~(Signature.CONSTRUCTS | Signature.ABSTRACT_CONSTRUCTOR))
                            .build())
                    .toList();
            if (own.isEmpty()) return own;
            functions.add(types.shape(
                    null, Traits.FUNCTION, types.noParameters, null, Lazy.of(Members.ofSignatures(own, false))));
        }
        return ops.structure.signatures(ops.unions.of(functions, Unions.Reduction.NONE), false);
    }

    private Signature taking(Type props) {
        return types.signature()
                .parameters(List.of(dev.tenon.types.model.Parameter.of("props", props)), 1, false)
                .result(Lazy.of(types.any))
                .build();
    }

    private @Nullable Type intrinsicProps(String tag, Span place, Node scope) {
        Type props = intrinsicProps(tag, place, scope, true);
        return props == types.error ? null : props;
    }

    /** Null where no intrinsic element is declared, and the error type where this one is not. */
    private @Nullable Type intrinsicProps(String tag, Span place, Node scope, boolean isWritten) {
        Type all = namespaces.type(namespaces.at(scope), "IntrinsicElements");
        if (all == null) {
            if (isWritten && program.has(Flag.NO_IMPLICIT_ANY))
                program.report(TsError.at(
                        place,
                        TypeError.UNTYPED_ELEMENT,
                        "'<" + tag + ">' has no type, since nothing declares 'JSX.IntrinsicElements'"));
            return null;
        }
        Type props = all.is(Kinds.ANY) ? types.any : ops.structure.propertyOrIndexType(all, tag);
        if (props != null) return props;
        String nearest = program.isFull()
                ? null
                : Spelling.nearest(
                        tag,
                        ops.structure.properties(all).stream()
                                .map(each -> each.name)
                                .toList());
        program.report(TsError.at(
                place,
                ExpressionError.UNKNOWN_PROPERTY,
                "there is no element '<" + tag + ">'"
                        + (nearest == null ? "" : "; did you mean '<" + nearest + ">'?")));
        return types.error;
    }

    private Signature adapted(Signature signature, boolean isClass, Component component) {
        Lazy<Type> props = types.journal.lazy(() -> propsOf(signature, isClass, component));
        Span declaration = signature.parameters.isEmpty()
                ? null
                : signature.parameters.get(0).span();
        return types.signature()
                .copying(signature)
                .receiver(null)
                .predicate(null)
                .parameters(List.of(new dev.tenon.types.model.Parameter("props", props, declaration)), 1, false)
                .build();
    }

    /** The library has its say, as on default props, and adds the attributes that every component takes. */
    private Type propsOf(Signature signature, boolean isClass, Component component) {
        Symbol namespace = component.namespace;
        Type own = isClass ? propsOfInstance(signature, namespace) : firstParameter(signature);
        if (own == null) return types.unknown;
        Type managed = Objects.requireNonNullElse(
                namespaces.type(namespace, "LibraryManagedAttributes", component.type, own), own);
        Type ofClasses =
                isClass ? namespaces.type(namespace, "IntrinsicClassAttributes", signature.resultType()) : null;
        return ops.intersections.of(Stream.of(namespaces.type(namespace, "IntrinsicAttributes"), ofClasses, managed)
                .filter(Objects::nonNull)
                .toList());
    }

    private Type firstParameter(Signature signature) {
        return signature.parameters.isEmpty() ? types.unknown : ops.signatures.typeAt(signature, 0);
    }

    /** One of several classes must be given what each of them takes. */
    private @Nullable Type propsOfInstance(Signature signature, @Nullable Symbol namespace) {
        String name = namespaces.markedName(namespace, "ElementAttributesProperty");
        if (name == null) return firstParameter(signature);
        Type instance = signature.resultType();
        if (name.isEmpty() || instance.is(Kinds.ANY)) return instance;
        List<Type> each = new ArrayList<>();
        for (Type member : instance.alternatives()) {
            Type props = ops.structure.propertyType(member, name);
            if (props == null) return null;
            each.add(props);
        }
        return ops.intersections.of(each);
    }

    /** {@code JSX.ElementType} says what a tag may be. Without it, what the tag makes must be an element, or an instance of the base class. */
    private void checkTag(JsxElement element, Signature chosen) {
        Symbol namespace = namespaces.at(element);
        Expression tag = element.tag();
        Type given = check(tag);
        Type wanted = namespaces.type(namespace, "ElementType");
        if (wanted == null) {
            if (tag instanceof StringLiteral) return;
            Type apparent = ops.constraints.apparent(given);
            Type rendered = namespaces.type(namespace, "Element");
            Type result = rendered == null ? null : ops.union(rendered, types.nullType);
            Type instance = namespaces.type(namespace, "ElementClass");
            if (isClass(apparent)) wanted = instance;
            else if (ops.structure.hasSignatures(apparent)) wanted = result;
            else wanted = result == null || instance == null ? null : ops.union(result, instance);
            given = chosen.resultType();
        }
        if (wanted == null) return;
        Situation situation = Situation.of(
                TsCode.INVALID_JSX, CallSite.of(element).described() + " is no component that JSX can render");
        typer.checkAssignable(given, wanted, tag, situation, ExpressionError.NOT_A_COMPONENT);
    }
}
