package facet.model.format.mesh.export;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.ClipEdits;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.document.GuidePicture;
import facet.model.document.PosedScene;
import facet.model.document.SceneCameras;
import facet.model.document.SceneNode;
import facet.model.document.ShaderUses;
import facet.model.format.spi.ExportLosses;
import facet.model.format.spi.LayerLosses;
import facet.model.look.Look;
import facet.model.look.Sun;
import facet.model.math.Bounds;
import facet.model.param.Param;
import facet.model.param.ParamGroups;
import facet.model.voxel.VoxelModel;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The part of a document that goes into a mesh file. */
final class ExportScope {
    private static final Pattern GLTF_NOTES = Pattern.compile("\"(extras|copyright)\":");

    private ExportScope() {}

    /**
     * The document without what no picture of it shows. Warns of that, and of what no mesh format holds.
     *
     * @param withScene whether the format holds cameras, skeletons and clips. Objects are then at rest
     */
    static Document partOf(Document document, boolean withScene, Monitor monitor) {
        Set<String> losses = new LinkedHashSet<>();
        Document posed = withScene && document.timeline().hasNamedClips() ? ClipEdits.atRest(document) : document;
        Document shown = posed.withNodes(prune(posed, posed.nodes(), losses));
        Bounds box = PosedScene.of(shown)
                .shown()
                .bounds()
                .orElseThrow(() -> new FacetException("there are no visible voxels or meshes to export"));
        if (!box.corners().allMatch(corner -> Float.isFinite((float) corner.length()))) {
            throw new FacetException("it is scaled beyond the format's largest number");
        }
        losses.forEach(monitor::warn);
        if (!withScene
                && shown.allNodes()
                        .flatMap(node -> node.voxels().stream())
                        .anyMatch(voxels -> voxels.frames().size() > 1)) {
            monitor.warn("the format has no voxel frames, so only the one that shows was written");
        }
        if (withScene) {
            ExportLosses.warnOfKeys(
                    document, ExportClips::holds, "keys only for position, rotation and scale", monitor);
        } else {
            ExportLosses.warnOfKeys(document, monitor);
        }
        if (!withScene
                && Stream.concat(
                                Stream.of(shown.foreignData()), shown.allNodes().map(ForeignData::of))
                        .flatMap(foreign -> foreign.json().values().stream())
                        .anyMatch(GLTF_NOTES.asPredicate())) {
            monitor.warn("the copyright and the extras of glTF were left out");
        }
        LayerLosses.warn(shown, monitor);
        ExportLosses.warnOfTracedValues(shown, monitor);
        if (!ShaderUses.inPicture(shown).isEmpty()) {
            monitor.warn(
                    "shaders were left out; faces have their palette entries' or their meshes' colours and materials");
        }
        if (!withScene && shown.allNodes().anyMatch(node -> node.camera().isPresent())) {
            monitor.warn("the format has no cameras, so they were left out");
        }
        if (!withScene && shown.allNodes().anyMatch(node -> node.rig().isPresent())) {
            monitor.warn("the format has no skeletons or clips, so meshes were written in their rest pose");
        }
        ParamGroups look = shown.look();
        for (Param<?> param : withScene ? Sun.SCHEMA.params() : List.<Param<?>>of()) {
            look = reset(look, param);
        }
        if (!Look.isDefault(look)) {
            monitor.warn("the " + (withScene ? "" : "sun, ") + "environment and effects were left out");
        }
        return shown;
    }

    /** Reports a share of the chunks of some models each time that it is run. */
    static Runnable chunkCounter(Stream<VoxelModel> models, Monitor monitor) {
        double total = models.mapToLong(VoxelModel::chunkCount).sum();
        AtomicLong done = new AtomicLong();
        return () -> monitor.progress(done.getAndIncrement() / total);
    }

    private static <T> ParamGroups reset(ParamGroups look, Param<T> param) {
        return look.with(param, Look.defaults().get(param));
    }

    private static List<SceneNode> prune(Document document, List<SceneNode> nodes, Set<String> losses) {
        List<SceneNode> kept = new ArrayList<>();
        for (SceneNode node : nodes) {

            if (!document.shows(node)) {
                losses.add((SceneCameras.isBookmark(node) ? "bookmarks" : "hidden objects") + " were left out");
            } else {
                if (node.isReference()) {
                    losses.add("reference objects were left out");
                }
                List<SceneNode> children = prune(document, node.children(), losses);
                if ((!node.isReference() && !GuidePicture.isAllOf(node)) || !children.isEmpty()) {
                    kept.add((node.isReference()
                                    ? node.withComponents(List.of()).withTransform(node.transform(), Monitor.NONE)
                                    : node)
                            .withChildren(children));
                }
            }
        }
        return kept;
    }
}
