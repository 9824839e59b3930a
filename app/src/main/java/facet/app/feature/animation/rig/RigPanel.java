package facet.app.feature.animation.rig;

import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.ActionControls;
import facet.app.ui.sheet.Section;
import facet.app.ui.sheet.SheetView;
import facet.app.ui.sheet.SheetViewModel;
import facet.app.ui.widget.FxmlView;
import facet.app.ui.widget.Views;
import facet.model.base.Labels;
import facet.model.command.animation.RigCommands;
import facet.model.document.AnimationController;
import facet.model.document.Keys;
import facet.model.document.Playback;
import facet.model.history.Invocation;
import facet.model.mesh.rig.ModelClip;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.control.cell.TextFieldTreeCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The bones, clips, patterns and state machine of the active model, a page for each. */
final class RigPanel extends FxmlView {
    private final Studio studio;
    private final RigViewModel rig;
    private final ToggleGroup tabs = new ToggleGroup();

    @FXML
    private HBox bar;

    @FXML
    private ScrollPane scroll;

    @FXML
    private Label empty;

    @FXML
    private VBox bonePage;

    @FXML
    private TextField search;

    @FXML
    private TreeView<RigViewModel.Bone> tree;

    @FXML
    private Label probe;

    @FXML
    private VBox clipPage;

    @FXML
    private TreeView<ClipRow> keys;

    @FXML
    private Button playKeys;

    @FXML
    private VBox statePage;

    @FXML
    private Label status;

    /** @param key -1 for the clip itself */
    private record ClipRow(String clip, int key, String text) {}

    RigPanel(Studio studio, RigViewModel rig) {
        this.studio = studio;
        this.rig = rig;
        List.of(bonePage, clipPage, statePage).forEach(page -> ActionControls.bindButtons(page, studio.actions()));
        addPage("Bones", bonePage);
        addPage("Clips", clipPage);
        addPage("Patterns", new VBox(8, listOf(GraphItemList.PATTERNS), listOf(GraphItemList.ACTIONS)));
        addPage("States", statePage);
        tabs.selectedToggleProperty().addListener((property, before, after) -> {
            if (after == null) {
                before.setSelected(true);
            } else {
                scroll.setContent((Node) after.getUserData());
            }
        });
        tabs.getToggles().get(0).setSelected(true);
        showBones();
        showClips();
        statePage
                .getChildren()
                .addAll(
                        sheetOf(rig.model.map(
                                any -> rig.sections(AnimationController.FIELD, AnimationController.VARIABLES))),
                        listOf(GraphItemList.STATES),
                        listOf(GraphItemList.TRANSITIONS),
                        listOf(GraphItemList.VARIABLES));
        Runnable follow = () -> {
            boolean found = rig.model.getValue().isPresent();
            Views.show(empty, !found);
            Views.show(scroll, found);
            bar.setDisable(!found);
            boolean shown = found && root.getScene() != null;
            rig.posing.set(shown && bonePage.equals(scroll.getContent()));
            status.setText(shown && statePage.equals(scroll.getContent()) ? rig.status() : "");
            probe.setText(rig.probeText(studio.view().snapshot()));
        };
        List.<javafx.beans.Observable>of(
                        root.sceneProperty(),
                        scroll.contentProperty(),
                        studio.view().snapshotProperty(),
                        rig.model,
                        rig.vertex,
                        rig.probing)
                .forEach(each -> each.addListener(any -> follow.run()));
        follow.run();
    }

    private void addPage(String title, Node page) {
        ToggleButton tab = Views.styled(new ToggleButton(title), "tool", "worded");
        tab.setId("rig-" + title.toLowerCase(Locale.ROOT));
        tab.setMinWidth(Region.USE_PREF_SIZE);
        tab.setUserData(page);
        tab.setToggleGroup(tabs);
        bar.getChildren().add(tab);
    }

    private Node listOf(GraphItemList list) {
        return new GraphItemListView(list, rig, studio.session().prompts(), this::preview);
    }

    private static Node sheetOf(ObservableValue<List<Section>> sections) {
        SheetView sheet = new SheetView(new SheetViewModel(sections), false);
        sections.subscribe(now -> Views.show(sheet, !now.isEmpty()));
        return sheet;
    }

    /** A state is entered now. Anything else plays from the start, unless keys say when. */
    private void preview(Invocation line) {
        rig.run(line);
        if (!line.id().equals(RigCommands.CHOOSE.id())
                && rig.model
                        .getValue()
                        .filter(model ->
                                Keys.of(model.root()).tracks().containsKey(Playback.FIELD + "." + Playback.PLAYS))
                        .isEmpty()) {
            studio.actions().get("time.rewind").run();
        }
        Action play = studio.actions().get("time.play");
        if (!play.checked().map(ObservableValue::getValue).orElse(false)) {
            play.run();
        }
    }

    private void showBones() {
        Views.clearOnEscape(search);
        tree.setCellFactory(TextFieldTreeCell.forTreeView(Views.labels(bone -> bone.joint() + "  " + bone.name())));
        Map<RigViewModel.Bone, TreeItem<RigViewModel.Bone>> items = new HashMap<>();
        Runnable fill = () -> {
            TreeItem<RigViewModel.Bone> top = new TreeItem<>();
            Map<List<Integer>, TreeItem<RigViewModel.Bone>> byPlace = new HashMap<>();
            items.clear();
            rig.bones().stream()
                    .filter(bone -> Labels.holdsAll(bone.name(), search.getText()))
                    .forEach(bone -> {
                        TreeItem<RigViewModel.Bone> item = new TreeItem<>(bone);
                        item.setExpanded(true);
                        byPlace.getOrDefault(List.of(bone.node(), bone.parent()), top)
                                .getChildren()
                                .add(item);
                        byPlace.put(List.of(bone.node(), bone.joint()), item);
                        items.put(bone, item);
                    });
            tree.setRoot(top);
        };
        rig.model.map(any -> rig.bones()).subscribe(any -> fill.run());
        search.textProperty().addListener((property, before, after) -> fill.run());
        tree.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, before, item) -> Optional.ofNullable(item)
                        .map(TreeItem::getValue)
                        .ifPresent(bone -> rig.bone.set(Optional.of(bone))));
        rig.bone.subscribe(bone -> bone.map(items::get)
                .filter(item -> !item.equals(tree.getSelectionModel().getSelectedItem()))
                .ifPresent(item -> {
                    tree.getSelectionModel().select(item);
                    tree.scrollTo(Math.max(0, tree.getRow(item) - 3));
                }));
        bonePage.getChildren().add(2, sheetOf(rig.bone.flatMap(bone -> rig.model.map(any -> rig.boneSections()))));
    }

    private void showClips() {
        clipPage.getChildren().add(0, sheetOf(rig.model.map(any -> rig.sections(Playback.FIELD))));
        keys.setCellFactory(TextFieldTreeCell.forTreeView(Views.labels(ClipRow::text)));
        keys.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        rig.model
                .map(model -> model.map(found -> found.model().clips()).orElse(List.of()))
                .subscribe(clips -> {
                    TreeItem<ClipRow> top = new TreeItem<>();
                    for (ModelClip clip : clips) {
                        TreeItem<ClipRow> item = new TreeItem<>(new ClipRow(
                                clip.name(),
                                -1,
                                String.format(
                                        Locale.ROOT,
                                        "%s · %s · %.2f s",
                                        clip.name(),
                                        Labels.count(clip.keyCount(), "key"),
                                        clip.seconds())));
                        item.getChildren()
                                .setAll(IntStream.range(0, clip.keyCount())
                                        .mapToObj(key -> new TreeItem<>(new ClipRow(
                                                clip.name(),
                                                key,
                                                String.format(Locale.ROOT, "Key %d at %.3f s", key, clip.timeOf(key)))))
                                        .toList());
                        item.setExpanded(clips.size() == 1);
                        top.getChildren().add(item);
                    }
                    keys.setRoot(top);
                });
        keys.setOnMouseClicked(event -> Optional.of(chosenKeys())
                .filter(rows -> rows.size() == 1 && rows.get(0).key() >= 0)
                .map(rows -> rows.get(0))
                .ifPresent(row -> rig.run(RigCommands.SHOW_KEY
                        .line()
                        .with(RigCommands.KEY, row.key())
                        .with(RigCommands.CLIP, row.clip()))));
        playKeys.disableProperty()
                .bind(keys.getSelectionModel().selectedItemProperty().isNull());
        playKeys.setOnAction(event -> chosenKeys().stream().findFirst().ifPresent(first -> {
            IntSummaryStatistics range = chosenKeys().stream()
                    .filter(row -> row.clip().equals(first.clip()))
                    .mapToInt(ClipRow::key)
                    .summaryStatistics();
            preview(RigCommands.PLAY
                    .line()
                    .with(RigCommands.PLAYS, Playback.CLIP + first.clip())
                    .with(Playback.FROM_KEY, Math.max(0, range.getMin()))
                    .with(Playback.TO_KEY, range.getCount() == 1 ? Playback.LAST_KEY : range.getMax()));
        }));
    }

    private List<ClipRow> chosenKeys() {
        return keys.getSelectionModel().getSelectedItems().stream()
                .filter(Objects::nonNull)
                .map(TreeItem::getValue)
                .toList();
    }
}
