package facet.render.export;

/**
 * An orthographic view that is stretched a little, so that a voxel's edges span whole pixels. From the front, a voxel is
 * a square of {@code scale} pixels however far the view looks down. From a corner, each of its two sides is that square,
 * sheared.
 *
 * @param scale pixels to a voxel
 * @param voxel a voxel's side, in world units
 * @param across pixels to a world unit that runs sideways
 * @param upright pixels up the picture to a world unit of height
 * @param receding pixels up the picture to a world unit along the ground, away from the viewer
 */
record PixelProjection(int scale, double voxel, double across, double upright, double receding) {
    /**
     * @param pitch in degrees, negative from above. It is moved to the nearest that suits the pixels
     * @param cornerwise whether every direction looks along a diagonal of the grid
     */
    static PixelProjection of(int scale, double voxel, double pitch, boolean cornerwise) {
        double stretch = cornerwise ? Math.sqrt(2) : 1;
        double slope = Math.tan(Math.toRadians(Math.abs(pitch))) / stretch;
        // Half voxels give the two-to-one stairs of isometric art, and a top to voxels of one pixel.
        double step = cornerwise || scale == 1 ? scale / 2.0 : 1;
        double height = step * Math.round(scale * Math.min(1, 1 / slope) / step);
        double depth = step * Math.round(scale * Math.min(1, slope) / step);
        return new PixelProjection(
                scale, voxel, scale * stretch / voxel, height / voxel, Math.copySign(depth, -pitch) * stretch / voxel);
    }

    /** In degrees, as a viewpoint has it. */
    double pitch() {
        return 0 - Math.toDegrees(Math.atan2(receding, upright));
    }

    /** Pixels to a world unit along the picture's own upright. */
    double up() {
        return Math.hypot(upright, receding);
    }
}
