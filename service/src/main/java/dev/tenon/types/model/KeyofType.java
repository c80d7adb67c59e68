package dev.tenon.types.model;

/** {@code keyof T}, while {@code T} is abstract. */
public final class KeyofType extends Type {
    public final Type operand;

    KeyofType(int id, Type operand) {
        super(TypeKind.KEYOF, id, Traits.VARIABLE, null, null, operand.fingerprint);
        this.operand = operand;
    }
}
