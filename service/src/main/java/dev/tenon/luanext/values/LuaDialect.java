package dev.tenon.luanext.values;

import dev.tenon.types.model.Dialect;
import dev.tenon.types.model.IntrinsicType;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;

/** What the type engine asks about Lua and LuaNext. */
public final class LuaDialect {
    public static final Dialect POLICIES = new Dialect(
            new Truth(), new Nil(), new Numbers(), new Sequences(), new Members(), new Functions(), new Typing());

    private LuaDialect() {}

    private static final class Truth implements Dialect.Truth {
        @Override
        public boolean isFalsy(Object constant) {
            return false;
        }
    }

    private static final class Nil implements Dialect.Nil {
        @Override
        public boolean absorbsVoid() {
            return true;
        }

        @Override
        public String text(IntrinsicType absent) {
            return "nil";
        }
    }

    private static final class Numbers implements Dialect.Numbers {
        @Override
        public Type literal(Types types, double value) {
            return value == Math.rint(value) ? types.integerLiteral((long) value) : types.numberLiteral(value);
        }

        @Override
        public boolean fitEnums() {
            return false;
        }

        @Override
        public boolean areStringKeys() {
            return false;
        }
    }

    private static final class Sequences implements Dialect.Sequences {
        @Override
        public int firstIndex() {
            return 1;
        }

        @Override
        public boolean areObjects() {
            return false;
        }

        @Override
        public boolean stayReadonly() {
            return false;
        }
    }

    private static final class Members implements Dialect.Members {
        @Override
        public boolean areApparent() {
            return false;
        }

        @Override
        public boolean areTableEntries() {
            return true;
        }

        @Override
        public boolean readAsNilWhenAbsent() {
            return true;
        }

        @Override
        public boolean mustOverlap() {
            return false;
        }

        @Override
        public boolean splitDiscriminants() {
            return false;
        }

        @Override
        public Type otherKeys(Types types) {
            return types.never;
        }
    }

    private static final class Functions implements Dialect.Functions {
        @Override
        public boolean haveBivariantMethods() {
            return false;
        }

        @Override
        public boolean takeSelf() {
            return true;
        }

        @Override
        public boolean giveValueLists() {
            return true;
        }
    }

    private static final class Typing implements Dialect.Typing {
        @Override
        public boolean isGradual() {
            return true;
        }

        @Override
        public boolean widensArguments() {
            return true;
        }

        @Override
        public int mostTemplateMembers() {
            return 10_000;
        }

        @Override
        public boolean importsByMeaning() {
            return false;
        }
    }
}
