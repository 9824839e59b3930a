package facet.model.command;

import facet.model.aid.Slice;
import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.Focus;
import facet.model.document.NodeNames;
import facet.model.document.Placement;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.VoxelInstance;
import facet.model.edit.Mask;
import facet.model.edit.VoxelEdits;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import java.util.function.UnaryOperator;

/** The model that voxel commands work on. */
final class ActiveModel {
    private ActiveModel() {}

    /** Makes sure that the active node has voxels, by adding a new one if need be. */
    static Document ensure(Document document) {
        return document.activeNode().flatMap(SceneNode::voxels).isPresent()
                ? document
                : add(document, "Model", VoxelModel.EMPTY);
    }

    /** Adds a node with a model of its own, and makes it active. */
    static Document add(Document document, String name, VoxelModel model) {
        int modelId = document.nextModelId();
        SceneNode node =
                SceneNode.named(document.nextNodeId(), NodeNames.unused(document, name), VoxelInstance.of(modelId));
        return document.withModel(modelId, model)
                .withNodes(Lists.append(document.nodes(), node))
                .withFocus(Focus.on(node.id()));
    }

    /** @param scene the document, posed */
    static Placement placement(Document document, PosedScene scene) {
        return scene.placementOf(document.focus().node()).orElseThrow(() -> new FacetException("no model is active"));
    }

    /** The part of the active model that the slice leaves showing. */
    static VoxelModel unsliced(Document document, Monitor monitor) {
        VoxelModel model = document.activeModel();
        return Slice.kept(document.aids())
                .map(kept -> VoxelEdits.crop(model, kept, monitor))
                .orElse(model);
    }

    /** Lets go of the part of the selection that the slice hides. */
    static Document withShownSelection(Document document, Monitor monitor) {
        Focus focus = document.focus();
        return Slice.kept(document.aids())
                .filter(kept -> !focus.selection().isEmpty())
                .map(kept -> {
                    Mask shown = focus.selection().cropped(kept, monitor);
                    if (shown.isEmpty()) {
                        throw new FacetException("the slice hides all of the selection");
                    }
                    return document.withFocus(Focus.of(focus.node(), shown, focus.ofFaces())
                            .covering(VoxelEdits.crop(focus.covered(), kept, monitor)));
                })
                .orElse(document);
    }

    /** The active model with the selected voxels lifted off, and what they covered back in place. */
    static VoxelModel underSelection(Document document, Monitor monitor) {
        Focus focus = document.focus();
        return VoxelEdits.overlay(
                VoxelEdits.erase(document.activeModel(), focus.selection(), monitor), focus.covered(), monitor);
    }

    /** Makes the active model {@code base} with {@code part} on top and selected, remembering what it covers. */
    static Document lay(
            Document document, VoxelModel base, VoxelModel part, Mask selection, boolean ofFaces, Monitor monitor) {
        return change(document, monitor, model -> VoxelEdits.overlay(base, part, monitor))
                .withFocus(Focus.of(document.focus().node(), selection, ofFaces)
                        .covering(VoxelEdits.extract(base, selection, monitor)));
    }

    /** Changes the active model. Cells that it empties leave the selection. */
    static Document change(Document document, Monitor monitor, UnaryOperator<VoxelModel> change) {
        PosedScene scene = PosedScene.of(document);
        Placement placement = placement(document, scene);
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
        Focus focus = document.focus();
        return document.withModel(placement.modelId(), model)
                .withFocus(focus.selecting(focus.selection().within(model, monitor)));
    }
}
