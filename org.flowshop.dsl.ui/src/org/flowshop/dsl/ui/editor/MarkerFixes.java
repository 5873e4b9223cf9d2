package org.flowshop.dsl.ui.editor;

import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.flowshop.dsl.ui.problems.Markers;

/** Quick Fix in the Problems view. The fix is looked up again in the editor's text, which may have moved on. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        return !marker.getAttribute(Markers.FIXES, "").isEmpty();
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return marker.getAttribute(Markers.FIXES, "")
                .lines()
                .map(Resolution::new)
                .toArray(IMarkerResolution[]::new);
    }

    private record Resolution(String title) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return title;
        }

        @Override
        public void run(IMarker marker) {
            int start = marker.getAttribute(IMarker.CHAR_START, 0);
            Markers.source(marker).flatMap(source -> source.editor().open(true)).ifPresent(opened -> {
                ShopEditor editor = (ShopEditor) opened;
                editor.whenCurrent(reading -> reading.analysis().file().diagnostics().stream()
                        .filter(found -> found.span().start() == start)
                        .flatMap(found -> found.fixes().stream())
                        .filter(fix -> fix.title().equals(title))
                        .findFirst()
                        .ifPresent(fix -> editor.apply(List.of(fix.edit()))));
            });
        }
    }
}
