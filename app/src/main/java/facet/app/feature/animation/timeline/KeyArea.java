package facet.app.feature.animation.timeline;

import facet.model.document.KeySelection;
import java.util.Optional;
import javafx.geometry.Point2D;

/** What the pointer finds to the right of the names and below the ruler: rows of keys, or curves. Points are the sheet's. */
interface KeyArea {
    /**
     * The keys under the pointer, all at one time.
     *
     * @param curve the one whose point it is, if they can be dragged in value
     */
    record Hit(KeySelection keys, Optional<KeyCurve> curve) {}

    Optional<Hit> keysAt(Point2D point);

    KeySelection keysIn(Point2D corner, Point2D opposite);

    /** @param time of the frame under the point */
    void addKey(Point2D point, double time);
}
