package dev.tenon.types.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A tuple without its element types. */
public final class TupleShape {
    public final List<Element> elements;
    /** One for each element, empty where it has none; or no labels at all. */
    public final List<String> labels;

    public final boolean readonly;
    /** Whether it is the several results of a Lua function, and not one table. */
    public final boolean valueList;
    /** The fewest values that it holds, taking each variadic element as one. */
    public final int minLength;
    /** The number of elements before the first rest or variadic one. */
    public final int fixedLength;

    private final Set<Element> present = EnumSet.noneOf(Element.class);
    private final int hash;

    public TupleShape(List<Element> elements, List<String> labels, boolean readonly, boolean valueList) {
        this.elements = elements;
        this.labels = allEmpty(labels) ? List.of() : labels;
        this.readonly = readonly;
        this.valueList = valueList;
        int required = 0;
        int fixed = 0;
        int sum = readonly ? 1 : 0;
        for (int i = 0; i < elements.size(); i++) {
            Element element = elements.get(i);
            present.add(element);
            if (element == Element.REQUIRED || element == Element.VARIADIC) required++;
            if (element.isFixed() && fixed == i) fixed++;
            sum = sum * 31 + (element == Element.REQUIRED ? 1 : element.name().hashCode());
        }
        this.minLength = required;
        this.fixedLength = fixed;
        this.hash = sum + this.labels.hashCode();
    }

    public static TupleShape of(List<Element> elements, boolean readonly) {
        return new TupleShape(elements, List.of(), readonly, false);
    }

    private static boolean allEmpty(List<String> labels) {
        for (String label : labels) if (!label.isEmpty()) return false;
        return true;
    }

    public int size() {
        return elements.size();
    }

    public Element at(int index) {
        return elements.get(index);
    }

    public String label(int index) {
        return labels.isEmpty() ? "" : labels.get(index);
    }

    public boolean has(Element element) {
        return present.contains(element);
    }

    /** Whether it has a rest or variadic element. */
    public boolean isOpen() {
        return fixedLength < size();
    }

    /** The number of elements after the last rest or variadic one. */
    public int fixedAtEnd() {
        int count = 0;
        while (count < size() && at(size() - 1 - count).isFixed()) count++;
        return count;
    }

    public TupleShape slice(int from, int to) {
        return new TupleShape(
                List.copyOf(elements.subList(from, to)),
                labels.isEmpty() ? labels : List.copyOf(labels.subList(from, to)),
                false,
                valueList);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TupleShape shape
                && readonly == shape.readonly
                && valueList == shape.valueList
                && elements.equals(shape.elements)
                && labels.equals(shape.labels);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
