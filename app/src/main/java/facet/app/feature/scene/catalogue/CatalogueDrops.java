package facet.app.feature.scene.catalogue;

import facet.app.session.ResultPreview;
import facet.app.studio.Studio;
import facet.app.ui.widget.Views;
import facet.app.viewport.SideViews;
import facet.app.viewport.ViewPane;
import facet.app.viewport.tool.Pointer;
import facet.model.base.Lists;
import facet.model.command.catalogue.CatalogueItem;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/**
 * Carries a tile to one of the views, which shows what letting go will do. It follows the mouse itself, because the system's drag
 * and drop tells of no keys.
 */
public final class CatalogueDrops {
    private record Target(ViewPane pane, Pointer pointer) {}

    private final CatalogueViewModel model;
    private final SideViews sides;
    private final ViewPane main;
    private final ResultPreview results;
    private final Label caption = Views.label("", "drop-caption");
    private @Nullable CatalogueItem carried;
    private Optional<Target> over = Optional.empty();

    public CatalogueDrops(CatalogueViewModel model, Studio studio) {
        this.model = model;
        this.sides = studio.viewport().sides();
        this.main = sides.activeProperty().get();
        this.results = studio.editor().results();
        caption.setManaged(false);
        caption.setMouseTransparent(true);
        studio.tools().optionsProperty().subscribe(this::show);
        Views.filterWindowKeys(main.stack(), event -> {
            if (!studio.window().modal().isVisible()) {
                key(event);
            }
        });
    }

    /** Follows the drags that begin in a panel. Its tiles may be made anew meanwhile, so they cannot. */
    void watch(Node panel) {
        // For a panel that floats in a window of its own.
        panel.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        panel.addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> follow(panel, event));
        panel.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            follow(panel, event);
            CatalogueItem item = carried;
            if (item != null) {
                over.ifPresent(target -> model.drop(item, spotOf(target)));
                end();
            }
        });
    }

    void start(CatalogueItem item) {
        carried = item;
        if (item.shelf().holdsPieces()) {
            model.take(item);
        }
    }

    private void follow(Node panel, MouseEvent event) {
        if (carried == null) {
            return;
        }
        // A floating panel may lie over the picture.
        boolean inPanel = panel.getLayoutBounds().contains(event.getX(), event.getY());
        aimAt(Lists.append(sides.shownProperty().get() ? sides.panes() : List.<ViewPane>of(), main).stream()
                .flatMap(pane -> Stream.ofNullable(pane.stack().screenToLocal(event.getScreenX(), event.getScreenY()))
                        .filter(at -> !inPanel && pane.stack().getLayoutBounds().contains(at))
                        .map(at -> new Target(
                                pane,
                                new Pointer(at.getX(), at.getY(), event.isShiftDown(), event.isShortcutDown(), false))))
                .findFirst());
        show();
    }

    private void aimAt(Optional<Target> target) {
        if (!target.map(Target::pane).equals(over.map(Target::pane))) {
            over.ifPresent(old -> old.pane().stack().getChildren().remove(caption));
            target.ifPresent(now -> now.pane().stack().getChildren().add(caption));
        }
        over = target;
    }

    private void show() {
        CatalogueItem item = carried;
        if (item == null) {
            return;
        }
        results.show(over.map(target -> model.linesOrNone(item, spotOf(target))).orElse(List.of()));
        over.ifPresent(target -> {
            Pointer at = target.pointer();
            caption.setText(model.describe(item, spotOf(target)));
            caption.applyCss();
            caption.autosize();
            caption.relocate(
                    Math.max(0, Math.min(at.x() + 18, target.pane().stack().getWidth() - caption.getWidth())),
                    at.y() + 22);
        });
    }

    private CatalogueItem.Spot spotOf(Target target) {
        return model.spotAt(target.pane().view().snapshot(), target.pointer());
    }

    private void end() {
        if (carried != null) {
            carried = null;
            aimAt(Optional.empty());
            results.clear();
        }
        model.putDown();
    }

    private void key(KeyEvent event) {
        if (event.getEventType() != KeyEvent.KEY_PRESSED || (carried == null && !model.holdsPiece())) {
            return;
        }
        KeyCode code = event.getCode();
        if (code == KeyCode.ESCAPE) {
            if (!sides.activeProperty().get().pointer().cancel()) {
                end();
            }
            event.consume();
        }
    }
}
