package facet.model.format.mesh.export;

import com.google.gson.JsonObject;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.MeshPlacement;
import facet.model.document.PosedScene;
import facet.model.document.VoxelPlacement;
import facet.model.format.mesh.source.SourceData;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.voxel.VoxelModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** Turns a document into closed shells for printing, in which triangles meet only at whole edges. */
public final class VoxelSolid {
    private static final MeshMaterial BARE =
            new MeshMaterial("Solid", Material.DEFAULT.factors(), Map.of(), Optional.empty());

    private VoxelSolid() {}

    /**
     * Objects that lie on the grid become one solid, with no walls where they touch.
     *
     * @param withColors whether vertices get colours. Those of a triangle of voxels are all the same
     */
    public static MeshScene of(Document document, SurfaceOptions.Shape shape, boolean withColors, Monitor monitor) {
        Document shown = ExportScope.partOf(document, false, monitor);
        monitor.warn(
                "the format holds one shape, so " + (SourceData.STL.isIn(document.foreignData()) ? "" : "colours, ")
                        + "materials and names were left out");
        if (shown.allNodes().anyMatch(node -> node.light().isPresent())) {
            monitor.warn("the format has no lights, so they were left out");
        }
        PosedScene posed =
                PosedScene.of(shown).where(placement -> !placement.model().isEmpty());
        PosedScene joined = posed.where(placement -> posed.placements().size() > 1 && isOnGrid(placement));
        List<VoxelPlacement> apart = posed.where(
                        placement -> joined.placements().isEmpty() || !isOnGrid(placement))
                .placements();
        if (posed.placements().size() > 1 && !apart.isEmpty()) {
            monitor.warn(
                    "objects that are scaled or off the grid are closed shells of their own, not joined to those they touch");
        }
        // Joining starts its progress again for each object, which would make a bar flicker.
        VoxelModel union = joined.flatten(new Matrix4d(), monitor.within(share -> 0));
        Map<Integer, VoxelModel> models = new HashMap<>();
        apart.forEach(placement -> models.put(placement.modelId(), placement.model()));
        Runnable step = ExportScope.chunkCounter(Stream.concat(Stream.of(union), models.values().stream()), monitor);

        List<TriangleMesh> solids = new ArrayList<>();
        if (!union.isEmpty()) {
            solids.add(stitched(FaceRectangle.skinOf(union, false, new BitSet(), step)));
        }
        Map<Integer, TriangleMesh> shells = new HashMap<>();
        for (VoxelPlacement placement : apart) {
            TriangleMesh shell = shells.computeIfAbsent(
                    placement.modelId(),
                    id -> stitched(FaceRectangle.skinOf(placement.model(), false, new BitSet(), step)));
            solids.add(shell.transformed(placement.world()));
        }
        for (MeshPlacement mesh : PosedScene.of(shown).meshes()) {
            monitor.progress(1);
            solids.add(TriangleMesh.of(mesh.geometry(), 0, false, false, MeshSurfaces.placingOf(Material.DEFAULT))
                    .transformed(mesh.world()));
        }
        if (shown.allNodes().anyMatch(node -> node.mesh().isPresent())) {
            monitor.warn("mesh objects were written as they are: not closed, and not joined to what they touch");
        }
        List<MeshScene.Part> parts = solids.stream()
                .map(solid -> new MeshScene.Part(BARE, solid, new JsonObject()))
                .toList();
        MeshScene.Node root = MeshScene.Node.leaf(
                "Solid", new Transform(Vec3.ZERO, Vec3.ZERO, Vec3.ONE), OptionalInt.of(0), Optional.empty());
        return new MeshScene(
                List.of(root), List.of(new MeshScene.Mesh("Solid", parts)), Optional.empty(), document.foreignData());
    }

    private static boolean isOnGrid(VoxelPlacement placement) {
        return GridTransform.nearest(placement.world()).matches(placement.world())
                && placement
                        .bounds()
                        .orElseThrow()
                        .corners()
                        .map(Cell::containing)
                        .allMatch(CellBox.EVERYWHERE::contains);
    }

    /** A patch whose edges hold other patches' corners becomes a fan around its middle, through each of them. */
    private static TriangleMesh stitched(List<FaceRectangle> patches) {
        long[] corners = new long[4 * patches.size()];
        Arrays.setAll(corners, at -> key(patches.get(at / 4).corner(at % 4)));
        Arrays.sort(corners);
        List<List<Cell>> outlines =
                patches.stream().map(patch -> outline(patch, corners)).toList();
        int vertices = outlines.stream()
                .mapToInt(outline -> outline.size() == 4 ? 4 : outline.size() + 1)
                .sum();
        float[] positions = new float[3 * vertices];
        float[] normals = new float[3 * vertices];
        IntStream.Builder indices = IntStream.builder();
        int first = 0;
        for (int i = 0; i < patches.size(); i++) {
            FaceRectangle patch = patches.get(i);
            List<Vec3> points =
                    new ArrayList<>(outlines.get(i).stream().map(Cell::corner).toList());
            int around = points.size();
            if (around == 4) {
                indices.add(first)
                        .add(first + 1)
                        .add(first + 2)
                        .add(first)
                        .add(first + 2)
                        .add(first + 3);
            } else {
                points.add(patch.corner(0).plus(patch.corner(2)).corner().times(0.5));
                for (int at = 0; at < around; at++) {
                    indices.add(first + around).add(first + at).add(first + (at + 1) % around);
                }
            }
            for (Vec3 point : points) {
                for (int axis = 0; axis < 3; axis++) {
                    positions[3 * first + axis] = (float) point.get(axis);
                }
                normals[3 * first + patch.side().axis()] = patch.side().sign();
                first++;
            }
        }
        return TriangleMesh.of(
                positions, normals, new float[0], new int[0], indices.build().toArray());
    }

    /** Those of the sorted corners that lie on a patch's edges, counter-clockwise. */
    private static List<Cell> outline(FaceRectangle patch, long[] corners) {
        List<Cell> outline = new ArrayList<>(4);
        for (int edge = 0; edge < 4; edge++) {
            Cell from = patch.corner(edge);
            Cell to = patch.corner((edge + 1) % 4);
            Cell step = Cell.ofAxes(axis -> Integer.signum(to.get(axis) - from.get(axis)));
            outline.add(from);
            for (Cell at = from.plus(step); !at.equals(to); at = at.plus(step)) {
                if (Arrays.binarySearch(corners, key(at)) >= 0) {
                    outline.add(at);
                }
            }
        }
        return outline;
    }

    /** Coordinates lie within ±2²⁰, so each has 21 bits. */
    private static long key(Cell point) {
        return ((long) point.x() << 42) + ((long) point.y() << 21) + point.z();
    }
}
