package facet.model.command.voxel;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.document.VoxelInstance;
import facet.model.document.VoxelPlacement;
import facet.model.document.aid.Slice;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.edit.VoxelEdits;
import java.util.function.UnaryOperator;

/** The model that voxel commands work on. */
public final class ActiveModel {
    private ActiveModel() {}

    /** Makes sure that the active node has voxels, by adding a new one if need be. */
    public static Document ensure(Document document) {
        return document.activeNode().flatMap(SceneNode::voxels).isPresent()
                ? document
                : add(document, "Model", VoxelModel.EMPTY);
    }

    /** Adds a node with a model of its own, and makes it active. */
    public static Document add(Document document, String name, VoxelModel model) {
        int modelId = document.nextModelId();
        SceneNode node =
                SceneNode.named(document.nextNodeId(), NodeNames.unused(document, name), VoxelInstance.of(modelId));
        return document.withModel(modelId, model)
                .withNodes(Lists.append(document.nodes(), node))
                .withSelection(Selection.on(node.id()));
    }

    /** @param scene the document, posed */
    public static VoxelPlacement placement(Document document, PosedScene scene) {
        return scene.placementOf(document.selection().node())
                .orElseThrow(() -> new FacetException("no model is active"));
    }

    /** The part of the active model that the slice leaves showing. */
    public static VoxelModel unsliced(Document document, Monitor monitor) {
        return Slice.crop(document.aids(), document.activeModel(), monitor);
    }

    /** Lets go of the part of the selection that the slice hides. */
    static Document withShownSelection(Document document, Monitor monitor) {
        Selection selection = document.selection();
        return Slice.kept(document.aids())
                .filter(kept -> !selection.cells().isEmpty())
                .map(kept -> {
                    Mask shown = selection.cells().cropped(kept, monitor);
                    if (shown.isEmpty()) {
                        throw new FacetException("the slice hides all of the selection");
                    }
                    return document.withSelection(Selection.of(selection.node(), shown, selection.ofFaces())
                            .covering(VoxelEdits.crop(selection.covered(), kept, monitor)));
                })
                .orElse(document);
    }

    /** The active model with the selected voxels lifted off, and what they covered back in place. */
    static VoxelModel underSelection(Document document, Monitor monitor) {
        Selection selection = document.selection();
        return VoxelEdits.overlay(
                VoxelEdits.erase(document.activeModel(), selection.cells(), monitor), selection.covered(), monitor);
    }

    /** Makes the active model {@code base} with {@code part} on top and selected, remembering what it covers. */
    public static Document lay(
            Document document, VoxelModel base, VoxelModel part, Mask selection, boolean ofFaces, Monitor monitor) {
        return change(document, monitor, model -> VoxelEdits.overlay(base, part, monitor))
                .withSelection(Selection.of(document.selection().node(), selection, ofFaces)
                        .covering(VoxelEdits.extract(base, selection, monitor)));
    }

    /** Changes the active model. Cells that it empties leave the selection. */
    public static Document change(Document document, Monitor monitor, UnaryOperator<VoxelModel> change) {
        PosedScene scene = PosedScene.of(document);
        VoxelPlacement placement = placement(document, scene);
        if (placement.locked()) {
            throw new FacetException("'" + document.activeNode().orElseThrow().name()
                    + (placement.reference() ? "' is a reference, which cannot be edited" : "' is locked"));
        }
        if (scene.placements().stream().anyMatch(other -> other.modelId() == placement.modelId() && other.locked())) {
            throw new FacetException(
                    "'" + document.activeNode().orElseThrow().name() + "' shares its voxels with a locked object");
        }
        VoxelModel model = change.apply(placement.model());
        model.bounds().ifPresent(VoxelLimits::checkReach);
        Selection selection = document.selection();
        return document.withModel(placement.modelId(), model)
                .withSelection(selection.editedTo(selection.cells().within(model, monitor), monitor));
    }
}
