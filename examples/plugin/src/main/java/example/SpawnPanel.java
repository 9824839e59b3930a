package example;

import facet.app.studio.Feature;
import facet.app.studio.Studio;
import facet.app.ui.action.ActionControls;
import facet.app.ui.dock.Panel;
import facet.app.ui.widget.Views;
import javafx.fxml.FXML;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;

/** A panel. It is listed in the Window menu, and built when it first shows. */
final class SpawnPanel implements Feature {
    @FXML
    private Label spawnCount;

    @Override
    public void install(Studio studio) {
        studio.addPanel(Panel.of("spawns", "Spawn points", Side.LEFT, () -> content(studio)));
    }

    private Node content(Studio studio) {
        Parent root = Views.load("SpawnPanel", this);
        ActionControls.bindButtons(root, studio.actions());
        spawnCount
                .textProperty()
                .bind(studio.editor()
                        .documentProperty()
                        .map(document -> "Spawn points: "
                                + document.allNodes()
                                        .filter(node ->
                                                node.component(SpawnPoint.class).isPresent())
                                        .count()));
        return root;
    }
}
