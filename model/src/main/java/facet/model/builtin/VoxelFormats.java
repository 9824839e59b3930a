package facet.model.builtin;

import facet.model.format.spi.FileFormat;
import facet.model.format.voxel.binvox.BinvoxFormat;
import facet.model.format.voxel.boxel.BoxelFormat;
import facet.model.format.voxel.cloud.PointsFormat;
import facet.model.format.voxel.goxel.GoxelFormat;
import facet.model.format.voxel.minecraft.LitematicFormat;
import facet.model.format.voxel.minecraft.McEditFormat;
import facet.model.format.voxel.minecraft.SpongeFormat;
import facet.model.format.voxel.minecraft.StructureFormat;
import facet.model.format.voxel.picture.PngFormat;
import facet.model.format.voxel.qubicle.QbclFormat;
import facet.model.format.voxel.qubicle.QbtFormat;
import facet.model.format.voxel.qubicle.QefFormat;
import facet.model.format.voxel.qubicle.QubicleFormat;
import facet.model.format.voxel.vox.VoxFormat;
import facet.model.format.voxel.voxedit.VxmFormat;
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
                new QbtFormat(),
                new QefFormat(),
                new QbclFormat(),
                new VxmFormat(),
                new GoxelFormat(),
                new BinvoxFormat(),
                new SpongeFormat(OptionalInt.empty()),
                new LitematicFormat(),
                new StructureFormat(),
                new McEditFormat(),
                new BoxelFormat(),
                new PointsFormat(true),
                new PngFormat(Optional.empty()));
    }
}
