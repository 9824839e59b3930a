package facet.app.feature.stamp;

import facet.model.base.Picture;
import facet.model.document.stamp.Stamp;
import facet.model.math.Bounds;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.VoxelRaycast;

/** Draws a stamp for the shelf. It casts rays on the processor, so a tile costs no context and no meshing. */
final class StampPicture {
    /** From the front, the right and above. */
    private static final Vec3 BACK = new Vec3(0.55, 0.5, 1).unit();

    private static final Vec3 RIGHT = new Vec3(0, 1, 0).cross(BACK).unit();
    private static final Vec3 UP = BACK.cross(RIGHT);

    /** How much of the faces across each axis is in shade. */
    private static final double[] SHADE = {0.4, 0, 0.2};

    private StampPicture() {}

    /** @param pixels along each side */
    static Picture of(Stamp stamp, int pixels) {
        VoxelModel model = stamp.voxels().model();
        Bounds box = stamp.box().bounds();
        double span = 2
                * box.corners()
                        .map(corner -> corner.minus(box.center()))
                        .mapToDouble(corner -> Math.max(corner.dot(RIGHT), corner.dot(UP)))
                        .max()
                        .orElseThrow();
        Vec3 eye = box.center().plus(BACK.times(2 * box.radius()));
        int[] colors = new int[pixels * pixels];
        for (int i = 0; i < colors.length; i++) {
            Vec3 start = eye.plus(RIGHT.times(span * ((i % pixels + 0.5) / pixels - 0.5)))
                    .plus(UP.times(span * (0.5 - (Math.floorDiv(i, pixels) + 0.5) / pixels)));
            colors[i] = VoxelRaycast.cast(model, new Ray(start, BACK.times(-1)))
                    .map(hit -> stamp.voxels()
                            .palette()
                            .get(model.face(hit.cell(), hit.side()))
                            .color()
                            .mix(new Rgb(0), SHADE[hit.side().axis()]))
                    .map(color -> 0xff000000 | color.packed())
                    .orElse(0);
        }
        return new Picture(pixels, pixels, colors);
    }
}
