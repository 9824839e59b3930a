package facet.app.camera;

/** Lists the lenses, and the document's cameras and bookmarks, in the Camera menu. */
final class CameraMenu {
    /** The outliner holds the rest. */
    private static final int MOST = 30;

    private final Menu menu;
    private final CameraActions cameras;
    /** The items of the first bookmarks, which show their actions' keys. */
    private final List<MenuItem> keyed;

    private final List<MenuItem> fixed;
    private final Menu chooser;
    private final Menu remover;

    CameraMenu(Menu menu, CameraActions cameras, Actions actions) {
        this.menu = menu;
        this.cameras = cameras;
        this.keyed = IntStream.rangeClosed(1, CameraActions.KEYED_BOOKMARKS).mapToObj(number -> ActionControls.menuItem(CameraActions.bookmarkId(number), actions)).toList();
        this.fixed = List.copyOf(menu.getItems());
        this.chooser = submenu("menu-cameras");
        this.remover = submenu("menu-remove-bookmark");
        submenu("menu-lens").getItems().setAll(FocalLength.PRESETS.stream().map(millimetres -> {
            MenuItem item = ActionControls.menuItem(CameraActions.lensId(millimetres), actions);
            item.setText(String.format(Locale.ROOT, "%d mm, %.1f°", millimetres, FocalLength.toAngle(millimetres)));
            return item;
        }).toList());
        menu.setOnShowing(event -> list());
    }

    private Menu submenu(String id) {
        return (Menu) fixed.stream().filter(item -> id.equals(item.getId())).findFirst().orElseThrow();
    }

    private void list() {
        List<SceneNode> bookmarks = cameras.bookmarks().stream().limit(MOST).toList();
        fill(chooser, cameras.camerasProperty().get().stream().filter(node -> !SceneCameras.isBookmark(node)).limit(MOST).toList(), cameras::show);
        fill(remover, bookmarks, cameras::remove);
        List<MenuItem> listed = new ArrayList<>();
        for (SceneNode node : bookmarks) {
            MenuItem item = listed.size() < keyed.size() ? keyed.get(listed.size()) : itemOf(node, cameras::show);
            item.setText(textOf(node));
            item.setGraphic(new FontIcon("mdi2b-bookmark-outline"));
            listed.add(item);
        }
        menu.getItems().retainAll(fixed);
        menu.getItems().addAll(listed);
    }

    private static void fill(Menu submenu, List<SceneNode> nodes, Consumer<SceneNode> chosen) {
        submenu.getItems().setAll(nodes.stream().map(node -> itemOf(node, chosen)).toList());
        submenu.setDisable(nodes.isEmpty());
    }

    private static MenuItem itemOf(SceneNode node, Consumer<SceneNode> chosen) {
        MenuItem item = new MenuItem(textOf(node));
        item.setMnemonicParsing(false);
        item.setOnAction(event -> chosen.accept(node));
        return item;
    }

private static String textOf(SceneNode node) {
        return node.name().replaceAll("\\R", " ");
    }
}
