package dev.tenon.types.operator;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.BIGINT;
import static dev.tenon.types.model.Kinds.INTEGER;
import static dev.tenon.types.model.Kinds.LITERAL;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.NUMBER;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.STRING;
import static dev.tenon.types.model.Kinds.STRING_LITERAL;
import static dev.tenon.types.model.Kinds.STRING_MAPPING;
import static dev.tenon.types.model.Kinds.UNION;

import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.IntrinsicType;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.StringMappingType;
import dev.tenon.types.model.StringMappingType.Mapping;
import dev.tenon.types.model.TemplateType;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** Builds template literal types and the intrinsic string types. */
public final class Templates {

    private final Operators ops;
    private final Types types;
    private final Type numericString;

    Templates(Operators ops, Types types) {
        this.ops = ops;
        this.types = types;
        this.numericString = types.template(List.of("", ""), new Type[] {types.number});
    }

    /** {@code `${number}`}. */
    public Type numericString() {
        return numericString;
    }

    /** Whether it is a template or string mapping with nothing abstract in it: a set of strings. */
    public static boolean isPattern(Type type) {
        if (type instanceof StringMappingType mapping) return isPlaceholder(mapping.operand);
        if (!(type instanceof TemplateType template)) return false;
        for (Type hole : template.holes) if (!isPlaceholder(hole)) return false;
        return true;
    }

    private static boolean isPlaceholder(Type type) {
        if (type instanceof IntersectionType parts) {
            Predicate<Type> text = part -> part.is(LITERAL | NULLISH) || isPlaceholder(part);
            return parts.anyMember(text) && parts.allMembers(part -> part.is(OBJECT) || text.test(part));
        }
        return type.is(ANY | STRING | NUMBER | INTEGER | BIGINT) || isPattern(type);
    }

    /** There is one more text than holes. Unions in holes multiply out. */
    public Type of(List<String> texts, Type[] holes) {
        List<Type> choices = Arrays.asList(holes);
        if (choices.stream().noneMatch(hole -> hole.is(UNION | NEVER))) return single(texts, choices);
        if (Intersections.countCombinations(choices, types.dialect.typing().mostTemplateMembers()) == 0)
            return types.never;
        List<Type> results = new ArrayList<>();
        ops.intersections.forEachCombination(choices, picked -> results.add(single(texts, picked)));
        return ops.unions.of(results);
    }

    private Type single(List<String> texts, List<Type> holes) {
        if (holes.contains(types.wildcard)) return types.wildcard;
        Joiner joined = new Joiner(texts.get(0));
        if (!joined.add(texts, holes)) return types.string;
        if (joined.holes.isEmpty()) return types.stringLiteral(joined.takeText());
        joined.texts.add(joined.takeText());
        if (joined.texts.stream().allMatch(String::isEmpty)) {
            if (joined.holes.stream().allMatch(hole -> hole.is(STRING))) return types.string;
            if (joined.holes.size() == 1 && isPattern(joined.holes.get(0))) return joined.holes.get(0);
        }
        return types.template(joined.texts, joined.holes.toArray(types.none));
    }

    private final class Joiner {
        final List<String> texts = new ArrayList<>();
        final List<Type> holes = new ArrayList<>();
        private final StringBuilder text;

        Joiner(String start) {
            this.text = new StringBuilder(start);
        }

        /** False if a hole is of a type that says nothing of its text. */
        boolean add(List<String> between, List<Type> parts) {
            for (int i = 0; i < parts.size(); i++) {
                Type part = parts.get(i);
                types.budget().retain(16);
                if (part.is(LITERAL)) {
                    append(((LiteralType) part).text());
                } else if (part.is(NULLISH)) {
                    append(types.dialect.nil().text((IntrinsicType) part));
                } else if (part instanceof TemplateType inner) {
                    append(inner.prefix());
                    if (!add(inner.texts, Arrays.asList(inner.holes))) return false;
                } else if (ops.generics.isGenericIndex(part) || isPlaceholder(part)) {
                    holes.add(part);
                    texts.add(takeText());
                } else {
                    return false;
                }
                append(between.get(i + 1));
            }
            return true;
        }

        private void append(String more) {
            types.budget().retain(more.length());
            text.append(more);
        }

        String takeText() {
            String taken = text.toString();
            text.setLength(0);
            return taken;
        }
    }

    public Type mapping(Mapping mapping, Type operand) {
        if (operand.is(UNION | NEVER)) return ops.unions.map(operand, member -> mapping(mapping, member));
        if (operand.is(STRING_LITERAL)) return types.stringLiteral(mapping.apply(((LiteralType) operand).text()));
        if (operand instanceof TemplateType template) return overTemplate(mapping, template);
        if (operand instanceof StringMappingType inner && inner.mapping == mapping) return operand;
        if (operand == types.wildcard
                || operand == types.error
                || (operand.is(ANY | STRING) && types.dialect.typing().isGradual())) return operand;
        if (operand.is(ANY | STRING | STRING_MAPPING) || ops.generics.isGenericIndex(operand))
            return types.stringMapping(mapping, operand);
        return isPlaceholder(operand)
                ? types.stringMapping(mapping, types.template(List.of("", ""), new Type[] {operand}))
                : operand;
    }

    private Type overTemplate(Mapping mapping, TemplateType template) {
        List<String> texts = new ArrayList<>(template.texts);
        Type[] holes = Type.copyOf(template.holes);
        if (!mapping.changesOnlyFirst()) {
            texts.replaceAll(mapping::apply);
            Arrays.setAll(holes, i -> mapping(mapping, holes[i]));
        } else if (template.prefix().isEmpty()) {
            holes[0] = mapping(mapping, holes[0]);
        } else {
            texts.set(0, mapping.apply(template.prefix()));
        }
        return of(texts, holes);
    }
}
