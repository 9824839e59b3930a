package facet.app.feature.camera;

import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.model.camera.FocalLength;
import facet.model.document.SceneCameras;
import facet.model.document.SceneNode;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.kordamp.ikonli.javafx.FontIcon;

/** Lists the lenses, and the document's cameras and bookmarks, in the Camera menu. */
final class CameraMenu {
    /** The outliner holds the rest. */
    private static final int MOST = 30;

    private static final String ICON = "mdi2b-bookmark-outline";

    private final Menu menu;
    private final CameraActions cameras;
    /** The items of the first bookmarks, which have actions and keys. Those without a bookmark are hidden. */
    private final List<MenuItem> keyed;

    private final List<MenuItem> fixed;
    private final Menu chooser;
    private final Menu remover;

    CameraMenu(Menu menu, CameraActions cameras, Actions actions) {
        this.menu = menu;
        this.cameras = cameras;
        this.keyed = IntStream.rangeClosed(1, CameraActions.KEYED_BOOKMARKS)
                .mapToObj(number -> itemOf(CameraActions.bookmarkId(number), actions))
                .toList();
        keyed.forEach(item -> item.setGraphic(new FontIcon(ICON)));
        menu.getItems().addAll(keyed);
        this.fixed = List.copyOf(menu.getItems());
        this.chooser = submenu("menu-cameras");
        this.remover = submenu("menu-remove-bookmark");
        submenu("menu-lens")
                .getItems()
                .setAll(FocalLength.PRESETS.stream()
                        .map(millimetres -> {
                            MenuItem item = itemOf(CameraActions.lensId(millimetres), actions);
                            item.setText(String.format(
                                    Locale.ROOT, "%d mm, %.1f°", millimetres, FocalLength.toAngle(millimetres)));
                            return item;
                        })
                        .toList());
        menu.setOnShowing(event -> list());
    }

    private Menu submenu(String id) {
        return (Menu) fixed.stream()
                .filter(item -> id.equals(item.getId()))
                .findFirst()
                .orElseThrow();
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
        menu.getItems().retainAll(fixed);
        keyed.forEach(item -> item.setVisible(keyed.indexOf(item) < bookmarks.size()));
        for (int i = 0; i < bookmarks.size(); i++) {
            if (i < keyed.size()) {
                keyed.get(i).setText(textOf(bookmarks.get(i)));
            } else {
                MenuItem item = itemOf(bookmarks.get(i), cameras::show);
                item.setGraphic(new FontIcon(ICON));
                menu.getItems().add(item);
            }
        }
    }

    private static void fill(Menu submenu, List<SceneNode> nodes, Consumer<SceneNode> chosen) {
        submenu.getItems()
                .setAll(nodes.stream().map(node -> itemOf(node, chosen)).toList());
        submenu.setDisable(nodes.isEmpty());
    }

    private static MenuItem itemOf(SceneNode node, Consumer<SceneNode> chosen) {
        MenuItem item = new MenuItem(textOf(node));
        item.setMnemonicParsing(false);
        item.setOnAction(event -> chosen.accept(node));
        return item;
    }

    private static MenuItem itemOf(String action, Actions actions) {
        MenuItem item = ActionControls.menuItem(action, actions);
        item.setUserData(action);
        return item;
    }

    private static String textOf(SceneNode node) {
        return node.name().replaceAll("\\R", " ");
    }
}
