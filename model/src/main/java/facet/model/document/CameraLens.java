package facet.model.document;

import facet.model.base.FacetException;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;

/** Makes a node a camera, which looks along the node's −Z. */
public record CameraLens(ParamValues values) implements ParamComponent {
    public static final Param<Double> VIEW_ANGLE = Param.number("viewAngle", 55, 1, 179)
            .unit("°")
            .help("The lens angle across the shorter side of the picture");
    public static final Param<Boolean> ORTHOGRAPHIC =
            Param.bool("orthographic", false).help("No perspective");
    public static final Param<Double> DISTANCE = Param.number("distance", 28, 1e-4, 1e8)
            .unit("cells")
            .help("To the point that it orbits. Without perspective, it shows what its angle spans there");
    public static final Param<Double> NEAR =
            Param.of("near", new NumberType(1e-4, 1e8, 0.1), 0.1).unit("cells").help("Nothing nearer shows");
    public static final Param<Double> FAR =
            Param.number("far", 1000, 1e-3, 1e9).unit("cells").help("Nothing farther shows");
    public static final Param<Boolean> BOOKMARK = Param.bool("bookmark", false)
            .help("Only a remembered view: the viewport goes there and stays free, and near and far suit the scene");
    public static final Schema SCHEMA = Schema.of(
                    "camera", "Camera", VIEW_ANGLE, ORTHOGRAPHIC, DISTANCE, NEAR, FAR, BOOKMARK)
            .using(values -> !values.get(BOOKMARK), NEAR, FAR);

    public static final ComponentType TYPE = ComponentType.of(SCHEMA, CameraLens::new)
            .icon("mdi2v-video-outline")
            .with(ComponentType.Trait.EXPORTED);

    public CameraLens {
        if (values.get(NEAR) >= values.get(FAR)) {
            throw new FacetException("a camera's near must be less than its far");
        }
    }

    public <T> T get(Param<T> param) {
        return values.get(param);
    }

    public <T> CameraLens with(Param<T> param, T value) {
        return new CameraLens(values.with(param, value));
    }

    @Override
    public ComponentType type() {
        return TYPE;
    }

    @Override
    public String noun() {
        return get(BOOKMARK) ? "bookmark" : TYPE.id();
    }

    @Override
    public String icon() {
        return get(BOOKMARK) ? "mdi2b-bookmark-outline" : TYPE.icon();
    }
}
