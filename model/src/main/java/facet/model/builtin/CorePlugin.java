package facet.model.builtin;

import facet.model.animation.particle.Emitter;
import facet.model.animation.particle.Sprite;
import facet.model.command.Command;
import facet.model.command.HistoryCommands;
import facet.model.command.animation.ClipCommands;
import facet.model.command.animation.FrameCommands;
import facet.model.command.animation.KeyCommands;
import facet.model.command.animation.ParticleCommands;
import facet.model.command.animation.PoseCommands;
import facet.model.command.animation.RigCommands;
import facet.model.command.look.LookCommands;
import facet.model.command.look.PresetCommands;
import facet.model.command.look.ShaderCommands;
import facet.model.command.scene.ArrangeCommands;
import facet.model.command.scene.CameraCommands;
import facet.model.command.scene.ComponentCommands;
import facet.model.command.scene.CopyCommands;
import facet.model.command.scene.GuideCommand;
import facet.model.command.scene.ImportCommands;
import facet.model.command.scene.MeshCommands;
import facet.model.command.scene.NodeCommands;
import facet.model.command.scene.ObjectClipboard;
import facet.model.command.scene.PivotCommand;
import facet.model.command.scene.PlaceCommand;
import facet.model.command.scene.RepeatCommand;
import facet.model.command.stamp.GenerateCommand;
import facet.model.command.stamp.ScatterCommand;
import facet.model.command.stamp.StampCommand;
import facet.model.command.stamp.TextCommand;
import facet.model.command.voxel.ClipboardCommands;
import facet.model.command.voxel.ModelCommands;
import facet.model.command.voxel.PaletteCommands;
import facet.model.command.voxel.PatternCommand;
import facet.model.command.voxel.ProjectCommand;
import facet.model.command.voxel.ResampleCommands;
import facet.model.command.voxel.SculptCommands;
import facet.model.command.voxel.SelectCommands;
import facet.model.command.voxel.SelectionCommands;
import facet.model.command.voxel.ShapeCommands;
import facet.model.document.AnimationController;
import facet.model.document.BoneOffsets;
import facet.model.document.CameraLens;
import facet.model.document.ClipKeys;
import facet.model.document.ComponentType;
import facet.model.document.DocumentSection;
import facet.model.document.Flipbook;
import facet.model.document.ForeignData;
import facet.model.document.GuidePicture;
import facet.model.document.Keys;
import facet.model.document.Light;
import facet.model.document.MeshInstance;
import facet.model.document.Morphs;
import facet.model.document.PivotPoint;
import facet.model.document.Playback;
import facet.model.document.Reference;
import facet.model.document.Rig;
import facet.model.document.VoxelInstance;
import facet.model.format.ExportSection;
import facet.model.format.Formats;
import facet.model.format.archive.LookSection;
import facet.model.format.archive.Migration;
import facet.model.format.archive.ShaderSection;
import facet.model.format.archive.TimelineSection;
import facet.model.format.mesh.gltf.GltfMorphs;
import facet.model.format.palette.GimpPalette;
import facet.model.format.palette.HexPalette;
import facet.model.format.palette.PalPalette;
import facet.model.format.palette.PaletteFormat;
import facet.model.format.palette.PngPalette;
import facet.model.format.spi.FileFormat;
import facet.model.look.Antialias;
import facet.model.look.Bloom;
import facet.model.look.DepthOfField;
import facet.model.look.Edges;
import facet.model.look.Effect;
import facet.model.look.Engine;
import facet.model.look.Fog;
import facet.model.look.Glass;
import facet.model.look.Grade;
import facet.model.look.Ground;
import facet.model.look.Lights;
import facet.model.look.LookGroup;
import facet.model.look.MotionBlur;
import facet.model.look.Shadows;
import facet.model.look.Shafts;
import facet.model.look.Sky;
import facet.model.look.Ssao;
import facet.model.look.Ssr;
import facet.model.look.Sun;
import facet.model.look.ToneMap;
import facet.model.look.Toon;
import facet.model.look.Vignette;
import facet.model.look.VoxelStyle;
import facet.model.plugin.Plugin;
import facet.model.plugin.Registrar;
import java.util.List;
import java.util.stream.Stream;

/** Registers what Facet itself has for modelling, looks, shaders, animation and files. */
public final class CorePlugin implements Plugin {
    @Override
    public void register(Registrar facet) {
        addDocumentParts(facet);
        addLook(facet);
        addFormats(facet);
        addCommands(facet);
    }

    private static void addDocumentParts(Registrar facet) {
        facet.addAll(
                DocumentSection.class,
                () -> List.of(new LookSection(), new ShaderSection(), new TimelineSection(), new ExportSection()));
        // A node shows the icon of the first of these that it has.
        facet.addAll(
                ComponentType.class,
                () -> List.of(
                        Reference.TYPE,
                        VoxelInstance.TYPE,
                        CameraLens.TYPE,
                        Rig.TYPE,
                        Emitter.TYPE,
                        Emitter.GPU_TYPE,
                        Sprite.TYPE,
                        GuidePicture.TYPE,
                        MeshInstance.TYPE,
                        Light.TYPE,
                        Flipbook.TYPE,
                        Keys.TYPE,
                        ClipKeys.TYPE,
                        PivotPoint.TYPE,
                        Playback.TYPE,
                        AnimationController.TYPE,
                        BoneOffsets.TYPE,
                        Morphs.TYPE,
                        ForeignData.TYPE));
    }

    /** In the order of the property sheet. */
    private static void addLook(Registrar facet) {
        facet.addAll(
                LookGroup.class,
                () -> Stream.of(
                                Engine.SCHEMA,
                                Sun.SCHEMA,
                                Sky.SCHEMA,
                                Ground.SCHEMA,
                                Fog.SCHEMA,
                                VoxelStyle.SCHEMA,
                                Lights.SCHEMA,
                                Shadows.SCHEMA,
                                Ssao.SCHEMA,
                                Ssr.SCHEMA,
                                Toon.SCHEMA,
                                Glass.SCHEMA,
                                Shafts.SCHEMA,
                                DepthOfField.SCHEMA,
                                MotionBlur.SCHEMA,
                                Bloom.SCHEMA,
                                ToneMap.SCHEMA,
                                Grade.SCHEMA,
                                Edges.SCHEMA)
                        .map(LookGroup::of)
                        .toList());
        facet.addAll(Effect.class, () -> List.of(Vignette.EFFECT));
        facet.addAll(LookGroup.class, () -> List.of(LookGroup.of(Antialias.SCHEMA)));
    }

    private static void addFormats(Registrar facet) {
        facet.addAll(FileFormat.class, () -> List.of(Formats.NATIVE));
        facet.addAll(FileFormat.class, VoxelFormats::all);
        facet.addAll(FileFormat.class, MeshFormats::all);
        facet.addAll(
                PaletteFormat.class,
                () -> List.of(new GimpPalette(), new HexPalette(), new PalPalette(), new PngPalette()));
    }

    private static void addCommands(Registrar facet) {
        facet.addAll(Command.class, () -> HistoryCommands.ALL);
        facet.addAll(Command.class, () -> ShapeCommands.ALL);
        facet.addAll(Command.class, () -> SculptCommands.ALL);
        facet.addAll(Command.class, () -> ResampleCommands.ALL);
        facet.addAll(Command.class, () -> List.of(PatternCommand.ADD));
        facet.addAll(Command.class, () -> SelectCommands.ALL);
        facet.addAll(Command.class, () -> SelectionCommands.ALL);
        facet.addAll(Command.class, () -> ClipboardCommands.ALL);
        facet.addAll(Command.class, () -> ModelCommands.ALL);
        facet.addAll(Command.class, () -> NodeCommands.ALL);
        facet.addAll(Command.class, () -> ArrangeCommands.ALL);
        facet.addAll(Command.class, () -> CopyCommands.ALL);
        facet.addAll(Command.class, () -> ObjectClipboard.ALL);
        facet.addAll(Command.class, () -> List.of(RepeatCommand.REPEAT));
        facet.addAll(Command.class, () -> MeshCommands.ALL);
        facet.addAll(Command.class, () -> CameraCommands.ALL);
        facet.addAll(Command.class, () -> KeyCommands.ALL);
        facet.addAll(Command.class, () -> ClipCommands.ALL);
        facet.addAll(Command.class, () -> PoseCommands.ALL);
        facet.addAll(Command.class, () -> FrameCommands.ALL);
        facet.addAll(Command.class, () -> List.of(PivotCommand.PIVOT));
        facet.addAll(Migration.class, () -> List.of(new Migration("morphs", 5, GltfMorphs::shown)));
        facet.addAll(Command.class, () -> RigCommands.ALL);
        facet.addAll(Command.class, () -> ParticleCommands.ALL);
        facet.addAll(Command.class, () -> List.of(GuideCommand.ADD, ProjectCommand.PROJECT));
        facet.addAll(Command.class, () -> ImportCommands.ALL);
        facet.addAll(Command.class, () -> List.of(PlaceCommand.PLACE));
        facet.addAll(Command.class, () -> LookCommands.ALL);
        facet.addAll(Command.class, () -> PaletteCommands.ALL);
        facet.addAll(Command.class, () -> ShaderCommands.ALL);
        facet.addAll(Command.class, () -> PresetCommands.ALL);
        facet.addAll(
                Command.class,
                () -> List.of(GenerateCommand.GENERATE, StampCommand.STAMP, ScatterCommand.SCATTER, TextCommand.WRITE));
        facet.addDerived(Command.class, registry -> ComponentCommands.of(registry.all(ComponentType.class)));
    }
}
