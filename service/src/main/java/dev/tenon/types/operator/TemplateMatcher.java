package dev.tenon.types.operator;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.BIGINT;
import static dev.tenon.types.model.Kinds.INTEGER;
import static dev.tenon.types.model.Kinds.NUMBER;
import static dev.tenon.types.model.Kinds.STRING;
import static dev.tenon.types.model.Kinds.STRING_LIKE;
import static dev.tenon.types.model.Kinds.STRING_LITERAL;
import static dev.tenon.types.model.Kinds.STRING_MAPPING;
import static dev.tenon.types.model.Kinds.TEMPLATE;

import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Numerals;
import dev.tenon.types.model.StringMappingType;
import dev.tenon.types.model.TemplateType;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Matches strings and templates against a template, hole by hole. */
public final class TemplateMatcher {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("-?\\d+");

    private final Operators ops;
    private final Types types;

    TemplateMatcher(Operators ops, Types types) {
        this.ops = ops;
        this.types = types;
    }

    /** Whether the source is within a template or string mapping. */
    public boolean fits(Type source, Type pattern) {
        if (!(pattern instanceof TemplateType template)) return fitsMapping(source, pattern);
        Type[] pieces = split(source, template);
        if (pieces == null) return false;
        for (int i = 0; i < pieces.length; i++) if (!fitsHole(pieces[i], template.holes[i])) return false;
        return true;
    }

    private boolean fitsMapping(Type source, Type target) {
        if (target.is(ANY)) return true;
        if (target.is(STRING | TEMPLATE)) return ops.judge.isAssignable(source, target);
        if (!(target instanceof StringMappingType)) return false;
        Deque<StringMappingType.Mapping> mappings = new ArrayDeque<>();
        Type inner = target;
        while (inner instanceof StringMappingType mapping) {
            mappings.push(mapping.mapping);
            inner = mapping.operand;
        }
        Type mapped = source;
        for (StringMappingType.Mapping mapping : mappings) mapped = ops.templates.mapping(mapping, mapped);
        return mapped == source && fitsMapping(source, inner);
    }

    private boolean fitsHole(Type piece, Type hole) {
        if (hole instanceof IntersectionType parts)
            return parts.allMembers(part -> part == types.emptyLiteral || fitsHole(piece, part));
        if (hole.is(STRING) || ops.judge.isAssignable(piece, hole)) return true;
        if (piece instanceof TemplateType template) {
            return template.holes.length == 1
                    && template.prefix().isEmpty()
                    && template.suffix().isEmpty()
                    && ops.judge.isAssignable(template.holes[0], hole);
        }
        if (!piece.is(STRING_LITERAL)) return false;
        String text = ((LiteralType) piece).text();
        if (hole.is(NUMBER)) return !text.isEmpty() && Double.isFinite(Numerals.parse(text));
        if (hole.is(INTEGER)) return WHOLE_NUMBER.matcher(text).matches();
        if (hole.is(BIGINT)) return Numerals.parseBigInt(text) != null;
        return hole.is(TEMPLATE | STRING_MAPPING) && fits(piece, hole);
    }

    /** The part of a string literal or template that falls in each hole, or null if the texts do not match. */
    public Type @Nullable [] split(Type source, TemplateType target) {
        if (source.is(STRING_LITERAL))
            return new Cursor(List.of(((LiteralType) source).text()), types.none).split(target);
        if (!(source instanceof TemplateType template)) return null;
        if (!template.texts.equals(target.texts)) return new Cursor(template.texts, template.holes).split(target);
        Type[] pieces = Type.copyOf(template.holes);
        for (int i = 0; i < pieces.length; i++) {
            boolean fits = ops.judge.isAssignable(
                    ops.constraints.baseOrSelf(pieces[i]), ops.constraints.baseOrSelf(target.holes[i]));
            if (!fits && !pieces[i].is(ANY | STRING_LIKE))
                pieces[i] = ops.templates.of(List.of("", ""), new Type[] {pieces[i]});
        }
        return pieces;
    }

    /** Whether two templates cannot share a string, by how they start and end. */
    public static boolean areApart(TemplateType a, TemplateType b) {
        return !(a.prefix().startsWith(b.prefix()) || b.prefix().startsWith(a.prefix()))
                || !(a.suffix().endsWith(b.suffix()) || b.suffix().endsWith(a.suffix()));
    }

    /** Walks the source's texts. Each hole takes the shortest stretch before the next text of the target. */
    private final class Cursor {
        private final List<String> texts;
        private final Type[] holes;
        private int segment;
        private int offset;

        Cursor(List<String> texts, Type[] holes) {
            this.texts = new ArrayList<>(texts);
            this.holes = holes;
        }

        Type @Nullable [] split(TemplateType target) {
            int last = holes.length;
            String end = texts.get(last);
            types.budget().spend(1 + end.length() / 64);
            if (!texts.get(0).startsWith(target.prefix()) || !end.endsWith(target.suffix())) return null;
            if (last == 0
                    && end.length() < target.prefix().length() + target.suffix().length()) return null;
            texts.set(last, end.substring(0, end.length() - target.suffix().length()));
            offset = target.prefix().length();
            Type[] pieces = new Type[target.holes.length];
            for (int i = 0; i < pieces.length - 1; i++) {
                Type piece = takeBefore(target.texts.get(i + 1));
                if (piece == null) return null;
                pieces[i] = piece;
            }
            pieces[pieces.length - 1] = take(last, texts.get(last).length());
            return pieces;
        }

        private @Nullable Type takeBefore(String delimiter) {
            if (delimiter.isEmpty()) {
                if (offset < texts.get(segment).length()) return take(segment, offset + 1);
                return segment < holes.length ? take(segment + 1, 0) : null;
            }
            for (int at = segment; at < texts.size(); at++) {
                int found = texts.get(at).indexOf(delimiter, at == segment ? offset : 0);
                if (found < 0) continue;
                Type piece = take(at, found);
                offset += delimiter.length();
                return piece;
            }
            return null;
        }

        private Type take(int toSegment, int toOffset) {
            List<String> taken = new ArrayList<>(texts.subList(segment, toSegment + 1));
            taken.set(taken.size() - 1, texts.get(toSegment).substring(0, toOffset));
            taken.set(0, taken.get(0).substring(offset));
            Type piece = ops.templates.of(taken, Arrays.copyOfRange(holes, segment, toSegment));
            segment = toSegment;
            offset = toOffset;
            return piece;
        }
    }
}
