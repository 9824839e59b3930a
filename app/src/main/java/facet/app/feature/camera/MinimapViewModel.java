package facet.app.feature.camera;

import com.google.gson.JsonObject;
import facet.app.session.Session;
import facet.app.session.Threads;
import facet.app.viewport.ViewportViewModel;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.base.FacetException;
import facet.model.camera.Viewpoint;
import facet.model.document.VisibleScene;
import facet.model.document.map.MapMaker;
import facet.model.history.Gesture;
import facet.model.math.Vec3;
import facet.model.param.BoolType;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;

/** The minimap's picture. A worker draws it, one at a time and from the newest scene, and only while it is shown. */
public final class MinimapViewModel {
    private static final String PART = "minimap";
    private static final int PIXELS = 288;

    /** The worker rests this long between pictures, so that a drag leaves the processor to the viewport. */
    private static final long REST_MILLIS = 120;

    private final Session session;
    private final ViewportViewModel viewport;
    private final MapMaker maker = new MapMaker(PIXELS);
    private final BooleanProperty shown = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<Optional<MapMaker.Plan>> plan = new ReadOnlyObjectWrapper<>(Optional.empty());
    private @Nullable VisibleScene drawn;
    private boolean busy;

    public MinimapViewModel(Session session, ViewportViewModel viewport) {
        this.session = session;
        this.viewport = viewport;
        shown.set(session.preferences()
                .get(PART, json -> json.has("shown") && new BoolType().fromJson(json.get("shown")))
                .orElse(false));
        shown.addListener((property, before, after) -> {
            JsonObject json = new JsonObject();
            json.addProperty("shown", after);
            session.preferences().put(PART, json);
            catchUp();
        });
        viewport.snapshotProperty().subscribe(snapshot -> catchUp());
    }

    public BooleanProperty shownProperty() {
        return shown;
    }

    public ReadOnlyObjectProperty<Optional<MapMaker.Plan>> planProperty() {
        return plan.getReadOnlyProperty();
    }

    /** Slides the view until it looks at a place on the map, given from 0 to 1. Its height and direction stay. */
    public void goTo(double across, double down, Gesture gesture) {
        plan.get()
                .ifPresent(map -> viewport.moveCamera(
                        view -> {
                            Vec3 target = view.get(Viewpoint.TARGET);
                            return view.moved(map.area()
                                    .inWorld(
                                            Math.max(0, Math.min(1, across)),
                                            Math.max(0, Math.min(1, down)),
                                            target.y())
                                    .minus(target));
                        },
                        gesture));
    }

    @SuppressWarnings(
            "ReferenceEquality") // Every edit makes a new visible scene, and comparing two costs as much as they hold.
    private void catchUp() {
        ViewportSnapshot snapshot = viewport.snapshot();
        if (!shown.get() || busy || snapshot.scene() == drawn) {
            return;
        }
        busy = true;
        drawn = snapshot.scene();
        Threads threads = session.threads();
        threads.workers().execute(() -> {
            try {
                MapMaker.Plan next = maker.draw(snapshot.document(), snapshot.scene());
                threads.ui().execute(() -> plan.set(Optional.of(next)));
            } catch (RuntimeException | OutOfMemoryError e) {
                session.log().warn("The minimap is out of date: " + FacetException.describe(e));
            }
            CompletableFuture.delayedExecutor(REST_MILLIS, TimeUnit.MILLISECONDS, threads.ui())
                    .execute(() -> {
                        busy = false;
                        catchUp();
                    });
        });
    }
}
