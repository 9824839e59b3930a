package facet.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Quaterniond;

/** Reads exported meshes as another program would, sharing no code with the writers. */
public final class MeshFiles {
    private MeshFiles() {}

    /** In the file's world space, with the normal that the file states and the colour that it shows. */
    public record Triangle(Vec3 a, Vec3 b, Vec3 c, Vec3 normal, Rgb color) {
        /** Twice its area long, on the side from which it runs counter-clockwise. */
        public Vec3 across() {
            return Vec3.of(b.minus(a).toJoml().cross(c.minus(a).toJoml()));
        }

        public List<Vec3> corners() {
            return List.of(a, b, c);
        }
    }

    public static double area(List<Triangle> triangles) {
        return triangles.stream()
                .mapToDouble(each -> each.across().length() / 2)
                .sum();
    }

    public static double volume(List<Triangle> triangles) {
        return triangles.stream()
                .mapToDouble(each -> each.a().dot(each.across()) / 6)
                .sum();
    }

    /** Asks the Khronos validator. Without it, the rest of the calling test is skipped. */
    public static void assertValidGltf(List<Path> files) throws IOException, InterruptedException {
        String validator = System.getenv("FACET_GLTF_VALIDATOR");
        assumeTrue(validator != null, "./test provides the validator where Node is installed");
        List<String> command = new ArrayList<>(
                List.of("node", Project.ROOT.resolve("scripts/validate-gltf.js").toString(), validator));
        files.forEach(file -> command.add(file.toString()));
        Process node = new ProcessBuilder(command).redirectErrorStream(true).start();
        String report = new String(node.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(report.lines().filter(line -> line.endsWith(": valid")))
                .as(report)
                .hasSameSizeAs(files);
        assertThat(node.waitFor()).isZero();
    }

    public static List<Triangle> read(Path file) {
        return switch (UserFiles.extension(file)) {
            case "obj" -> obj(file);
            case "ply" -> ply(file);
            case "stl" -> stl(file);
            default -> new Gltf(file).triangles();
        };
    }

    private static List<String[]> rows(String text) {
        return text.lines().map(line -> line.strip().split(" ")).toList();
    }

    private static Vec3 vector(String[] words, int first) {
        return Vec3.ofAxes(axis -> Float.parseFloat(words[first + axis]));
    }

    private static ByteBuffer bytes(byte[] data) {
        return ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static Rgb texel(Picture picture, double right, double down) {
        return new Rgb(picture.argb((int) (right * picture.width()), (int) (down * picture.height())));
    }

    private static Optional<Picture> pictureNamed(List<String[]> rows, String key, Path beside) {
        return rows.stream()
                .filter(row -> row.length > 1 && row[row.length - 2].equals(key))
                .findFirst()
                .map(row -> Picture.decode(UserFiles.read(beside.resolveSibling(row[row.length - 1]))));
    }

    private static List<Triangle> obj(Path file) {
        Map<String, List<String[]>> lines =
                rows(UserFiles.readText(file)).stream().collect(Collectors.groupingBy(row -> row[0]));
        Function<String, List<String[]>> all = key -> lines.getOrDefault(key, List.of());
        Optional<Picture> texture = pictureNamed(
                rows(UserFiles.readText(file.resolveSibling(all.apply("mtllib").get(0)[1]))), "map_Kd", file);
        List<Triangle> triangles = new ArrayList<>();
        for (String[] face : all.apply("f")) {
            BiFunction<Integer, Integer, String[]> line =
                    (corner, kind) -> all.apply(List.of("v", "vt", "vn").get(kind))
                            .get(Integer.parseInt(face[corner].split("/", -1)[kind]) - 1);
            Rgb color = texture.map(picture -> texel(
                            picture,
                            Double.parseDouble(line.apply(1, 1)[1]),
                            1 - Double.parseDouble(line.apply(1, 1)[2])))
                    .orElseGet(() -> Rgb.ofEncoded(vector(line.apply(1, 0), 4)));
            triangles.add(new Triangle(
                    vector(line.apply(1, 0), 1),
                    vector(line.apply(2, 0), 1),
                    vector(line.apply(3, 0), 1),
                    vector(line.apply(1, 2), 1),
                    color));
        }
        return triangles;
    }

    private static List<Triangle> ply(Path file) {
        byte[] data = UserFiles.read(file);
        String all = new String(data, StandardCharsets.ISO_8859_1);
        int start = all.indexOf("end_header\n") + 11;
        List<String[]> header = rows(new String(data, 0, start, StandardCharsets.UTF_8));
        boolean text = header.get(1)[1].equals("ascii");
        Iterator<String> words = Arrays.asList(text ? all.substring(start).split("\\s") : new String[0])
                .iterator();
        ByteBuffer binary = bytes(data).position(start);
        ToDoubleFunction<String> next = type -> text
                ? Double.parseDouble(words.next())
                : type.equals("float")
                        ? (double) binary.getFloat()
                        : type.equals("int") ? (double) binary.getInt() : binary.get() & 0xff;
        int[] counts = header.stream()
                .filter(row -> row[0].equals("element"))
                .mapToInt(row -> Integer.parseInt(row[2]))
                .toArray();
        List<String> types = header.stream()
                .filter(row -> row[0].equals("property") && row.length == 3)
                .map(row -> row[1])
                .toList();
        List<double[]> vertices = Stream.generate(
                        () -> types.stream().mapToDouble(next).toArray())
                .limit(counts[0])
                .toList();
        Optional<Picture> texture = pictureNamed(header, "TextureFile", file);
        List<Triangle> triangles = new ArrayList<>();
        for (int face = 0; face < counts[1]; face++) {
            assertThat(next.applyAsDouble("uchar")).isEqualTo(3);
            List<double[]> corners = Stream.generate(() -> vertices.get((int) next.applyAsDouble("int")))
                    .limit(3)
                    .toList();
            List<Vec3> points =
                    corners.stream().map(row -> Vec3.ofAxes(axis -> row[axis])).toList();
            double[] first = corners.get(0);
            triangles.add(new Triangle(
                    points.get(0),
                    points.get(1),
                    points.get(2),
                    Vec3.ofAxes(axis -> first[3 + axis]),
                    texture.map(picture -> texel(picture, first[6], 1 - first[7]))
                            .orElseGet(() -> Rgb.of((int) first[6], (int) first[7], (int) first[8]))));
        }
        assertThat(text ? words.hasNext() : binary.hasRemaining()).isFalse();
        return triangles;
    }

    private static List<Triangle> stl(Path file) {
        byte[] data = UserFiles.read(file);
        List<Vec3> vectors = new ArrayList<>();
        if (new String(data, 0, 5, StandardCharsets.ISO_8859_1).equals("solid")) {
            rows(UserFiles.readText(file)).stream()
                    .filter(row -> row.length > 3)
                    .forEach(row -> vectors.add(vector(row, row.length - 3)));
        } else {
            ByteBuffer in = bytes(data);
            assertThat(data.length).isEqualTo(84 + 50 * in.getInt(80));
            for (int i = 0; i < 4 * in.getInt(80); i++) {
                int at = 84 + i / 4 * 50 + i % 4 * 12;
                vectors.add(Vec3.ofAxes(axis -> in.getFloat(at + 4 * axis)));
            }
        }
        return IntStream.range(0, vectors.size() / 4)
                .mapToObj(i -> new Triangle(
                        vectors.get(4 * i + 1),
                        vectors.get(4 * i + 2),
                        vectors.get(4 * i + 3),
                        vectors.get(4 * i),
                        new Rgb(0)))
                .toList();
    }

    /** A {@code .glb} or {@code .gltf} file. */
    public static final class Gltf {
        public final JsonObject json;
        private final ByteBuffer buffer;

        public Gltf(Path file) {
            byte[] data = UserFiles.read(file);
            if (data[0] == '{') {
                json = JsonParser.parseString(UserFiles.readText(file)).getAsJsonObject();
                String uri = item("buffers", 0).get("uri").getAsString();
                buffer = bytes(Base64.getDecoder().decode(uri.substring(uri.indexOf(',') + 1)));
            } else {
                int length = bytes(data).getInt(12);
                json = JsonParser.parseString(new String(data, 20, length, StandardCharsets.UTF_8))
                        .getAsJsonObject();
                buffer = bytes(Arrays.copyOfRange(data, 28 + length, data.length));
            }
        }

        public List<JsonObject> all(String list) {
            return json.getAsJsonArray(list).asList().stream()
                    .map(JsonElement::getAsJsonObject)
                    .toList();
        }

        /** The first whose name starts so. */
        public JsonObject named(String list, String start) {
            return all(list).stream()
                    .filter(each -> each.get("name").getAsString().startsWith(start))
                    .findFirst()
                    .orElseThrow();
        }

        public JsonObject item(String list, int index) {
            return json.getAsJsonArray(list).get(index).getAsJsonObject();
        }

        /** Takes a node's space to its parent's. */
        public static Matrix4d matrixOf(JsonObject node) {
            double[] move = numbers(node, "translation", 0, 0, 0);
            double[] turn = numbers(node, "rotation", 0, 0, 0, 1);
            double[] scale = numbers(node, "scale", 1, 1, 1);
            return new Matrix4d()
                    .translation(move[0], move[1], move[2])
                    .rotate(new Quaterniond(turn[0], turn[1], turn[2], turn[3]))
                    .scale(scale[0], scale[1], scale[2]);
        }

        private static double[] numbers(JsonObject owner, String key, double... otherwise) {
            return owner.has(key)
                    ? owner.getAsJsonArray(key).asList().stream()
                            .mapToDouble(JsonElement::getAsDouble)
                            .toArray()
                    : otherwise;
        }

        private List<Triangle> triangles() {
            List<Triangle> found = new ArrayList<>();
            collect(numbers(item("scenes", 0), "nodes"), new Matrix4d(), found);
            return found;
        }

        private void collect(double[] nodes, Matrix4d parent, List<Triangle> found) {
            for (double index : nodes) {
                JsonObject node = item("nodes", (int) index);
                Matrix4d world = new Matrix4d(parent).mul(matrixOf(node));
                if (node.has("mesh")) {
                    item("meshes", node.get("mesh").getAsInt())
                            .getAsJsonArray("primitives")
                            .forEach(each -> collect(each.getAsJsonObject(), world, found));
                }
                collect(numbers(node, "children"), world, found);
            }
        }

        private void collect(JsonObject primitive, Matrix4d world, List<Triangle> found) {
            JsonObject attributes = primitive.getAsJsonObject("attributes");
            double[] indices = values(primitive.get("indices"));
            double[] positions = values(attributes.get("POSITION"));
            double[] normals = values(attributes.get("NORMAL"));
            Optional<Picture> texture = json.has("images") ? Optional.of(picture()) : Optional.empty();
            double[] colors = values(attributes.get(texture.isPresent() ? "TEXCOORD_0" : "COLOR_0"));
            Matrix4d forNormals = world.normal(new Matrix4d());
            for (int at = 0; at < indices.length; at += 3) {
                List<Vec3> points = Arrays.stream(indices, at, at + 3)
                        .mapToObj(i -> Vec3.ofAxes(axis -> positions[3 * (int) i + axis])
                                .asPointIn(world))
                        .toList();
                int first = (int) indices[at];
                // In glTF a mirroring node turns its triangles' fronts around.
                int second = world.determinant() < 0 ? 2 : 1;
                found.add(new Triangle(
                        points.get(0),
                        points.get(second),
                        points.get(3 - second),
                        Vec3.ofAxes(axis -> normals[3 * first + axis])
                                .asDirectionIn(forNormals)
                                .unit(),
                        texture.map(picture -> texel(picture, colors[2 * first], colors[2 * first + 1]))
                                .orElseGet(() ->
                                        Rgb.ofLinear(Vec3.ofAxes(axis -> colors[4 * first + axis] / 65_535)))));
            }
        }

        private Picture picture() {
            ByteBuffer view = view(item("images", 0));
            byte[] png = new byte[view.remaining()];
            view.get(png);
            return Picture.decode(png);
        }

        private ByteBuffer view(JsonObject user) {
            JsonObject view = item("bufferViews", user.get("bufferView").getAsInt());
            return buffer.slice(
                            view.get("byteOffset").getAsInt(),
                            view.get("byteLength").getAsInt())
                    .order(ByteOrder.LITTLE_ENDIAN);
        }

        private double[] values(JsonElement index) {
            JsonObject accessor = item("accessors", index.getAsInt());
            ByteBuffer in = view(accessor);
            int type = accessor.get("componentType").getAsInt();
            double[] values = new double[in.remaining() / (type == 5123 ? 2 : 4)];
            Arrays.setAll(
                    values,
                    at -> type == 5126 ? (double) in.getFloat() : type == 5125 ? in.getInt() : in.getShort() & 0xffff);
            return values;
        }
    }
}
