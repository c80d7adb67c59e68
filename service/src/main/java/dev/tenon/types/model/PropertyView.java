package dev.tenon.types.model;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Many properties that are inherited or instantiated from others. One can be found without the rest, which are listed only
 * when something walks them. Most uses of an element of the DOM need one of its hundreds.
 */
public abstract class PropertyView extends AbstractList<Property> implements RandomAccess {
    /** Through more views than this, a property's type is resolved before it is passed on, so that it is seldom copied. */
    private static final int DEEP = 64;

    private static final int NAME_BITS = 1 << 15;

    final Types types;
    /** True only if some property is not optional. */
    final boolean hasRequired;

    private final int flagsWithin;
    private final int depth;
    /** In a deep view, a bit for the hash of each name, so that a missing one is not looked for in every layer. */
    private final @Nullable BitSet names;

    private final Lazy<List<Property>> all;

    private PropertyView(Types types, List<Members> sources, boolean hasRequired) {
        this.types = types;
        this.hasRequired = hasRequired;
        int flags = 0;
        int deepest = 0;
        for (Members source : sources) {
            flags |= flagsWithin(source.properties);
            if (source.properties instanceof PropertyView view) deepest = Math.max(deepest, view.depth);
        }
        this.flagsWithin = flags;
        this.depth = deepest + 1;
        this.names = depth > DEEP ? namesOf(types, sources) : null;
        this.all = types.journal.lazy(this::listAndCharge);
        types.budget().retain(300);
    }

    /** The first layer's properties, then those of each later one that are passed on and whose names are still free. */
    public static List<Property> layering(Types types, List<Members> layers, Predicate<Property> isPassedOn) {
        if (layers.size() == 1) return layers.get(0).properties;
        PropertyView view = new Layered(types, layers, isPassedOn);
        return layers.stream().anyMatch(Members::isWide) ? view : view.listAndCharge();
    }

    /** Each property after a change that keeps its name and flags. */
    public static List<Property> mapping(Types types, Members members, UnaryOperator<Property> change) {
        return new Mapped(types, members, change);
    }

    static int flagsWithin(List<Property> properties) {
        if (properties instanceof PropertyView view) return view.flagsWithin;
        int flags = 0;
        for (int i = 0; i < properties.size(); i++) flags |= properties.get(i).flags;
        return flags;
    }

    private static boolean hasRequired(Members members) {
        return members.properties instanceof PropertyView view ? view.hasRequired : !members.areAllOptional();
    }

    private static BitSet namesOf(Types types, List<Members> sources) {
        if (sources.size() == 1 && sources.get(0).properties instanceof PropertyView only && only.names != null)
            return only.names;
        types.budget().retain(NAME_BITS / 8);
        BitSet bits = new BitSet(NAME_BITS);
        for (Members source : sources) {
            if (source.properties instanceof PropertyView view && view.names != null) bits.or(view.names);
            else source.properties.forEach(property -> bits.set(bitOf(property.name)));
        }
        return bits;
    }

    private static int bitOf(String name) {
        return ((name.hashCode() * 0x9E3779B1) >>> 8) % NAME_BITS;
    }

    final @Nullable Property find(String name) {
        return names == null || names.get(bitOf(name)) ? search(name) : null;
    }

    abstract @Nullable Property search(String name);

    abstract List<Property> list();

    final boolean isDeep() {
        return depth > DEEP;
    }

    private List<Property> listAndCharge() {
        types.budget().enter();
        List<Property> listed = list();
        types.budget().leave();
        types.budget().spend(listed.size() / 4);
        types.budget().retain(8L * listed.size());
        return listed;
    }

    @Override
    public final Property get(int index) {
        return all.get().get(index);
    }

    @Override
    public final int size() {
        return all.get().size();
    }

    @Override
    public final boolean isEmpty() {
        return false;
    }

    @Override
    public final Iterator<Property> iterator() {
        return all.get().iterator();
    }

    private static final class Layered extends PropertyView {
        private final List<Members> layers;
        private final Predicate<Property> isPassedOn;

        Layered(Types types, List<Members> layers, Predicate<Property> isPassedOn) {
            super(types, layers, PropertyView.hasRequired(layers.get(0)));
            this.layers = layers;
            this.isPassedOn = isPassedOn;
        }

        @Override
        @Nullable
        Property search(String name) {
            Property found = layers.get(0).property(name);
            for (int i = 1; found == null && i < layers.size(); i++) {
                types.budget().enter();
                found = layers.get(i).property(name);
                types.budget().leave();
                if (found != null && !isPassedOn.test(found)) found = null;
            }
            return found;
        }

        @Override
        List<Property> list() {
            List<Property> listed = new ArrayList<>(layers.get(0).properties);
            for (int i = 1; i < layers.size(); i++) {
                for (Property property : layers.get(i).properties)
                    if (isPassedOn.test(property) && !isHidden(property.name, i)) listed.add(property);
                types.budget().spend((long) (i - 1) * layers.get(i).properties.size());
            }
            return listed;
        }

        private boolean isHidden(String name, int layer) {
            for (int i = 0; i < layer; i++) if (layers.get(i).property(name) != null) return true;
            return false;
        }
    }

    private static final class Mapped extends PropertyView {
        private final Members members;
        private final UnaryOperator<Property> change;
        private final Table<Property, Property> changed;

        Mapped(Types types, Members members, UnaryOperator<Property> change) {
            super(types, List.of(members), PropertyView.hasRequired(members));
            this.members = members;
            this.change = change;
            this.changed = types.journal.table();
        }

        @Override
        @Nullable
        Property search(String name) {
            Property found = members.property(name);
            return found == null ? null : changed(found);
        }

        private Property changed(Property original) {
            if (isDeep() && !original.read.isRunning()) original.type();
            Property known = changed.get(original);
            if (known != null) return known;
            Property result = change.apply(original);
            if (result.equals(original)) return result;
            types.budget().retain(150);
            return changed.put(original, result);
        }

        @Override
        List<Property> list() {
            List<Property> listed = new ArrayList<>(members.properties.size());
            for (Property property : members.properties) listed.add(changed(property));
            return listed;
        }
    }
}
