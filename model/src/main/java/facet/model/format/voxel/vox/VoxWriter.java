package facet.model.format.voxel.vox;

import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.Flipbook;
import facet.model.document.ForeignData;
import facet.model.document.SceneNode;
import facet.model.document.VoxelInstance;
import facet.model.format.voxel.grid.BinaryOutput;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.palette.PaletteReduction;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes one document, and warns of what the format cannot hold. */
final class VoxWriter {
    /** The chunks that are made anew from the document, with whatever of the file's own still holds. */
    private static final Set<String> REWRITTEN = Set.of("PACK", "LAYR", "RGBA", "IMAP", "MATL", "MATT");

    private final Document document;
    private final Monitor monitor;
    private final VoxSource source;

    VoxWriter(Document document, Monitor monitor) {
        this.document = document;
        this.monitor = monitor;
        this.source = VoxSource.KEPT.in(document.foreignData()).orElse(VoxSource.NONE);
    }

    void writeTo(OutputStream out) throws IOException {
        PaletteReduction colors = VoxPalette.fit(document, source, monitor);
        warnOfLosses();
        VoxModels models = new VoxModels(document, source);
        VoxGraphWriter graph = new VoxGraphWriter(document, models, monitor);
        VoxOutput first = new VoxOutput();
        if (source.all("PACK").findAny().isPresent()) {
            first.chunk("PACK", new VoxOutput().integers(models.count()));
        }
        VoxOutput voxels = models.write(colors.renumber(), monitor);
        VoxOutput rest = needsNoGraph(models) ? new VoxOutput() : graph.write(source);
        List<VoxChunk> others = new ArrayList<>(source.chunks());
        others.removeIf(chunk -> REWRITTEN.contains(chunk.tag()));
        VoxSunAndView.write(document, source, others);
        Stream.of(VoxLayers.write(graph.layers(), source), VoxPalette.write(colors.palette(), source), others)
                .flatMap(List::stream)
                .forEach(rest::chunk);
        long size = (long) first.size() + voxels.size() + rest.size();
        BinaryOutput.checkSize(size + 20);
        new VoxOutput()
                .tag("VOX ")
                .integers(source.version())
                .tag("MAIN")
                .integers(0, (int) size)
                .append(first)
                .writeTo(out);
        voxels.writeTo(out);
        rest.writeTo(out);
    }

    /** Whether the document is still the one plain object that a file without a scene graph opens as. */
    private boolean needsNoGraph(VoxModels models) {
        if (source.root() != VoxSource.Root.ABSENT || document.allNodes().count() != 1) {
            return false;
        }
        SceneNode node = document.nodes().get(0);
        List<VoxelInstance.Frame> frames =
                node.voxels().map(VoxelInstance::frames).orElse(List.of());
        String name = VoxNode.KEPT.in(node).orElse(VoxNode.NONE).givenName();
        return node.values().equals(SceneNode.SCHEMA.defaults().with(SceneNode.NAME, name))
                && node.components().stream()
                        .allMatch(each -> each instanceof VoxelInstance || each instanceof ForeignData)
                && IntStream.range(0, frames.size()).allMatch(i -> frames.get(i).number() == i)
                && models.standOnOrigin(node);
    }

    private void warnOfLosses() {
        long faces = document.models().values().stream()
                .mapToLong(VoxelModel::paintedFaces)
                .sum();
        if (faces > 0) {
            monitor.warn("the format has no face paint, so " + Labels.count(faces, "face")
                    + " took the colour of the voxel");
        }
        if (document.allNodes().anyMatch(node -> node.light().isPresent())) {
            monitor.warn("the light objects were left out; a .facet file keeps them");
        }
        if (!document.timeline().keys().tracks().isEmpty()
                || !document.allNodes().allMatch(VoxKeys::holdsAllOf)) {
            monitor.warn(
                    "of the keys, the format holds only those of transforms, without easing; a .facet file keeps all");
        }
        boolean timed = document.allNodes().anyMatch(node -> VoxKeys.of(node).size() > 1);
        if (document.allNodes()
                .filter(node -> node.voxels().filter(VoxelInstance::isAnimated).isPresent())
                .anyMatch(node -> !Flipbook.of(node)
                        .equals(VoxKeys.flipbook(timed, VoxGraphWriter.contentOf(node, VoxNode.NONE))))) {
            monitor.warn("the format holds the frames, but not their rate or a bounce at the end");
        }
        if (!document.shaders().all().isEmpty()) {
            monitor.warn("the shaders were left out; a .facet file keeps them");
        }
        if (document.palette().entries().stream().anyMatch(VoxMaterials::givesCloudASurface)) {
            monitor.warn(
                    "the format has no metallic, specular or emissive clouds, so they were written as milky glass");
        }
        if (!VoxSunAndView.holdsAllOf(document.look())) {
            monitor.warn("the look (lights and effects) was left out, but for the sun; a .facet file keeps it");
        }
    }
}
