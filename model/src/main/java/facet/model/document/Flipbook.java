package facet.model.document;

import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.param.key.Key;
import java.util.List;

/** How a voxel object goes through its frames. One with several frames and none of these has the defaults. */
public record Flipbook(ParamValues values) implements ParamComponent {
    /** What follows the last frame. */
    public enum End {
        LOOP,
        HOLD,
        BOUNCE
    }

    public static final Param<Double> RATE =
            Param.of("rate", new NumberType(0.1, 120, 1), 8.0).unit("fps").help("Frames a second");
    public static final Param<End> END =
            Param.choice("end", End.LOOP).label("At the end").help("Start again, stay on the last frame, or run back");
    public static final Schema SCHEMA = Schema.of("frames", "Frames", RATE, END);
    public static final Flipbook DEFAULT = new Flipbook(SCHEMA.defaults());

    public static final ComponentType TYPE =
            ComponentType.of(SCHEMA, Flipbook::new).with(ComponentType.Trait.EXPORTED);

    public static Flipbook of(SceneNode node) {
        return node.component(Flipbook.class).orElse(DEFAULT);
    }

    /** The place in the object's list of the frame that shows at a time. */
    public int placeAt(VoxelInstance voxels, double seconds) {
        long tick = (long) (Math.max(0, seconds + Key.INSTANT) * values.get(RATE));
        long last = lastNumber(voxels);
        long number = switch (values.get(END)) {
            case LOOP -> tick % (last + 1);
            case HOLD -> tick;
            case BOUNCE -> last - Math.abs(last - tick % Math.max(1, 2 * last));
        };
        return (int) Math.max(
                0,
                voxels.frames().stream()
                                .filter(frame -> frame.number() <= number)
                                .count()
                        - 1);
    }

    /** When the frame at a place first shows, in seconds. */
    public double startOf(VoxelInstance voxels, int place) {
        return Math.max(0, voxels.frames().get(place).number()) / values.get(RATE);
    }

    /** How long one round takes. */
    public double seconds(VoxelInstance voxels) {
        return (values.get(END) == End.BOUNCE ? 2 * lastNumber(voxels) : lastNumber(voxels) + 1) / values.get(RATE);
    }

    @Override
    public ComponentType type() {
        return TYPE;
    }

    /** They are those of the voxels, which have them before any is set. */
    @Override
    public List<ComponentParams> params(SceneNode node) {
        return List.of();
    }

    private static long lastNumber(VoxelInstance voxels) {
        return Math.max(0, voxels.frames().get(voxels.frames().size() - 1).number());
    }
}
