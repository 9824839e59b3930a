package facet.app.feature.camera;

import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.action.Menus;
import facet.app.ui.widget.Views;
import facet.model.document.SceneCameras;
import facet.model.document.SceneNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.kordamp.ikonli.javafx.FontIcon;

/** Lists the document's cameras and bookmarks, in the Camera menu. */
final class CameraMenu {
    /** The outliner holds the rest. */
    private static final int MOST = 30;

    private static final String ICON = "mdi2b-bookmark-outline";

    private final Menu menu;
    private final CameraActions cameras;
    /** The items of the first bookmarks, which have actions and keys. Those without a bookmark are hidden. */
    private final List<MenuItem> keyed;

    /** Those of the other bookmarks. */
    private final List<MenuItem> more = new ArrayList<>();

    private final Menu chooser;
    private final Menu remover;

    private CameraMenu(Menus menus, CameraActions cameras, Actions actions) {
        this.menu = menus.get("Camera");
        this.cameras = cameras;
        this.keyed = IntStream.rangeClosed(1, CameraActions.KEYED_BOOKMARKS)
                .mapToObj(number -> ActionControls.menuItem(CameraActions.bookmarkId(number), actions))
                .toList();
        keyed.forEach(item -> {
            item.setGraphic(new FontIcon(ICON));
            menus.add("Camera", 320, item);
        });
        this.chooser = menus.get("Camera/Cameras");
        this.remover = menus.get("Camera/Remove bookmark");
    }

    static void addTo(Menus menus, CameraActions cameras, Actions actions) {
        CameraMenu lists = new CameraMenu(menus, cameras, actions);
        lists.menu.setOnShowing(event -> lists.list());
    }

    private void list() {
        List<SceneNode> bookmarks = cameras.bookmarks().stream().limit(MOST).toList();
        fill(
                chooser,
                cameras.camerasProperty().get().stream()
                        .filter(node -> !SceneCameras.isBookmark(node))
                        .limit(MOST)
                        .toList(),
                cameras::show);
        fill(remover, bookmarks, cameras::remove);
        menu.getItems().removeAll(more);
        more.clear();
        keyed.forEach(item -> item.setVisible(keyed.indexOf(item) < bookmarks.size()));
        for (int i = 0; i < bookmarks.size(); i++) {
            if (i < keyed.size()) {
                keyed.get(i).setText(textOf(bookmarks.get(i)));
            } else {
                MenuItem item = itemOf(bookmarks.get(i), cameras::show);
                item.setGraphic(new FontIcon(ICON));
                more.add(item);
            }
        }
        menu.getItems().addAll(menu.getItems().indexOf(keyed.get(keyed.size() - 1)) + 1, more);
    }

    private static void fill(Menu submenu, List<SceneNode> nodes, Consumer<SceneNode> chosen) {
        submenu.getItems()
                .setAll(nodes.stream().map(node -> itemOf(node, chosen)).toList());
        submenu.setDisable(nodes.isEmpty());
    }

    private static MenuItem itemOf(SceneNode node, Consumer<SceneNode> chosen) {
        return Views.menuItem(textOf(node), () -> chosen.accept(node));
    }

    private static String textOf(SceneNode node) {
        return node.name().replaceAll("\\R", " ");
    }
}
