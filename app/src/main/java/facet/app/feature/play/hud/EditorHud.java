package facet.app.feature.play.hud;

import facet.app.feature.play.overlay.HudView;
import facet.app.feature.statistics.FrameAverages;
import facet.app.studio.Studio;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.NodeTree;
import facet.model.math.Vec3;
import facet.model.play.hud.Anchor;
import facet.model.play.hud.HudBlock;
import facet.model.play.hud.HudLayout;
import facet.model.play.hud.Overlay;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;

/** Live figures over the editor's viewport: the frame rate, the tool, the camera's distance and where the selection is. */
final class EditorHud {
    private static final HudBlock BLOCK = HudBlock.of("")
            .with(HudBlock.SCALE, 0.8)
            .with(HudBlock.ANCHOR, Anchor.MIDDLE_LEFT)
            .with(HudBlock.ROWS, "FPS = {fps}\nMode = {mode}\nDistance = {distance}\nSelected = {selected}");

    private final Studio studio;
    private final HudView view = new HudView();
    private final FrameAverages frames = new FrameAverages();

    EditorHud(Studio studio, ObservableValue<Boolean> on) {
        this.studio = studio;
        view.visibleProperty().bind(on);
        studio.viewport().stack().getChildren().add(view);
        studio.viewport()
                .bridge()
                .shownProperty()
                .subscribe(drawn -> drawn.filter(any -> view.isVisible()).ifPresent(frame -> {
                    if (frame.stats().passes().isEmpty()
                            || frame.stats().passes().containsKey("accumulate")) {
                        frames.pause();
                    } else {
                        frames.add(frame.stats(), System.nanoTime() / 1e6);
                    }
                    show();
                }));
        studio.view().snapshotProperty().subscribe(any -> show());
        studio.tools().toolProperty().subscribe(any -> show());
        on.subscribe(any -> show());
    }

    private void show() {
        if (view.isVisible()) {
            ViewportSnapshot snapshot = studio.view().snapshot();
            Map<String, String> figures = Map.of(
                    "fps",
                            frames.intervals().stream().mapToDouble(millis -> millis).average().stream()
                                    .mapToObj(millis -> spell(1000 / millis))
                                    .findFirst()
                                    .orElse("-"),
                    "mode", studio.tools().toolProperty().get().label(),
                    "distance", spell(snapshot.camera().viewpoint().get(Viewpoint.DISTANCE)),
                    "selected",
                            selectedIn(snapshot)
                                    .map(at -> spell(at.x()) + ", " + spell(at.y()) + ", " + spell(at.z()))
                                    .orElse("-"));
            view.show(List.of(new Overlay.Lines(
                    "editor", BLOCK, HudLayout.lines(BLOCK, name -> Optional.ofNullable(figures.get(name))))));
        }
    }

    /** The middle of the selected voxels, or else the active object's origin, in world space. */
    private static Optional<Vec3> selectedIn(ViewportSnapshot snapshot) {
        Document document = snapshot.document();
        return document.activeNode()
                .filter(node -> !node.isOnScreenOnly())
                .map(node -> document.selection()
                        .cells()
                        .bounds()
                        .map(box -> box.bounds().center())
                        .orElse(Vec3.ZERO)
                        .asPointIn(NodeTree.of(document).worldOf(node.id())));
    }

    private static String spell(double number) {
        return String.format(Locale.ROOT, "%.1f", Math.rint(10 * number) / 10 + 0.0);
    }
}
