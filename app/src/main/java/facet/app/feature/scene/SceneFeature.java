package facet.app.feature.scene;

import facet.app.feature.scene.catalogue.CatalogueDrops;
import facet.app.feature.scene.catalogue.CataloguePanel;
import facet.app.feature.scene.catalogue.CatalogueViewModel;
import facet.app.feature.scene.catalogue.PieceActions;
import facet.app.feature.scene.inspector.InspectorSections;
import facet.app.feature.scene.outliner.OutlinerPanel;
import facet.app.feature.scene.outliner.OutlinerViewModel;
import facet.app.session.Session;
import facet.app.studio.Feature;
import facet.app.studio.Studio;
import facet.app.ui.action.Actions;
import facet.app.ui.dock.Panel;
import facet.app.ui.sheet.SheetPanel;
import javafx.geometry.Side;
import javafx.stage.WindowEvent;

/** Adding and arranging objects, with the outliner, the inspector and the catalogue. */
public final class SceneFeature implements Feature {
    @Override
    public void install(Studio studio) {
        Session session = studio.session();
        Actions actions = studio.actions();
        actions.placeSubmenu("Add/Mesh", 200);
        actions.placeSubmenu("Add/Procedural", 210);
        actions.placeSubmenu("Object/Transform", 300);
        actions.placeSubmenu("Object/Align", 310);
        actions.placeSubmenu("Object/Distribute", 320);
        ObjectActions.addTo(actions, session, studio.tools(), () -> studio.reveal(Studio.INSPECTOR));
        AddActions.addTo(studio);
        CopyActions.addTo(studio);
        CatalogueViewModel catalogue = new CatalogueViewModel(
                session, studio.view(), studio.tools(), studio.window().dialogs());
        CatalogueDrops drops = new CatalogueDrops(catalogue, studio);
        PieceActions.addTo(studio, catalogue);
        studio.window().stage().addEventHandler(WindowEvent.WINDOW_HIDING, event -> catalogue.close());
        studio.addPanel(Panel.of(
                CatalogueViewModel.PANEL,
                "Catalogue",
                Side.LEFT,
                () -> new CataloguePanel(catalogue, drops, actions).root()));
        studio.addPanel(Panel.of(
                "outliner",
                "Outliner",
                Side.RIGHT,
                () -> new OutlinerPanel(new OutlinerViewModel(studio.editor()), actions).root()));
        studio.addPanel(Panel.of(
                Studio.INSPECTOR,
                "Inspector",
                Side.RIGHT,
                () -> new SheetPanel(Studio.INSPECTOR, InspectorSections.sheet(session)).root()));
    }
}
