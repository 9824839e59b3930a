package facet.render;

import facet.model.shader.glsl.BuiltInShaders;
import facet.render.frame.DirtyRegion;
import facet.render.frame.RenderRequest;
import facet.render.gl.DrawState;
import facet.render.gl.Gpu;
import facet.render.gl.Region;
import facet.render.gl.Size;
import facet.render.gl.Texture;
import facet.render.gl.TextureFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Shows a small edit by drawing only its part of the last picture again. The part is a tile of that picture, so it takes
 * the shadow maps, the bloom and what lies round it from there, and those catch up with the next whole frame. For the GL
 * thread.
 */
final class RegionRedraw {
    /** A larger share of the picture is drawn whole, at a lower resolution if need be. */
    private static final double MOST_SHARE = 0.12;

    /** In pixels. Tiles start on multiples of the margin, as the patterns of half-size passes need. */
    private static final int MARGIN = 12;

    private static final int GRAIN = 64;

    private final Gpu gpu;
    private final ViewRenderer tiles;
    private final Texture canvas = new Texture(TextureFormat.RGBA8);

    /** What the last picture showed, and the texture that holds it. */
    private Optional<RenderRequest> shown = Optional.empty();

    private Texture picture = canvas;

    /** Whether that picture's light is traced. A tile as it was, and as it is to be shown, are then kept apart. */
    private boolean traced;

    private final Texture earlier = new Texture(TextureFormat.RGBA8);
    private final Texture merged = new Texture(TextureFormat.RGBA8);

    RegionRedraw(Gpu gpu, ViewRenderer whole) {
        this.gpu = gpu;
        this.tiles = whole.regionRenderer();
    }

    /** The texture must stay as it is until the next call. */
    void follow(RenderRequest request, Texture drawn, boolean tracedLight) {
        traced = tracedLight;
        shown = Optional.of(request).filter(any -> request.before().isEmpty());
        picture = drawn;
    }

    /** A whole frame is about to be drawn, and may be given up. A patched picture outlasts that if it is of the same request. */
    void leave(RenderRequest next) {
        shown = shown.filter(last -> picture.equals(canvas) && last.equals(next));
    }

    boolean showsTracedLight() {
        return traced && shown.isPresent();
    }

    /**
     * Empty if the request differs too much from the last, or the last was too large to keep all that a tile reads. The
     * texture is valid until the next call.
     */
    Optional<Texture> draw(RenderRequest request) {
        return shown.flatMap(before -> DirtyRegion.between(before, request))
                .filter(part -> (double) part.width() * part.height()
                        <= MOST_SHARE * request.size().pixels())
                .filter(part -> tiles.hasOverviewFor(request.tile(around(part))))
                .map(part -> {
                    RenderRequest before = shown.orElseThrow();
                    shown = Optional.empty();
                    if (!picture.equals(canvas)) {
                        gpu.copy(picture, canvas.resize(request.size()));
                    }
                    Region place = around(part);
                    gpu.copy(
                            traced ? drawOverTraced(before, request, place) : tiles.draw(request.tile(place)),
                            new Region(part.x() - place.x(), part.y() - place.y(), part.width(), part.height()),
                            canvas,
                            part.x(),
                            part.y());
                    follow(request, canvas, traced);
                    return canvas;
                });
    }

    private Texture drawOverTraced(RenderRequest before, RenderRequest after, Region place) {
        Size size = new Size(place.width(), place.height());
        gpu.copy(tiles.draw(before.tile(place)), earlier.resize(size));
        Texture later = tiles.draw(after.tile(place));
        gpu.drawInto(List.of(merged.resize(size)));
        gpu.use("passes/fullscreen.vert", "passes/overlay/patch.frag", Map.of(), BuiltInShaders.LIBRARY)
                .set("uPicture", canvas)
                .set("uBefore", earlier)
                .set("uAfter", later)
                .set("uCorner", place.x(), place.y());
        gpu.apply(DrawState.FULLSCREEN);
        gpu.drawGenerated(1);
        return merged;
    }

    private static Region around(Region part) {
        int left = (part.x() / MARGIN - 1) * MARGIN;
        int bottom = (part.y() / MARGIN - 1) * MARGIN;
        return new Region(left, bottom, side(part.x() + part.width() - left), side(part.y() + part.height() - bottom));
    }

    /** In steps, so that the next patch mostly finds textures of its size. */
    private static int side(int pixels) {
        return (pixels + MARGIN + GRAIN - 1) / GRAIN * GRAIN;
    }
}
