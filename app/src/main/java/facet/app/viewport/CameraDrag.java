package facet.app.viewport;

import facet.app.tool.Drag;
import facet.app.tool.Pointer;
import facet.model.camera.Viewpoint;

/** Orbits, pans or zooms as the pointer moves. The scene follows the pointer, as if it were held. */
final class CameraDrag implements Drag {
    private static final double DEGREES_PER_PIXEL = 0.35;
    private static final double ZOOM_PER_PIXEL = 0.006;

    /** What the drag does. */
    enum Kind {
        ORBIT,
        PAN,
        ZOOM;

        static Kind of(Pointer pointer) {
            return pointer.shift() ? PAN : pointer.control() ? ZOOM : ORBIT;
        }
    }

    private final ViewportViewModel viewport;
    private final Kind kind;
    private Pointer last;

    CameraDrag(ViewportViewModel viewport, Kind kind, Pointer from) {
        this.viewport = viewport;
        this.kind = kind;
        this.last = from;
    }

    /** Moves the camera as a drag by these many layout pixels would. */
    static void apply(ViewportViewModel viewport, Kind kind, double right, double down) {
        double shortSide = Math.min(viewport.sight().width(), viewport.sight().height());
        viewport.moveCamera(view -> switch (kind) {
            case ORBIT -> view.orbited(-right * DEGREES_PER_PIXEL, -down * DEGREES_PER_PIXEL);
            case PAN -> view.panned(right / shortSide, -down / shortSide);
            case ZOOM -> view.zoomed(Math.exp(down * ZOOM_PER_PIXEL), view.get(Viewpoint.TARGET));
        });
    }

    @Override
    public void moveTo(Pointer pointer) {
        if (pointer.distanceTo(last) > 0) {
            apply(viewport, kind, pointer.x() - last.x(), pointer.y() - last.y());
        }
        last = pointer;
    }
}
