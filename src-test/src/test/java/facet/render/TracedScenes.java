package facet.render;

import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.math.Vec3;
import facet.render.gl.Size;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Traced scenes whose light can be worked out, and what their pictures show. */
final class TracedScenes {
    static final Size SMALL = new Size(48, 48);

    /** No light and no ground, and a tone map that only encodes. Entries 1 to 3 are matte white, with no sheen. */
    static final String DARK =
            "set render.engine=traced render.denoise=false sun.enabled=false sun.color=#ffffff sun.intensity=1"
                    + " sky.intensity=0 lights.glow=1 ground.enabled=false post.bloom.enabled=false post.tonemap.enabled=false view.fit=false view.viewAngle=40"
                    + IntStream.rangeClosed(1, 3)
                            .mapToObj(entry -> " palette.N.color=#ffffff palette.N.roughness=1 palette.N.ior=1"
                                    .replace("N", "" + entry))
                            .collect(Collectors.joining());

    /** Its top is at y = 0. */
    static final String FLOOR = "voxel.box from=-20,-1,-20 to=19,-1,19 entry=1";

    private TracedScenes() {}

    static Document of(String... lines) {
        return Scripts.on(Scripts.document(DARK), lines);
    }

    static String looking(String target, double distance, double yaw, double pitch) {
        return "set view.target=" + target + " view.distance=" + distance + " view.yaw=" + yaw + " view.pitch=" + pitch;
    }

    /** The mean linear colour of the middle of a picture. */
    static Vec3 middle(Picture picture, int reach) {
        int side = 2 * reach;
        return IntStream.range(0, side * side)
                .mapToObj(at -> Pictures.at(
                                picture,
                                picture.width() / 2 - reach + at % side,
                                picture.height() / 2 - reach + at / side)
                        .linear())
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(1.0 / side / side);
    }

    /** The root of the mean squared difference, in levels. */
    static double error(Picture first, Picture second) {
        int[] those = first.pixels().toArray();
        int[] these = second.pixels().toArray();
        return Math.sqrt(IntStream.range(0, these.length)
                .mapToDouble(at -> Math.pow(Pictures.distance(those[at], these[at]), 2))
                .average()
                .orElseThrow());
    }
}
