package facet.app.feature.scene.catalogue;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import java.util.List;
import javafx.scene.input.MouseEvent;
import javafx.geometry.Point2D;
import facet.app.viewport.PointerViewModel;
import facet.app.session.ResultPreview;
import facet.app.studio.Studio;
import facet.app.ui.widget.Views;
import facet.app.viewport.tool.Pointer;
import facet.model.command.catalogue.CatalogueItem;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/**
 * Carries a tile to the viewport, which shows what letting go will do. It follows the mouse itself, because the system's drag and
 * drop tells of no keys.
 */
public final class CatalogueDrops {
    private final CatalogueViewModel model;
    private final StackPane layers;
    private final ResultPreview results;
    private final Label caption = Views.label("", "drop-caption");
    private @Nullable CatalogueItem carried;
    private Optional<Pointer> over = Optional.empty();

    public CatalogueDrops(CatalogueViewModel model, Studio studio) {
        this.model = model;
        this.layers = studio.viewport().stack();
        this.results = studio.editor().results();
        caption.setManaged(false);
        caption.setMouseTransparent(true);
        caption.setVisible(false);
        layers.getChildren().add(caption);
        studio.tools().optionsProperty().subscribe(this::show);
        Views.filterWindowKeys(layers, event -> {
            if (!studio.window().modal().isVisible()) {
                key(event, studio.viewport().pointer());
            }
        });
    }

    /** Follows the drags that begin in a panel. Its tiles may be made anew meanwhile, so they cannot. */
    void watch(Node panel) {
        panel.addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> follow(panel, event));
        panel.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            follow(panel, event);
            CatalogueItem item = carried;
            if (item != null) {
                over.ifPresent(at -> model.drop(item, model.spotAt(at)));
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
        if (carried != null) {
            Point2D place = layers.screenToLocal(event.getScreenX(), event.getScreenY());
            // A floating panel may lie over the picture.
            over = Optional.ofNullable(place)
                    .filter(at -> layers.getLayoutBounds().contains(at) && !panel.contains(event.getX(), event.getY()))
                    .map(at -> new Pointer(at.getX(), at.getY(), event.isShiftDown(), event.isShortcutDown(), false));
            show();
        }
    }

    private void show() {
        CatalogueItem item = carried;
        if (item == null) {
            return;
        }
        caption.setVisible(over.isPresent());
        results.show(over.map(at -> model.linesOrNone(item, model.spotAt(at))).orElse(List.of()));
        over.ifPresent(at -> {
            caption.setText(model.describe(item, model.spotAt(at)));
            caption.autosize();
            caption.relocate(Math.max(0, Math.min(at.x() + 18, layers.getWidth() - caption.getWidth())), at.y() + 22);
        });
    }

    private void end() {
        if (carried != null) {
            carried = null;
            over = Optional.empty();
            caption.setVisible(false);
            results.clear();
        }
        model.putDown();
    }

    private void key(KeyEvent event, PointerViewModel pointer) {
        if (event.getEventType() != KeyEvent.KEY_PRESSED || (carried == null && !model.holdsPiece())) {
            return;
        }
        if (event.getCode() == KeyCode.ESCAPE) {
            if (!pointer.cancel()) {
                end();
            }
            event.consume();
        } else if (event.getCode() == KeyCode.TAB && (carried != null || pointer.pointer().isPresent())) {
            model.turnPiece(event.isShiftDown() ? -1 : 1);
            event.consume();
        }
    }
}
