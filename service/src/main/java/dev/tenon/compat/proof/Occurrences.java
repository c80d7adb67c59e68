package dev.tenon.compat.proof;

import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.operator.Operators;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Finds where a generic declaration hands out or takes in values of one of its type parameters. */
public final class Occurrences {
    private static final int MOST_MOVES = 5;
    private static final int MOST_PARTS = 600;

    private static final List<Route> HANDED_OUT = List.of(new Route(List.of(), false));

    private final Operators ops;
    private final Predicate<Site> isStandard;
    private final Map<List<Type>, List<Route>> known = new HashMap<>();

    public Occurrences(Operators ops, Predicate<Site> isStandard) {
        this.ops = ops;
        this.isStandard = isStandard;
    }

    /** @param flipped whether the values there travel against the value that the route starts from, as arguments do */
    public record Route(List<Move> moves, boolean flipped) {}

    private record Visit(Type type, Route route) {
        Visit next(Type part, Move move) {
            List<Move> moves = new ArrayList<>(route.moves);
            moves.add(move);
            return new Visit(part, new Route(moves, route.flipped != (move.way() == Way.PARAMETER)));
        }
    }

    /** The shortest route in each direction, where a bounded search finds one. */
    public List<Route> of(Type declared, TypeParameter parameter) {
        List<Type> key = List.of(declared, parameter);
        List<Route> routes = known.get(key);
        if (routes == null) {
            // A declaration that mentions itself adds no route by that.
            known.put(key, List.of());
            ops.types.budget().enter();
            routes = search(new Visit(declared, new Route(List.of(), false)), parameter);
            ops.types.budget().leave();
            known.put(key, routes);
        }
        return routes;
    }

    private List<Route> search(Visit start, TypeParameter parameter) {
        Map<Boolean, Route> found = new TreeMap<>();
        Set<List<Object>> seen = new HashSet<>();
        Deque<Visit> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty() && found.size() < 2 && seen.size() < MOST_PARTS) {
            Visit visit = pending.remove();
            ops.types.budget().spend();
            if (visit.type == parameter) found.putIfAbsent(visit.route.flipped, visit.route);
            else if (visit.type.has(Traits.VARIABLE)
                    && visit.route.moves.size() < MOST_MOVES
                    && seen.add(List.of(visit.type, visit.route.flipped)))
                Limited.attempt(ops.types.budget(), () -> {
                    addParts(visit, pending);
                    return true;
                });
        }
        return List.copyOf(found.values());
    }

    private void addParts(Visit visit, Deque<Visit> parts) {
        Type type = visit.type;
        if (type instanceof CompositeType composite) {
            for (Type member : composite.members) parts.addFirst(new Visit(member, visit.route));
        } else if (type instanceof ReferenceType reference && ops.tuples.isArrayOrTuple(type)) {
            for (int i = 0; i < reference.arguments().length; i++)
                parts.add(visit.next(
                        reference.arguments()[i], Move.at(Way.ELEMENT, reference.isTuple() ? i : Move.NOWHERE)));
        } else if (type instanceof ReferenceType reference && !visit.route.moves.isEmpty()) {
            addArguments(visit, reference, parts);
        } else if (type.is(Kinds.OBJECT) && !ops.generics.isGenericMapped(type)) {
            addMembers(visit, parts);
        }
    }

    /** The declaration says which way its arguments travel, so the instance need not be made. */
    private void addArguments(Visit visit, ReferenceType instance, Deque<Visit> parts) {
        Blueprint declaration = instance.blueprint;
        for (int i = 0; i < instance.arguments().length; i++) {
            if (!instance.arguments()[i].has(Traits.VARIABLE)) continue;
            Visit inside = visit.next(instance.arguments()[i], Move.at(Way.TYPE_ARGUMENT, i));
            List<Route> routes =
                    isStandard.test(declaration.site) ? HANDED_OUT : of(declaration.type(), declaration.parameters[i]);
            for (Route route : routes)
                parts.add(new Visit(inside.type, new Route(inside.route.moves, inside.route.flipped != route.flipped)));
        }
    }

    private void addMembers(Visit visit, Deque<Visit> parts) {
        for (Property property : ops.structure.properties(visit.type)) {
            if (!property.has(Property.HIDDEN) && !property.hasSpecialName())
                parts.add(visit.next(property.type(), Move.to(Way.PROPERTY, property)));
        }
        for (IndexSignature index : ops.structure.indexes(visit.type))
            parts.add(visit.next(index.value(), Move.of(Way.ENTRY)));
        for (Signature call : ops.structure.signatures(visit.type, false)) {
            parts.add(visit.next(call.resultType(), Move.into(Way.RESULT, call, Move.NOWHERE)));
            for (int i = 0; i < call.parameters.size(); i++)
                parts.add(visit.next(ops.signatures.typeAt(call, i), Move.into(Way.PARAMETER, call, i)));
        }
    }
}
