package dev.tenon.typescript.validate;

import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.config.Target;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.ModuleError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.project.ProjectFile;
import dev.tenon.typescript.resolve.Resolution;
import dev.tenon.typescript.syntax.BigIntLiteral;
import dev.tenon.typescript.syntax.ExportDeclaration;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.ForOfStatement;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.ObjectPattern;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.RegexLiteral;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.VariableStatement;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Syntax that is newer than the option {@code target}: what cannot be translated, and what needs a helper from tslib. */
final class TargetGrammar {
    private static final Map<Character, Target> REGEX_FLAGS = new TreeMap<>(
            Map.of('u', Target.ES2015, 'y', Target.ES2015, 's', Target.ES2018, 'd', Target.ES2022, 'v', Target.ES2024));
    private static final Pattern NAMED_GROUP = Pattern.compile("(?<!\\\\)\\(\\?<[\\p{L}_$][\\w$]*+>");

    private final Report report;
    private final Program program;
    private final Target target;
    private boolean lacksHelpers;

    TargetGrammar(Report report, Program program, SourceFileNode root) {
        this.report = report;
        this.program = program;
        target = program.options().target();
        ProjectFile file = program.projectFileOf(root);
        Resolution helpers = file == null ? null : file.implied().get("tslib");
        lacksHelpers = helpers != null
                && helpers.path() == null
                && root.tree().isModule()
                && program.modules.implied(root, "tslib") == null;
    }

    void check(Node node) {
        if (target == Target.ESNEXT && !lacksHelpers) return;
        if (node.isAmbient()) return;
        if (node instanceof BigIntLiteral && !(node.parent() instanceof TypeNode))
            require(Target.ES2020, node, ExpressionError.BIGINT_NEEDS_TARGET, "a bigint literal");
        else if (node instanceof RegexLiteral) regex(node);
        else if (node instanceof PrivateName && node.parent() instanceof Member)
            require(Target.ES2015, node, ExpressionError.PRIVATE_NAME_NEEDS_TARGET, "a '#' member");
        else if (node instanceof PropertyDeclaration && node.has(Modifiers.ACCESSOR))
            require(Target.ES2015, node, ExpressionError.ACCESSOR_NEEDS_TARGET, "an 'accessor' property");
        if (!lacksHelpers || !needsHelper(node)) return;
        lacksHelpers = false;
        report.error(
                node,
                ModuleError.HELPERS_MISSING,
                "with 'importHelpers' this is translated to a call into 'tslib', which is not in the bundle");
    }

    private void regex(Node literal) {
        String text = literal.span().text();
        String flags = text.substring(text.lastIndexOf('/'));
        REGEX_FLAGS.forEach((flag, first) -> {
            if (flags.indexOf(flag) >= 0)
                require(first, literal, ExpressionError.REGEX_FLAG_NEEDS_TARGET, "the flag '" + flag + "'");
        });
        if (NAMED_GROUP.matcher(text).find())
            require(Target.ES2018, literal, ExpressionError.NAMED_GROUP_NEEDS_TARGET, "a named group");
    }

    private void require(Target first, Node node, TsError problem, String what) {
        if (target.isBefore(first))
            report.error(
                    node,
                    problem,
                    what + " needs 'target' to be " + first.name().toLowerCase(Locale.ROOT) + " or later");
    }

    private boolean needsHelper(Node node) {
        if (node instanceof FunctionLike function && function.isAsync())
            return target.isBefore(function.isGenerator() ? Target.ES2018 : Target.ES2017);
        return switch (node.kind()) {
            case DECORATOR -> program.has(Flag.EXPERIMENTAL_DECORATORS) || target != Target.ESNEXT;
            case FOR_OF_STATEMENT -> ((ForOfStatement) node).isAwait() && target.isBefore(Target.ES2018);
            case BINDING_ELEMENT ->
                node.has(Modifiers.REST) && node.parent() instanceof ObjectPattern && target.isBefore(Target.ES2018);
            case PRIVATE_NAME -> node.parent() instanceof Expression && target.isBefore(Target.ES2022);
            case VARIABLE_STATEMENT ->
                VariableGrammar.isUsing(((VariableStatement) node).variableKind()) && target != Target.ESNEXT;
            case SPREAD_ASSIGNMENT -> target == Target.ES5;
            case HERITAGE_TYPE -> target == Target.ES5 && ClassRules.isSuperclass((HeritageType) node);
            case EXPORT_DECLARATION ->
                ((ExportDeclaration) node).star() && !((ExportDeclaration) node).typeOnly() && isCommonJs(node);
            default -> false;
        };
    }

    private boolean isCommonJs(Node node) {
        ProjectFile file = program.projectFileOf(node);
        return file != null && file.isCommonJs();
    }
}
