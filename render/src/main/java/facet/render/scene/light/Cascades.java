package facet.render.scene.light;

import facet.model.camera.Camera;
import facet.model.camera.Viewpoint;
import facet.model.look.Shadows;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.ParamValues;
import facet.render.gl.Program;
import facet.render.gl.Region;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * The shadow maps of a directional light. The first holds the whole scene. Finer ones are squares around the point that
 * the camera orbits, so orbiting never changes them, and they move in whole texels, so panning does not make edges crawl.
 *
 * @param boxes in the space of {@code view}, from coarse to fine
 */
public record Cascades(Matrix4dc view, List<Bounds> boxes) {
    private static final int GROWTH = 3;

    /**
     * What the maps are fitted to.
     *
     * @param margin how far past the stage's box something may still cast a shadow
     * @param finest the half width of the finest map, or 0 if the view is too wide to gain from any
     */
    public record Fit(Bounds stage, double margin, Vec3 target, double finest, ParamValues settings) {
        public static Fit of(Bounds stage, double margin, Camera camera, ParamValues settings) {
            Viewpoint view = camera.viewpoint();
            double seen =
                    view.get(Viewpoint.DISTANCE) * view.halfSpan() * Math.max(camera.aspect(), 1 / camera.aspect());
            double finest = Math.pow(2, Math.ceil(Math.log(Math.max(seen, 1)) / Math.log(2)));
            boolean useful = settings.get(Shadows.CASCADES) > 1 && finest <= stage.radius() / 2;
            return new Fit(
                    stage, margin, useful ? view.get(Viewpoint.TARGET) : Vec3.ZERO, useful ? finest : 0, settings);
        }
    }

    /** @param toLight a unit vector */
    public static Cascades of(Vec3 toLight, Fit fit) {
        Matrix4d view = ShadowTile.lookingAlong(toLight.times(-1));
        Bounds scene = fit.stage().transformed(view);
        // An empty rim, so that look-ups past the edge find no shadow.
        Vec3 rim = Vec3.ONE.times(
                fit.margin() + scene.radius() * 24 / fit.settings().get(Shadows.MAP_SIZE));
        Bounds whole = new Bounds(scene.min().minus(rim), scene.max().plus(rim));
        List<Bounds> boxes = new ArrayList<>(List.of(whole));
        Vec3 target = fit.target().asPointIn(view);
        for (double half = fit.finest();
                half > 0
                        && half <= fit.stage().radius() / 2
                        && boxes.size() < fit.settings().get(Shadows.CASCADES);
                half *= GROWTH) {
            double step = half / 8;
            double x = Math.rint(target.x() / step) * step;
            double y = Math.rint(target.y() / step) * step;
            boxes.add(
                    1,
                    new Bounds(
                            new Vec3(x - half, y - half, whole.min().z()),
                            new Vec3(x + half, y + half, whole.max().z())));
        }
        return new Cascades(view, List.copyOf(boxes));
    }

    /** The maps lie in a square grid of this many columns. */
    public int columns() {
        return boxes.size() > 1 ? 2 : 1;
    }

    public List<ShadowTile> tiles(Region block) {
        return IntStream.range(0, boxes.size())
                .mapToObj(i -> {
                    Vec3 min = boxes.get(i).min();
                    Vec3 max = boxes.get(i).max();
                    return new ShadowTile(
                            view,
                            new Matrix4d().setOrtho(min.x(), max.x(), min.y(), max.y(), -max.z(), -min.z()),
                            block.square(i, columns()));
                })
                .toList();
    }

    /** Sets the uniforms of {@code cascades.glsl}, for a block of a square texture with this side. */
    public Program applyTo(Program program, Region block, int textureSide) {
        FloatBuffer squares = FloatBuffer.allocate(4 * boxes.size());
        for (Bounds box : boxes) {
            squares.put((float) box.center().x()).put((float) box.center().y());
            squares.put((float) (1 / box.size().x()))
                    .put((float) (1 / box.size().y()));
        }
        Bounds whole = boxes.get(0);
        double texels = block.square(0, columns()).width();
        return program.set(
                        "facetToLight",
                        new Matrix4d()
                                .scaling(1, 1, -1 / whole.size().z())
                                .translate(0, 0, -whole.max().z())
                                .mul(view))
                .set("facetCascades", squares.array())
                .set("facetCascadeCount", boxes.size())
                .set("facetCascadeBlock", new Vec3(block.x(), block.y(), texels).times(1.0 / textureSide), texels);
    }
}
