package org.flowshop.dsl.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.jspecify.annotations.Nullable;

/** Finds a bracket's partner nearby. Eclipse's own would search a whole large file on every key while one is open. */
final class BracketMatcher implements ICharacterPairMatcher {
    private static final String BRACKETS = "()[]{}";
    private static final int REACH = 50_000;

    private int anchor = LEFT;

    @Override
    public @Nullable IRegion match(IDocument document, int caret) {
        try {
            int kind = caret == 0 ? -1 : BRACKETS.indexOf(document.getChar(caret - 1));
            if (kind < 0) {
                return null;
            }
            int from = Math.max(0, caret - REACH);
            String text = document.get(from, Math.min(document.getLength(), caret + REACH) - from);
            int own = caret - 1 - from;
            int step = kind % 2 == 0 ? 1 : -1;
            anchor = step > 0 ? LEFT : RIGHT;
            int depth = 0;
            for (int at = own; at >= 0 && at < text.length(); at += step) {
                depth += text.charAt(at) == BRACKETS.charAt(kind) ? 1 : 0;
                depth -= text.charAt(at) == BRACKETS.charAt(kind + step) ? 1 : 0;
                if (depth == 0) {
                    return new Region(from + Math.min(own, at), Math.abs(at - own) + 1);
                }
            }
            return null;
        } catch (BadLocationException pastTheEnd) {
            return null;
        }
    }

    @Override
    public int getAnchor() {
        return anchor;
    }

    @Override
    public void clear() {
        anchor = LEFT;
    }

    @Override
    public void dispose() {
        clear();
    }
}
