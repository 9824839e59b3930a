package facet.app.feature.modelling;

import facet.app.session.Session;
import facet.app.studio.Feature;
import facet.app.studio.Studio;
import facet.app.ui.action.Actions;
import facet.app.ui.dock.Panel;
import facet.app.ui.sheet.DocumentSheets;
import facet.app.ui.sheet.SheetPanel;
import javafx.geometry.Side;

/** The tools, the editing of voxels and their frames, the palette and the aids. */
public final class ModellingFeature implements Feature {
    @Override
    public void install(Studio studio) {
        Session session = studio.session();
        Actions actions = studio.actions();
        actions.placeSubmenu("Edit/Turn", 320);
        actions.placeSubmenu("Edit/Flip", 330);
        actions.placeSubmenu("Animate/Voxel frames", 300);
        ToolActions.addTo(studio);
        EditActions.addTo(studio);
        SculptActions.addTo(studio);
        GuideActions.addTo(studio);
        FrameActions.addTo(actions, session, studio.tools());
        studio.viewport().stack().getChildren().add(new FrameStrip(studio.editor(), actions).root());
        studio.addPanel(Panel.of(
                "palette",
                "Palette",
                Side.LEFT,
                () -> new PalettePanel(new PaletteViewModel(session, studio.tools()), actions).root()));
        studio.addPanel(Panel.of(
                "aids", "Aids", Side.RIGHT, () -> new SheetPanel("aids", DocumentSheets.aids(studio.editor())).root()));
    }
}
