package dev.tenon.typescript.validate;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.errors.ClassError;
import dev.tenon.typescript.syntax.InterfaceDeclaration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** An interface fits each of its bases, and they agree with each other. */
final class InterfaceRules {
    private record Inherited(Property property, Type base) {}

    private final Context cx;
    private final MemberRules members;

    InterfaceRules(Context context, MemberRules members) {
        cx = context;
        this.members = members;
    }

    void check(InterfaceDeclaration node) {
        if (node.members().size() > 1) members.duplicates(node, node.members());
        Symbol symbol = cx.program.symbolOf(node);
        if (!symbol.has(Meaning.INTERFACE) || !cx.isFirst(this, symbol)) return;
        members.duplicateIndexes(symbol);
        Blueprint blueprint = cx.declared.named.blueprint(symbol);
        // What is added to a library interface is not held against the library's own members.
        if (cx.program.isInLibrary(symbol.declarations().get(0)) || !basesAgree(node, blueprint)) return;
        Type self = cx.withThisOf(blueprint, blueprint.type());
        for (Type base : blueprint.bases()) {
            if (blueprint.bases().size() == 1
                    && cx.overridesFit(self, blueprint.ownMembers(), cx.withThisOf(blueprint, base))) break;
            cx.require(
                    self,
                    cx.withThisOf(blueprint, base),
                    node,
                    ClassError.INTERFACE_MISFITS_BASE,
                    () -> Report.quoted(node) + " does not fit " + cx.quoted(base) + ", which it extends");
        }
        members.againstIndexes(blueprint.type(), symbol, false);
    }

    private boolean basesAgree(InterfaceDeclaration node, Blueprint blueprint) {
        if (blueprint.bases().size() < 2) return true;
        Map<String, Inherited> seen = new HashMap<>();
        for (Type base : blueprint.bases()) {
            for (Property property : cx.ops.structure.properties(cx.withThisOf(blueprint, base))) {
                cx.types.budget().spend();
                Inherited earlier = blueprint.ownMembers().property(property.name) != null
                        ? null
                        : seen.putIfAbsent(property.name, new Inherited(property, base));
                if (earlier == null || areIdentical(earlier.property, property)) continue;
                Diagnostic error = Report.of(
                        node,
                        ClassError.BASES_DISAGREE,
                        Report.quoted(node) + " cannot extend both " + cx.quoted(earlier.base) + " and "
                                + cx.quoted(base) + ", which differ in '" + property.displayName() + "'");
                for (Property one : List.of(earlier.property, property))
                    error = cx.withDeclaration(
                            error, Context.declarationAt(one.site), "here it is " + cx.quoted(one.type()));
                cx.report.add(error);
                return false;
            }
        }
        return true;
    }

    private boolean areIdentical(Property a, Property b) {
        if (((a.flags ^ b.flags) & (Property.HIDDEN | Property.OPTIONAL | Property.READONLY)) != 0) return false;
        return (!a.has(Property.HIDDEN) || Objects.equals(a.site, b.site))
                && cx.relation.isIdentical(a.type(), b.type());
    }
}
