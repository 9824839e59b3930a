package facet.model.format.mesh.blockbench;

import static facet.model.format.mesh.blockbench.BlockbenchFormat.vector;

import facet.model.base.JsonField;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.format.mesh.source.SourceScene;
import facet.model.math.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Quaterniond;

/** A project's tree. Each node stands on its origin, which the file gives in the space of the whole model before anything turns. */
final class BlockbenchOutliner {
    /**
     * A node as it rests.
     *
     * @param position from its parent's origin
     * @param angles in degrees
     */
    record Rest(int node, Vec3 position, Vec3 angles, boolean isMesh) {
        /** A mesh turns about Z first and X last, and all else the other way round. */
        Quaterniond turnBy(Vec3 added) {
            Vec3 radians = angles.plus(added).times(Math.PI / 180);
            return isMesh
                    ? new Quaterniond().rotationXYZ(radians.x(), radians.y(), radians.z())
                    : new Quaterniond().rotationZYX(radians.z(), radians.y(), radians.x());
        }
    }

    final List<SourceScene.Node> nodes = new ArrayList<>();
    final List<Integer> roots;

    /** What has not been placed yet, by its UUID. Version 5 lists its groups apart from the tree, as all versions do their elements. */
    private final Map<String, JsonField> unplaced = new LinkedHashMap<>();

    private final Map<String, Rest> byUuid = new HashMap<>();
    private final Map<String, Rest> groupsByName = new HashMap<>();
    private final BlockbenchTextures textures;
    private final Monitor monitor;
    private final int total;

    BlockbenchOutliner(JsonField project, BlockbenchTextures textures, Monitor monitor) {
        this.textures = textures;
        this.monitor = monitor;
        Stream.of("elements", "groups")
                .flatMap(list -> project.get(list).objects().stream())
                .forEach(item -> unplaced.put(item.get("uuid").scalar().orElse(item.path()), item));
        total = unplaced.size();
        Limits.checkObjects(total);
        roots = addAll(project.get("outliner"), Vec3.ZERO, true);
        // Blockbench shows at the top whatever the tree does not name.
        List.copyOf(unplaced.values())
                .forEach(item -> add(item, JsonField.of(null), Vec3.ZERO, true).ifPresent(roots::add));
    }

    /** What an animator moves. Older files know a group only by its name. */
    Optional<Rest> find(String uuid, String name) {
        return Optional.ofNullable(byUuid.getOrDefault(uuid, groupsByName.get(name)));
    }

    private List<Integer> addAll(JsonField entries, Vec3 above, boolean shown) {
        List<Integer> added = new ArrayList<>();
        for (JsonField entry : entries.items()) {
            JsonField listed = unplaced.remove(
                    entry.scalar().or(() -> entry.get("uuid").scalar()).orElse(""));
            if (listed != null || entry.json().isJsonObject()) {
                add(listed == null ? entry : listed, entry.get("children"), above, shown)
                        .ifPresent(added::add);
            }
        }
        return added;
    }

    private Optional<Integer> add(JsonField item, JsonField children, Vec3 above, boolean parentShown) {
        monitor.progress(Math.min(1, nodes.size() / (total + 1.0)));
        Limits.checkObjects(nodes.size());
        String type = item.get("type").scalar().orElse(item.get("from").isPresent() ? "cube" : "group");
        boolean known = type.matches("cube|mesh|group|locator|null_object|armature");
        boolean hidden =
                type.matches("cube|mesh") && item.get("visibility").amount().orElse(1.0) == 0;
        if (!known || hidden) {
            monitor.warn(
                    hidden
                            ? "hidden cubes and meshes were left out"
                            : "elements of the kind '" + type + "' were left out");
        }
        Vec3 origin = vector(item.get("origin").isPresent() ? item.get("origin") : item.get("position"), 0);
        List<Integer> below = addAll(children, origin, parentShown && known);
        if (!parentShown || !known || hidden) {
            return Optional.empty();
        }
        String name = item.get("name").scalar().orElse("");
        Rest rest = new Rest(nodes.size(), origin.minus(above), vector(item.get("rotation"), 0), type.equals("mesh"));
        BlockbenchFaces faces = new BlockbenchFaces(textures, monitor);
        nodes.add(SourceScene.Node.of(
                name,
                new Matrix4d().translation(rest.position().toJoml()).rotate(rest.turnBy(Vec3.ZERO)),
                below,
                type.equals("cube") ? faces.ofCube(item) : rest.isMesh() ? faces.ofMesh(item) : List.of()));
        item.get("uuid").scalar().ifPresent(uuid -> byUuid.put(uuid, rest));
        if (type.equals("group")) {
            groupsByName.putIfAbsent(name, rest);
        }
        return Optional.of(rest.node());
    }
}
