package facet.app.viewport;

import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.camera.Camera;
import facet.render.gl.Size;
import java.util.Locale;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;

/** Outlines what an export will frame, names its size, and dims the rest of the picture. */
final class FrameGuide extends Pane {
    /** The share of the viewport's width or height that the frame takes, which leaves room for its name. */
    private static final double FILL = 0.88;

    FrameGuide(ViewportViewModel model) {
        setMouseTransparent(true);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        model.snapshotProperty().subscribe(snapshot -> {
            getChildren().clear();
            model.framingProperty().get().ifPresent(framing -> show(framing.size(), snapshot));
        });
    }

    /** An export's camera, with as much added around its picture as a viewport of this aspect needs. */
    static Camera around(Camera export, double aspect) {
        double wider = Math.max(export.aspect(), 1) / Math.max(aspect, 1);
        double taller = Math.min(aspect, 1) / Math.min(export.aspect(), 1);
        return new Camera(export.viewpoint(), aspect, export.near(), export.far(), Math.max(wider, taller) / FILL);
    }

    /** Where a picture of this size lies in a viewport whose camera is {@link #around} its own, in layout pixels. */
    static Rectangle2D place(Size size, double width, double height) {
        double scale = FILL * Math.min(width / size.width(), height / size.height());
        double across = scale * size.width();
        double down = scale * size.height();
        return new Rectangle2D((width - across) / 2, (height - down) / 2, across, down);
    }

    private void show(Size size, ViewportSnapshot snapshot) {
        Rectangle2D place = place(size, snapshot.width(), snapshot.height());
        Rectangle frame = new Rectangle(place.getMinX(), place.getMinY(), place.getWidth(), place.getHeight());
        Shape outside = Shape.subtract(new Rectangle(snapshot.width(), snapshot.height()), frame);
        outside.setId("frame-outside");
        frame.setId("frame-guide");
        Label name = new Label(String.format(Locale.ROOT, "%,d × %,d", size.width(), size.height()));
        name.setId("frame-size");
        name.relocate(place.getMinX(), place.getMaxY());
        getChildren().addAll(outside, frame, name);
    }
}
