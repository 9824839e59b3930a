package facet.app.feature.scene.catalogue;

import static java.util.Objects.requireNonNull;

import facet.app.viewport.tool.Drag;
import facet.app.viewport.tool.PlacingAim;
import facet.app.viewport.tool.Pointer;
import facet.app.viewport.tool.Tool;
import facet.model.base.OperatingSystem;
import facet.model.command.catalogue.CatalogueItem;
import facet.model.command.scene.Placing;
import facet.model.history.Invocation;
import facet.model.math.Vec3;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sets down a piece of the catalogue at each click, or fills a rectangle with it. A window has its own, which holds the piece. */
final class PieceTool extends Tool {
    private static final Schema OPTIONS = Schema.of("piece.tool", "Place", Placing.TURN);

    /** In layout pixels: a press that strays less than this is a click. */
    private static final double CLICK_SLACK = 6;

    private final CatalogueViewModel catalogue;
    private @Nullable CatalogueItem held;

    PieceTool(CatalogueViewModel catalogue) {
        super("piece", "Place", "", "", "click to set it down, or drag to fill a row or a rectangle");
        this.catalogue = catalogue;
    }

    /** Returns whether that is another piece than before. */
    boolean hold(CatalogueItem item) {
        boolean other = held == null || !held.title().equals(item.title());
        held = item;
        return other;
    }

    @Override
    public String hint() {
        return "Place " + requireNonNull(held).name() + ": " + help()
                + OperatingSystem.current()
                        .namingKeys(
                                ". Shift+Q and Shift+E turn it, Shift hangs it on a wall, Ctrl switches snapping, Esc ends");
    }

    @Override
    public Optional<Schema> options() {
        return Optional.of(OPTIONS);
    }

    @Override
    public Optional<Drag> hover(Context context, Pointer at) {
        return press(context, at);
    }

    @Override
    public Optional<Drag> press(Context context, Pointer from) {
        CatalogueItem piece = requireNonNull(held);
        ParamValues aim = catalogue.spotAt(context.snapshot(), from).placing();
        return Optional.of(new Drag() {
            private Optional<Vec3> corner = Optional.empty();

            @Override
            public void moveTo(Pointer pointer) {
                corner = pointer.distanceTo(from) < CLICK_SLACK
                        ? Optional.empty()
                        : context.snapshot()
                                .ray(pointer)
                                .meetPlane(1, aim.get(Placing.AT).y())
                                .map(PlacingAim::tidy)
                                .or(() -> corner);
            }

            @Override
            public List<Invocation> result() {
                return catalogue.linesOrNone(piece, spot());
            }

            @Override
            public void release() {
                catalogue.drop(piece, spot());
            }

            private CatalogueItem.Spot spot() {
                ParamValues turned = aim.with(Placing.TURN, catalogue.turn());
                return catalogue.spotOf(
                        corner.map(to -> turned.with(Placing.TO, to)).orElse(turned), Optional.empty());
            }
        });
    }
}
