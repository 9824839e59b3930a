package facet.render.pass.surface;

import facet.model.base.Lists;
import facet.model.document.PosedScene;
import facet.model.document.VoxelPlacement;
import facet.model.look.VoxelStyle;
import facet.model.math.CellBox;
import facet.model.param.ParamValues;
import facet.model.shader.Shader;
import facet.model.shader.ShaderReflection;
import facet.model.shader.ShaderRole;
import facet.model.shader.ShaderTrait;
import facet.render.frame.Frame;
import facet.render.frame.Projection;
import facet.render.gl.DrawState;
import facet.render.gl.Program;
import facet.render.graph.ParamUniforms;
import facet.render.graph.PassContext;
import facet.render.pass.UserUniforms;
import facet.render.scene.voxel.EntryShaders;
import facet.render.scene.voxel.Faces;
import facet.render.scene.voxel.GpuModel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.joml.Matrix4d;

/** Draws the voxels of a frame, each face with the shader that its entry or its object names, or the stock one. */
public final class VoxelDrawer {
    /** Fewer copies are drawn one by one, which lets each skip the sides that it turns away. */
    private static final int INSTANCED_FROM = 8;

    /**
     * The faces of one object that one user's material shades.
     *
     * @param slot 0 for the object's own material, else that of the entries'
     */
    public record Part(VoxelPlacement placement, Shader shader, int slot, Optional<BitSet> entries) {
        public boolean has(ShaderTrait trait) {
            return shader.reflection().has(trait);
        }

        Faces faces() {
            return new Faces(GpuModel.ALL, entries, showsInside(shader), has(ShaderTrait.DISPLACES), 0);
        }
    }

    private VoxelDrawer() {}

    /** The objects whose faces have the stock shader, unless their entry has another. */
    static PosedScene stock(Frame frame) {
        return frame.objects().where(placement -> ownMaterial(frame, placement).isEmpty());
    }

    public static List<Part> parts(Frame frame) {
        List<Part> parts = new ArrayList<>();
        EntryShaders byEntry = frame.entryShaders();
        for (VoxelPlacement placement : frame.shaders().all().isEmpty()
                ? List.<VoxelPlacement>of()
                : frame.objects().placements()) {
            ownMaterial(frame, placement)
                    .ifPresent(shader -> parts.add(new Part(placement, shader, 0, Optional.empty())));
            for (int i = 0; i < byEntry.shaders().size(); i++) {
                if (placement.model().holdsAny(byEntry.entries().get(i))) {
                    parts.add(new Part(
                            placement,
                            byEntry.shaders().get(i),
                            i + 1,
                            Optional.of(byEntry.entries().get(i))));
                }
            }
        }
        return parts;
    }

    /** Those that are drawn after the lighting, or the rest. */
    public static List<Part> parts(Frame frame, boolean forward) {
        return parts(frame).stream()
                .filter(part -> forward == (frame.view().isLit() && part.has(ShaderTrait.TRANSPARENT)))
                .toList();
    }

    /** All that the shading of these parts depends on, beside the camera and the palette. */
    public static Object inputsOf(List<Part> parts, Frame frame) {
        return parts.stream()
                .map(part ->
                        List.of(part.slot(), part.entries(), style(frame), UserUniforms.inputsOf(part.shader(), frame)))
                .toList();
    }

    /** Empty if the faces are plain. The views of one channel show them so. */
    public static Optional<ParamValues> style(Frame frame) {
        return Optional.of(frame.look().get(VoxelStyle.SCHEMA))
                .filter(style -> frame.view().isLit() && style.get(VoxelStyle.BEVEL) + style.get(VoxelStyle.GRID) > 0);
    }

    /** @param use puts the variant with the given flags in use, which then draws the look's style */
    public static Program styled(Frame frame, List<String> flags, Function<List<String>, Program> use) {
        Optional<ParamValues> style = style(frame);
        Program program = use.apply(style.isPresent() ? Lists.append(flags, "VOXEL_STYLE") : flags);
        style.ifPresent(values -> ParamUniforms.set(program, values));
        return program;
    }

    /** The flags of a built-in program that draws the stock faces. */
    public static List<String> stockFlags(Frame frame) {
        return frame.entryShaders().shaders().isEmpty() ? List.of() : List.of("BY_ENTRY");
    }

    /**
     * Draws the faces that have the stock shader. Objects that share a model are drawn as instances.
     *
     * @param use puts the variant with the given flags in use
     */
    public static void drawStock(
            PassContext pass, Frame frame, Projection camera, Faces faces, Function<List<String>, Program> use) {
        pass.gpu().apply(DrawState.SOLID);
        Matrix4d toClip = camera.viewProjection();
        Map<Boolean, List<List<VoxelPlacement>>> groups = stock(frame).placements().stream()
                .collect(Collectors.groupingBy(
                        each -> List.of(each.modelId(), each.world().determinant3x3() < 0),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .collect(Collectors.groupingBy(
                        copies -> copies.size() >= INSTANCED_FROM, TreeMap::new, Collectors.toList()));
        groups.forEach((instanced, models) -> {
            List<String> flags = stockFlags(frame);
            Program program = use.apply(instanced ? Lists.append(flags, "INSTANCED") : flags);
            for (List<VoxelPlacement> copies : models) {
                if (instanced) {
                    frame.voxels().drawInstances(program, copies, toClip, faces.groups());
                } else {
                    copies.forEach(one -> frame.voxels().draw(program, one, toClip, faces, 0));
                }
            }
        });
    }

    /** Puts a part's program in use, with all set but what {@link #draw} sets. */
    static Program use(Frame frame, Part part, Projection camera) {
        Program program = camera.applyTo(
                styled(frame, List.of(), flags -> UserUniforms.use(frame, part.shader(), flags, Optional.empty())));
        part.placement().model().bounds().map(CellBox::bounds).ifPresent(program::setBox);
        return program;
    }

    public static void draw(Frame frame, Part part, Program program, Projection camera) {
        frame.voxels().draw(program, part.placement(), camera.viewProjection(), part.faces(), part.slot());
    }

    /** Draws a part into the G-buffer or the shadow map. */
    public static void drawSolid(PassContext pass, Frame frame, Part part, Projection camera) {
        pass.gpu().apply(DrawState.solid(!part.faces().twoSided()));
        draw(frame, part, use(frame, part, camera), camera);
    }

    /** Whether its holes show the backs of faces. A ray-marched material starts its rays on the front faces only. */
    static boolean showsInside(Shader material) {
        ShaderReflection reflection = material.reflection();
        return reflection.has(ShaderTrait.DISCARDS)
                && !reflection.has(ShaderTrait.WRITES_POSITION)
                && !reflection.has(ShaderTrait.TRANSPARENT);
    }

    private static Optional<Shader> ownMaterial(Frame frame, VoxelPlacement placement) {
        return materialNamed(frame, placement.material());
    }

    static Optional<Shader> materialNamed(Frame frame, String name) {
        return frame.shaders().find(name).filter(shader -> shader.role() == ShaderRole.MATERIAL);
    }
}
