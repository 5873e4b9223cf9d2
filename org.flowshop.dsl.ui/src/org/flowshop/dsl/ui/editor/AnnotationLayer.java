package org.flowshop.dsl.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.flowshop.dsl.text.Span;
import org.jspecify.annotations.Nullable;

/** A set of annotations that is replaced as a whole. Those that have not moved are kept, and so is their state. */
final class AnnotationLayer {
    private final List<Annotation> shown = new ArrayList<>();

    /** Shows these annotations at these places. */
    void replace(@Nullable IAnnotationModel model, Map<Annotation, Span> wanted) {
        if (!(model instanceof IAnnotationModelExtension changeable)) {
            return;
        }
        Map<List<Object>, Annotation> old = new HashMap<>();
        for (Annotation annotation : shown) {
            Position position = model.getPosition(annotation);
            if (position != null && !position.isDeleted()) {
                old.put(key(annotation, new Span(position.offset, position.offset + position.length)), annotation);
            }
        }
        List<Annotation> kept = new ArrayList<>();
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach((annotation, span) -> {
            Annotation same = old.remove(key(annotation, span));
            if (same == null) {
                added.put(annotation, new Position(span.start(), span.length()));
            } else {
                kept.add(same);
            }
        });
        shown.removeAll(Set.copyOf(kept));
        if (!shown.isEmpty() || !added.isEmpty()) {
            changeable.replaceAnnotations(shown.toArray(Annotation[]::new), added);
        }
        shown.clear();
        shown.addAll(kept);
        shown.addAll(added.keySet());
    }

    private static List<Object> key(Annotation annotation, Span span) {
        return List.of(span, String.valueOf(annotation.getText()));
    }
}
