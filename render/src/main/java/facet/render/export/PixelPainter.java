package facet.render.export;

import facet.model.base.Picture;
import facet.model.look.Ground;
import facet.model.look.Sky;
import facet.model.math.Vec3;
import facet.model.param.ParamGroups;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.joml.Matrix4d;

/** Paints one picture of pixel art from the renderer's unfiltered views of colour, normal, glow and depth. */
final class PixelPainter {
    private static final int OPAQUE = 0xff000000;
    private static final int INK = 0xff1a1423;
    /** Tones for each part of a normal: to the right, up, and to the viewer. The light is above the left shoulder. */
    private static final Vec3 LIGHT = new Vec3(-0.9, 2, 1);
    /** Beyond this pitch in degrees, it is the tops that face the viewer and keep their own colour. */
    private static final double STEEP = 60;
    /** The least emission that counts as glow, in an sRGB channel from 0 to 1. */
    private static final double GLOW = 0.25;
    /** How many voxels a part must stand before another to get a line. */
    private static final double GAP = 1.5;

    private static final int[][] NEIGHBOURS = {{0, -1}, {-1, 0}, {1, 0}, {0, 1}};

    private final PixelProjection projection;
    private final ShadeRamp ramp;
    private final Picture colors;
    private final Picture normals;
    private final Picture glows;
    /** Only an outline needs them. */
    private final Optional<Picture> depths;
    /** The world units of one level of the depths. */
    private final double depthStep;
    /** In view space. */
    private final Vec3 light;

    private final int background;

    /** @param options of {@link PixelArt#SCHEMA} */
    PixelPainter(
            RenderRequest request, PixelProjection projection, ParamValues options, Function<ViewMode, Picture> views) {
        this.projection = projection;
        ramp = new ShadeRamp(options.get(PixelArt.SHADES));
        colors = views.apply(ViewMode.ALBEDO);
        normals = views.apply(ViewMode.NORMAL);
        glows = views.apply(ViewMode.EMISSION);
        depths = options.get(PixelArt.OUTLINE) ? Optional.of(views.apply(ViewMode.DEPTH)) : Optional.empty();
        depthStep = 2 * request.scene().stage().radius() / 255;
        double pitch = projection.pitch();
        double tilt = Math.abs(pitch) > STEEP ? pitch - Math.copySign(90, pitch) : pitch;
        light = LIGHT.asDirectionIn(new Matrix4d().rotationX(Math.toRadians(-tilt)));
        ParamGroups look = request.scene().look();
        background = switch (look.get(Sky.BACKGROUND)) {
            case TRANSPARENT -> 0;
            case COLOR -> OPAQUE | look.get(Sky.COLOR).packed();
            case SKY -> OPAQUE | look.get(Sky.ZENITH).packed();
            case BACKDROP -> OPAQUE | look.get(Ground.COLOR).packed();
        };
    }

    Picture paint() {
        int[] pixels = new int[colors.width() * colors.height()];
        Arrays.setAll(pixels, at -> pixel(at % colors.width(), at / colors.width()));
        return new Picture(colors.width(), colors.height(), pixels);
    }

    private int pixel(int x, int y) {
        if (!isCovered(x, y)) {
            return depths.isPresent() && Arrays.stream(NEIGHBOURS).anyMatch(to -> isCovered(x + to[0], y + to[1]))
                    ? INK
                    : background;
        }
        Rgb color = new Rgb(colors.argb(x, y));
        Rgb glow = new Rgb(glows.argb(x, y));
        if (glow.encoded().largest() >= GLOW) {
            // A mesh may be black, and have all its colour in its emission.
            return OPAQUE
                    | ramp.shade(color.encoded().largest() < GLOW ? glow : color, ramp.lightest())
                            .packed();
        }
        double tone = normalAt(x, y).dot(light) - LIGHT.z();
        boolean behind = depths.filter(known -> Arrays.stream(NEIGHBOURS).anyMatch(to -> isBehind(known, x, y, to)))
                .isPresent();
        return OPAQUE
                | ramp.shade(color, ramp.stepOf(behind ? Math.min(tone, 0) - 1 : tone))
                        .packed();
    }

    /** Whether a neighbour is nearer by more than the slope of either's face explains. */
    private boolean isBehind(Picture depth, int x, int y, int[] to) {
        int otherX = x + to[0];
        int otherY = y + to[1];
        if (!isCovered(otherX, otherY)) {
            return false;
        }
        double nearer = depthStep * ((depth.argb(otherX, otherY) & 0xff) - (depth.argb(x, y) & 0xff) - 1);
        return nearer
                > GAP * projection.voxel() + Math.max(rise(normalAt(x, y), to), rise(normalAt(otherX, otherY), to));
    }

    /** How much nearer a face comes in one pixel, in world units. */
    private double rise(Vec3 normal, int[] to) {
        return (normal.y() * to[1] / projection.up() - normal.x() * to[0] / projection.across())
                / Math.max(0.1, normal.z());
    }

    private Vec3 normalAt(int x, int y) {
        return new Rgb(normals.argb(x, y)).encoded().times(2).minus(Vec3.ONE);
    }

    /** The background of the view of normals is black, which is no normal. */
    private boolean isCovered(int x, int y) {
        return x >= 0 && y >= 0 && x < normals.width() && y < normals.height() && (normals.argb(x, y) & ~OPAQUE) != 0;
    }
}
