package facet.model.play.webg;

import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.GuidePicture;
import facet.model.document.MeshInstance;
import facet.model.document.Reference;
import facet.model.document.SceneNode;
import facet.model.document.ShaderUses;
import facet.model.document.VoxelInstance;
import facet.model.format.spi.ExportLosses;
import facet.model.format.spi.LayerLosses;
import facet.model.look.Look;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.surface.FaceRectangle;
import facet.model.voxel.surface.Tessellator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A document's tree as the JSON formats can hold it: what shows of it, with meshes in place of voxels. */
final class WritableTree {
    private final Document document;
    private final Monitor losses;
    private final Map<Integer, List<SceneNode>> meshed = new HashMap<>();

    private WritableTree(Document document, Monitor losses) {
        this.document = document;
        this.losses = losses;
    }

    static List<SceneNode> rootsOf(Document document, Monitor losses) {
        if (!ShaderUses.inPicture(document).isEmpty()) {
            losses.warn("shaders were left out");
        }
        if (!Look.isDefault(document.look())) {
            losses.warn("the sun, environment and effects were left out");
        }
        LayerLosses.warn(document, losses);
        ExportLosses.warnOfTracedValues(document, losses);
        return new WritableTree(document, losses).convert(document.nodes());
    }

    /** The same document with no voxels. Nothing else is changed, and the new nodes have no ids. */
    static List<SceneNode> withMeshes(Document document, Monitor monitor) {
        WritableTree writable = new WritableTree(document, monitor);
        return document.nodes().stream().map(writable::withMeshesBelow).toList();
    }

    private SceneNode withMeshesBelow(SceneNode node) {
        return withMeshes(node.withChildren(
                node.children().stream().map(this::withMeshesBelow).toList()));
    }

    private List<SceneNode> convert(List<SceneNode> nodes) {
        List<SceneNode> kept = new ArrayList<>();
        for (SceneNode node : nodes) {
            if (!document.shows(node)) {
                losses.warn("hidden objects were left out");
                continue;
            }
            if (node.light().isPresent()) {
                losses.warn("the format has no lights, so they were left out");
            }
            SceneNode converted = withMeshes(node.withChildren(convert(node.children())));
            boolean isOnlyAid = HudJson.holdsScreens(node)
                    || node.light().isPresent()
                    || node.camera().isPresent()
                    || node.isReference()
                    || GuidePicture.isAllOf(node);
            if (!isOnlyAid
                    || converted.mesh().isPresent()
                    || !converted.children().isEmpty()) {
                kept.add(converted);
            }
        }
        return kept;
    }

    /** A mesh has one colour, so a model becomes a child for each palette entry that shows. */
    private SceneNode withMeshes(SceneNode node) {
        if (node.voxels().isEmpty()) {
            return node;
        }
        VoxelInstance voxels = node.voxels().get();
        if (node.isReference()) {
            losses.warn("reference objects were left out");
        } else if (voxels.frames().size() > 1) {
            losses.warn("only the first frame of an animation was written");
        }
        List<SceneNode> parts = node.isReference()
                ? List.of()
                : meshed.computeIfAbsent(voxels.model(), id -> partsOf(document.model(id)));
        return new SceneNode(
                node.id(),
                node.values(),
                node.components().stream()
                        .filter(each -> !(each instanceof VoxelInstance || each instanceof Reference))
                        .toList(),
                Lists.concat(parts, node.children()));
    }

    private List<SceneNode> partsOf(VoxelModel model) {
        List<FaceRectangle> skin =
                FaceRectangle.skinOf(model, true, document.palette().glass(), losses);
        Tessellator cubes = Tessellator.cubes(skin);
        return FaceRectangle.grouped(skin, FaceRectangle::entry).stream()
                .sorted(Comparator.comparingInt(group -> group.get(0).entry()))
                .map(cubes::shellOf)
                .map(shell -> {
                    int entry = shell.patches().get(0).entry();
                    return SceneNode.named(
                            0,
                            "Entry " + entry,
                            MeshInstance.of(
                                    Geometry.of(shell.positions(), shell.indices())
                                            .normals(shell.normals())
                                            .build(),
                                    Material.of(document.palette().get(entry))));
                })
                .toList();
    }
}
