package facet.model.document;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.RecentCache;
import facet.model.base.UserFiles;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.mesh.material.TextureSource;
import facet.model.param.FileType;
import facet.model.param.ImageType;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4dc;

/**
 * A picture to model by, which only the editor draws. It is centred in its node's XY plane, and faces +Z.
 *
 * @param file the copy of the picture that {@link #PICTURE} names
 * @param columns the picture's width in pixels, and {@code rows} its height
 */
public record GuidePicture(ParamValues values, Blob file, int columns, int rows) implements Component {
    private static final String FILE = "pictureFile";
    private static final SceneCache.Slot<RecentCache<List<NodePose>, List<Placed>>> SHOWN = SceneCache.recent(1);

    public static final Param<String> PICTURE =
            Param.of("picture", new ImageType(), "").help("A picture file, of which the document keeps a copy");
    public static final Param<Double> SIZE = Param.of("size", new NumberType(0.001, 1e5, 1), 32.0)
            .label("Height")
            .unit("cells")
            .help("Its height, before the object's scale. The width follows from the picture's");
    public static final Param<Double> OPACITY =
            Param.number("opacity", 0.6, 0, 1).help("1 is opaque");
    public static final Param<Boolean> ON_TOP = Param.bool("onTop", false).help("Show it through whatever is in front");
    public static final Schema SCHEMA = Schema.of("guide", "Guide picture", PICTURE, SIZE, OPACITY, ON_TOP);

    public static final ComponentType TYPE = ComponentType.of(SCHEMA.id(), GuidePicture::read)
            .icon("mdi2i-image-outline")
            .with(ComponentType.Trait.MARKED);

    /** A guide where it stands. */
    public record Placed(GuidePicture guide, Matrix4dc world) {
        /** In world space. */
        public Bounds bounds() {
            return guide.bounds().orElseThrow().transformed(world);
        }
    }

    /** Takes a copy of a picture, so it reads the disk. */
    public static GuidePicture of(ParamValues values, Path picture) {
        return UserFiles.parse(picture, data -> holding(values, String.valueOf(picture.getFileName()), new Blob(data)));
    }

    /** Those that are not hidden. */
    public static List<Placed> shownIn(Document document) {
        return document.cached(SHOWN)
                .get(
                        NodePose.allOf(document),
                        poses -> poses.stream()
                                .filter(NodePose::visible)
                                .flatMap(pose -> pose.node().component(GuidePicture.class).stream()
                                        .map(guide -> new Placed(guide, pose.world())))
                                .toList());
    }

    /** Whether a node is nothing but a guide, which exports leave out. */
    public static boolean isAllOf(SceneNode node) {
        return node.component(GuidePicture.class).isPresent() && node.children().isEmpty();
    }

    public <T> T get(Param<T> param) {
        return values.get(param);
    }

    public <T> GuidePicture with(Param<T> param, T value) {
        return changedTo(values.with(param, value));
    }

    public TextureSource source() {
        return new TextureSource.Stored(get(PICTURE), file);
    }

    /** From its middle to its top right corner, in its node's space. */
    public Vec3 corner() {
        return new Vec3((double) columns / rows, 1, 0).times(get(SIZE) / 2);
    }

    @Override
    public Optional<Bounds> bounds() {
        return Optional.of(new Bounds(corner().times(-1), corner()));
    }

    @Override
    public ComponentType type() {
        return TYPE;
    }

    @Override
    public JsonElement toJson(SharedItems.Writer shared) {
        JsonObject json = values.toJson();
        json.addProperty(FILE, shared.placeOf(Blob.class, file));
        return json;
    }

    @Override
    public List<ComponentParams> params(SceneNode node) {
        return List.of(ComponentParams.of(SCHEMA.id(), values, changed -> node.plus(changedTo(changed))));
    }

    /** A picture that is newly named is read from the disk. */
    private GuidePicture changedTo(ParamValues wanted) {
        String name = wanted.get(PICTURE);
        if (name.isEmpty()) {
            throw new FacetException("a guide needs a picture; to be rid of it, delete or hide the object");
        }
        return name.equals(get(PICTURE))
                ? new GuidePicture(wanted, file, columns, rows)
                : of(wanted, new FileType().parse(name));
    }

    private static GuidePicture read(JsonObject node, SharedItems.Reader shared, Monitor monitor) {
        JsonObject fields = Json.child(node, SCHEMA.id()).deepCopy();
        Blob file = shared.at(Blob.class, Json.integer(fields, FILE), SCHEMA.id());
        fields.remove(FILE);
        ParamValues values = SCHEMA.defaults().withJson(fields, monitor);
        return holding(values, values.get(PICTURE), file);
    }

    /** A material has the rules for what a picture may be and be called. */
    private static GuidePicture holding(ParamValues values, String name, Blob file) {
        String held = Material.DEFAULT.withPicture(Material.TEXTURE, name, file).get(Material.TEXTURE);
        Picture picture = new TextureSource.Stored(held, file).picture();
        return new GuidePicture(values.with(PICTURE, held), file, picture.width(), picture.height());
    }
}
