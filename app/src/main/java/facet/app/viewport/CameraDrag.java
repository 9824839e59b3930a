package facet.app.viewport;

import facet.app.viewport.tool.Drag;
import facet.app.viewport.tool.Pointer;
import facet.model.camera.Viewpoint;
import facet.model.history.Gesture;
import java.util.function.UnaryOperator;

/** Orbits, pans or zooms as the pointer moves. The scene follows the pointer, as if it were held. */
final class CameraDrag implements Drag {
    private static final double ZOOM_PER_PIXEL = 0.006;

    /** What the drag does. */
    enum Kind {
        ORBIT,
        PAN,
        ZOOM,
        LOOK;

        static Kind of(Pointer pointer) {
            return pointer.shift() ? PAN : pointer.control() ? ZOOM : ORBIT;
        }
    }

    private final ViewportViewModel viewport;
    private final Kind kind;
    private final Gesture gesture = new Gesture();
    private Pointer last;

    CameraDrag(ViewportViewModel viewport, Kind kind, Pointer from) {
        this.viewport = viewport;
        this.kind = kind;
        this.last = from;
    }

    /** Moves the camera as a drag by these many layout pixels would. */
    static void apply(ViewportViewModel viewport, Kind kind, double right, double down) {
        viewport.moveCamera(moveOf(viewport, kind, right, down));
    }

    @Override
    public void moveTo(Pointer pointer) {
        if (pointer.distanceTo(last) > 0) {
            viewport.moveCamera(moveOf(viewport, kind, pointer.x() - last.x(), pointer.y() - last.y()), gesture);
        }
        last = pointer;
    }

    private static UnaryOperator<Viewpoint> moveOf(ViewportViewModel viewport, Kind kind, double right, double down) {
        Navigation settings = viewport.navigationProperty().get();
        double sharePerPixel = settings.get(Navigation.PAN_SPEED)
                * viewport.snapshot().camera().overscan()
                / Math.min(viewport.snapshot().width(), viewport.snapshot().height());
        // A side view keeps its direction, so what would turn it slides it.
        return view -> switch (viewport.isSide() && kind != Kind.ZOOM ? Kind.PAN : kind) {
            case ORBIT -> settings.orbited(view, right, down);
            case LOOK -> settings.looked(view, right, down);
            case PAN -> view.panned(right * sharePerPixel, -down * sharePerPixel);
            case ZOOM -> settings.zoomed(view, Math.exp(down * ZOOM_PER_PIXEL), view.get(Viewpoint.TARGET));
        };
    }
}
