package facet.model.builtin;

import facet.model.format.spi.FileFormat;
import facet.model.format.voxel.binvox.BinvoxFormat;
import facet.model.format.voxel.boxel.BoxelFormat;
import facet.model.format.voxel.goxel.GoxelFormat;
import facet.model.format.voxel.picture.PngFormat;
import facet.model.format.voxel.qubicle.QubicleFormat;
import facet.model.format.voxel.sponge.SpongeFormat;
import facet.model.format.voxel.vox.VoxFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The formats that hold voxels, in the order of file dialogs. */
final class VoxelFormats {
    private VoxelFormats() {}

    static List<FileFormat> all() {
        return List.of(
                new VoxFormat(),
                new QubicleFormat(),
                new GoxelFormat(),
                new BinvoxFormat(),
                new SpongeFormat(OptionalInt.empty()),
                new BoxelFormat(),
                new PngFormat(Optional.empty()));
    }
}
