package facet.app.feature.statistics;

import facet.app.studio.Feature;
import facet.app.studio.Studio;
import facet.app.ui.dock.Panel;
import facet.app.viewport.ViewportPanel;
import javafx.geometry.Side;

/** The panel that says what the viewport's frames cost. */
public final class StatisticsFeature implements Feature {
    @Override
    public void install(Studio studio) {
        ViewportPanel viewport = studio.viewport();
        studio.addPanel(Panel.of(
                "statistics",
                "Statistics",
                Side.LEFT,
                () -> new StatisticsPanel(new StatisticsViewModel(
                                studio.editor(), viewport.bridge().shownProperty(), viewport::setTiming))
                        .root()));
    }
}
