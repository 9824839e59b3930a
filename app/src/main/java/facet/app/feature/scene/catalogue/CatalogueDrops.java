package facet.app.feature.scene.catalogue;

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

/** Carries a tile to the viewport, and says beside the pointer what letting go will do. */
public final class CatalogueDrops {
    /** Not a file, which the window would open in place of the document. */
    private static final DataFormat FORMAT = new DataFormat("application/x-facet-catalogue-item");

    private final CatalogueViewModel model;
    private final Label caption = Views.label("", "drop-caption");
    private @Nullable CatalogueItem carried;

    /** @param viewport the layers of the picture */
    public CatalogueDrops(CatalogueViewModel model, StackPane viewport) {
        this.model = model;
        caption.setManaged(false);
        caption.setMouseTransparent(true);
        caption.setVisible(false);
        viewport.getChildren().add(caption);
        viewport.addEventFilter(
                DragEvent.DRAG_OVER,
                event -> itemOf(event).ifPresent(item -> {
                    caption.setText(model.describe(item, spotOf(event)));
                    caption.autosize();
                    caption.relocate(
                            Math.max(0, Math.min(event.getX() + 18, viewport.getWidth() - caption.getWidth())),
                            Math.max(0, event.getY() - 34));
                    caption.setVisible(true);
                    event.acceptTransferModes(TransferMode.COPY);
                    event.consume();
                }));
        viewport.addEventHandler(DragEvent.DRAG_EXITED, event -> caption.setVisible(false));
        viewport.addEventFilter(
                DragEvent.DRAG_DROPPED,
                event -> itemOf(event).ifPresent(item -> {
                    caption.setVisible(false);
                    model.drop(item, spotOf(event));
                    event.setDropCompleted(true);
                    event.consume();
                }));
    }

    void start(Node tile, CatalogueItem item) {
        carried = item;
        tile.startDragAndDrop(TransferMode.COPY).setContent(Map.of(FORMAT, item.title()));
    }

    /** A drag from another Facet has no source here. */
    private Optional<CatalogueItem> itemOf(DragEvent event) {
        return Optional.ofNullable(carried).filter(item -> event.getGestureSource() instanceof Tile);
    }

    private CatalogueItem.Spot spotOf(DragEvent event) {
        return model.spotAt(new Pointer(event.getX(), event.getY(), false, false, false));
    }
}
