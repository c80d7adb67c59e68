package dev.tenon.luanext.annotation;

import dev.tenon.budget.Budget;
import dev.tenon.luanext.syntax.SyntaxTree;

/** Finds the tags in a file's comments, and the line of code that each run of comments is about. */
final class CommentReader {
    private final SyntaxTree tree;
    private final String text;
    private final Budget budget;
    private final Annotations found = new Annotations();
    private final DocCursor in;
    private final TagParser tags;

    CommentReader(SyntaxTree tree, Budget budget) {
        this.tree = tree;
        this.budget = budget;
        text = tree.file().text();
        in = new DocCursor(text);
        tags = new TagParser(tree.file(), in, new DocTypeParser(in, budget, found.typeParameters), found);
    }

    Annotations read() {
        int codeEnd = 0;
        for (int i = 0; i < tree.commentCount(); i++) {
            budget.spend();
            int start = tree.commentStart(i);
            int end = tree.commentEnd(i);
            int before = start;
            while (before > 0 && text.charAt(before - 1) <= ' ') before--;
            if (i == 0 || before > tree.commentEnd(i - 1)) codeEnd = before;
            boolean followsCode = codeEnd == before && before > 0 && lineBreaks(before, start) == 0;
            if (findTag(start, end)) {
                if (followsCode) resume(codeEnd);
                tags.parse(codeEnd, text.charAt(start + 3) == '@');
            }
            if (!tags.hasComment()) continue;
            int next = end;
            while (next < text.length() && text.charAt(next) <= ' ') next++;
            int breaks = lineBreaks(end, next);
            boolean commentFollows = i + 1 < tree.commentCount() && tree.commentStart(i + 1) == next;
            if (followsCode && (breaks > 0 || next == text.length())) attach(lineStart(start), start);
            else if (breaks > 1) tags.takeComment();
            else if (!commentFollows) attach(next, lineEnd(next));
        }
        return found;
    }

    /** Puts the cursor after the {@code @} of a comment that is a tag. */
    private boolean findTag(int start, int end) {
        in.moveTo(start + 2, end);
        if (in.acceptTight('[')) {
            while (in.acceptTight('=')) in.end--;
            in.end -= 2;
            return in.acceptTight('[') && in.accept('@');
        }
        return in.acceptTight('-') && in.accept('@');
    }

    private int lineBreaks(int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++)
            if (text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))) count++;
        return count;
    }

    private int lineStart(int offset) {
        return tree.file().lineStart(tree.file().position(offset).line());
    }

    private int lineEnd(int offset) {
        return tree.file().lineEnd(tree.file().position(offset).line());
    }

    /** A tag after a line's code adds to those above that line. */
    private void resume(int codeEnd) {
        int last = found.comments.size() - 1;
        if (last >= 0 && found.comments.get(last).to >= codeEnd) tags.resume(found.comments.remove(last));
    }

    private void attach(int from, int to) {
        DocComment comment = tags.takeComment();
        if (comment.isEmpty()) return;
        comment.from = from;
        comment.to = to;
        if (!found.comments.isEmpty()) {
            DocComment earlier = found.comments.get(found.comments.size() - 1);
            earlier.to = Math.min(earlier.to, from);
        }
        budget.retain(300);
        found.comments.add(comment);
    }
}
