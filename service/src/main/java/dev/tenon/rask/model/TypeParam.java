package dev.tenon.rask.model;

import java.util.ArrayList;
import java.util.List;

/** A type parameter, or the {@code Self} of a trait. It is the same type only as itself. */
public final class TypeParam extends Type {
    public final String name;

    /** Its place among the parameters in scope where it is declared. */
    public final int index;

    public final List<Type> bounds = new ArrayList<>(0);

    /** How many of the first bounds repeat those of the type being extended, which every value of that type meets. */
    public int inheritedBounds;

    public TypeParam(String name, int index) {
        super(Kind.PARAM);
        this.name = name;
        this.index = index;
    }

    @Override
    public Object head() {
        return this;
    }
}
