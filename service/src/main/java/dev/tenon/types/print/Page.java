package dev.tenon.types.print;

import dev.tenon.budget.Budget;
import dev.tenon.budget.LimitExceeded;
import java.util.function.IntConsumer;

/** The text being written, and the room that is left for it. */
final class Page {
    static final String ELLIPSIS = "...";

    final Detail detail;
    private final int mostObjectLevels;
    private final Budget budget;
    private final StringBuilder text = new StringBuilder();
    private int depth;
    private int objectLevel;
    private int deepestObjectLevel;
    private boolean cut;
    private boolean approximate;

    Page(Detail detail, int mostObjectLevels, Budget budget) {
        this.detail = detail;
        this.mostObjectLevels = mostObjectLevels;
        this.budget = budget;
    }

    Page add(String more) {
        text.append(more);
        return this;
    }

    /** Adds text that does not stand for exactly the type. */
    void approximate(String more) {
        approximate = true;
        text.append(more);
    }

    boolean isExact() {
        return !cut && !approximate;
    }

    String text() {
        return text.toString();
    }

    boolean isCutInInnerObject() {
        return cut && deepestObjectLevel > 1;
    }

    /** The text, or its start if it alone would fill the page. */
    String clip(String whole) {
        if (detail == Detail.COMPLETE || whole.length() <= detail.width) return whole;
        approximate = true;
        int end = Character.isHighSurrogate(whole.charAt(detail.width - 1)) ? detail.width - 1 : detail.width;
        return whole.substring(0, end) + ELLIPSIS;
    }

    /** Whether nothing more may be started. */
    boolean isFull() {
        budget.spend();
        if (text.length() < detail.width && depth < detail.depth) return false;
        if (detail == Detail.COMPLETE) throw LimitExceeded.local("a type is too large to write out");
        cut = true;
        return true;
    }

    /** Writes something that has parts, or an ellipsis if there is no room. */
    void nested(Runnable write) {
        if (isFull()) {
            add(ELLIPSIS);
            return;
        }
        depth++;
        write.run();
        depth--;
    }

    void braces(Runnable write) {
        if (objectLevel >= mostObjectLevels) {
            add("{ ... }");
            return;
        }
        deepestObjectLevel = Math.max(deepestObjectLevel, ++objectLevel);
        add("{ ");
        write.run();
        add(" }");
        objectLevel--;
    }

    /** Writes as many items as there is room for, and counts the others. A last one costs no more than its count. */
    void list(int count, String separator, IntConsumer item) {
        for (int i = 0; i < count; i++) {
            if (i > 0) add(separator);
            if (i > 0 && i < count - 1 && isFull()) {
                add("... " + (count - i) + " more");
                return;
            }
            item.accept(i);
        }
    }
}
