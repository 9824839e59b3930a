package facet.model.command.voxel;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.VoxelInstance;
import facet.model.document.voxelize.PalettedVoxels;
import facet.model.format.Formats;
import facet.model.format.voxel.picture.PictureLayout;
import facet.model.format.voxel.picture.PictureReader;
import facet.model.param.FileType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.voxel.VoxelModel;
import java.nio.file.Path;
import org.joml.Matrix4d;

/** Brings a file into the document, for fills to repeat. */
public final class PatternCommand {
    public static final Param<Path> FILE =
            Param.required("file", new FileType()).help("A voxel model or a picture");
    /** A photograph would otherwise flood the palette. */
    private static final int MOST_COLORS = 64;

    public static final Command ADD = Command.edit(
            Schema.of("add.pattern", "Add a pattern", FILE),
            "Adds a hidden object that is named for a file, with its voxels or its pixels in up to 64 colours",
            PatternCommand::add);

    private PatternCommand() {}

    private static Document add(Document document, Call call) {
        Path file = call.get(FILE);
        Monitor monitor = call.monitor();
        String name = Formats.stemOf(file).isBlank() ? "Pattern" : Formats.stemOf(file);
        Document read = Picture.EXTENSIONS.contains(Formats.extensionOf(file))
                ? UserFiles.parse(
                        file,
                        data -> PictureReader.read(
                                data,
                                name,
                                new PictureReader.Options(PictureLayout.FLAT, 0, 0, 0),
                                monitor.about(file)))
                : Formats.read(file, monitor);
        VoxelModel voxels = PosedScene.of(read).shown().flatten(new Matrix4d(), monitor);
        if (voxels.isEmpty()) {
            throw new FacetException(file + ": has no visible voxels");
        }
        Document own = PaletteCommands.reduced(
                ActiveModel.add(Document.EMPTY.withPalette(read.palette()), name, voxels), MOST_COLORS, monitor);
        SceneNode node = SceneNode.named(
                document.nextNodeId(), NodeNames.unused(document, name), VoxelInstance.of(document.nextModelId()));
        return new PalettedVoxels(own.activeModel(), own.palette())
                .addTo(document, monitor)
                .withNodes(Lists.append(document.nodes(), node.with(SceneNode.VISIBLE, false)));
    }
}
