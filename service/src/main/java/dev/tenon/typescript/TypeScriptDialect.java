package dev.tenon.typescript;

import dev.tenon.types.model.Dialect;
import dev.tenon.types.model.IntrinsicType;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Intersections;

/** What the type engine asks about TypeScript and JavaScript. */
final class TypeScriptDialect {
    static final Dialect POLICIES = new Dialect(
            new Truth(), new Nil(), new Numbers(), new Sequences(), new Members(), new Functions(), new Typing());

    private TypeScriptDialect() {}

    private static final class Truth implements Dialect.Truth {
        @Override
        public boolean isFalsy(Object constant) {
            return constant instanceof Number number ? number.doubleValue() == 0 : constant.equals("");
        }
    }

    private static final class Nil implements Dialect.Nil {
        @Override
        public boolean absorbsVoid() {
            return false;
        }

        @Override
        public String text(IntrinsicType absent) {
            return absent.name;
        }
    }

    private static final class Numbers implements Dialect.Numbers {
        @Override
        public Type literal(Types types, double value) {
            return types.numberLiteral(value);
        }

        @Override
        public boolean fitEnums() {
            return true;
        }

        @Override
        public boolean areStringKeys() {
            return true;
        }
    }

    private static final class Sequences implements Dialect.Sequences {
        @Override
        public int firstIndex() {
            return 0;
        }

        @Override
        public boolean areObjects() {
            return true;
        }

        @Override
        public boolean stayReadonly() {
            return true;
        }
    }

    private static final class Members implements Dialect.Members {
        @Override
        public boolean areApparent() {
            return true;
        }

        @Override
        public boolean areTableEntries() {
            return false;
        }

        @Override
        public boolean readAsNilWhenAbsent() {
            return false;
        }

        @Override
        public boolean mustOverlap() {
            return true;
        }

        @Override
        public boolean splitDiscriminants() {
            return true;
        }

        @Override
        public Type otherKeys(Types types) {
            return types.symbol;
        }
    }

    private static final class Functions implements Dialect.Functions {
        @Override
        public boolean haveBivariantMethods() {
            return true;
        }

        @Override
        public boolean takeSelf() {
            return false;
        }

        @Override
        public boolean giveValueLists() {
            return false;
        }
    }

    private static final class Typing implements Dialect.Typing {
        @Override
        public boolean isGradual() {
            return false;
        }

        @Override
        public boolean widensArguments() {
            return false;
        }

        @Override
        public int mostTemplateMembers() {
            return Intersections.MOST_COMBINATIONS - 1;
        }

        @Override
        public boolean importsByMeaning() {
            return true;
        }
    }
}
