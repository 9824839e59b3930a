package facet.render.pass.surface;

import facet.model.base.Lists;
import facet.model.document.MeshPlacement;
import facet.model.mesh.material.Material;
import facet.model.shader.Shader;
import facet.model.shader.ShaderCode;
import facet.model.shader.ShaderRole;
import facet.model.shader.ShaderTrait;
import facet.model.shader.glsl.BuiltInShaders;
import facet.render.frame.Frame;
import facet.render.frame.Projection;
import facet.render.gl.DrawState;
import facet.render.gl.Program;
import facet.render.graph.PassContext;
import facet.render.pass.UserUniforms;
import facet.render.scene.mesh.MaterialUniforms;
import facet.render.scene.mesh.MeshBatch;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.joml.Matrix4d;

/** Draws the mesh objects of a frame, each with the shader that it names, or else with its standard material alone. */
public final class MeshDrawer {
    /** Which pass draws a mesh. */
    public enum Kind {
        SOLID,
        BLENDED,
        GLASS
    }

    /** What a standard material that blends is drawn with, since only users' shaders light themselves. */
    private static final Shader BLENDING = Shader.of(
            "blended",
            ShaderCode.of(
                    ShaderRole.MATERIAL,
                    "blended.frag",
                    BuiltInShaders.LIBRARY.file("materials/blended.frag").text()));

    private MeshDrawer() {}

    public static List<MeshBatch> of(Frame frame) {
        return frame.meshes().batchesOf(frame.objects());
    }

    public static List<MeshBatch> of(Frame frame, Kind kind) {
        return of(frame).stream()
                .filter(batch -> kind == (frame.view().isLit() ? kindOf(frame, batch) : Kind.SOLID))
                .toList();
    }

    /** All that the users' shaders of some meshes depend on. */
    public static Object inputsOf(List<MeshBatch> batches, Frame frame) {
        return batches.stream()
                .flatMap(batch -> shaderOf(frame, batch).stream())
                .distinct()
                .map(shader -> UserUniforms.inputsOf(shader, frame))
                .toList();
    }

    /** The same for what their shadows depend on, beside the scene. */
    public static Object shadowInputs(Frame frame) {
        List<MeshBatch> casters = casters(frame);
        return List.of(
                casters.stream().map(MeshBatch::shader).distinct().toList(),
                inputsOf(
                        casters.stream().filter(batch -> isShaped(frame, batch)).toList(), frame));
    }

    /** Glass, what blends and wireframes cast no shadow. */
    public static List<MeshBatch> casters(Frame frame) {
        return of(frame).stream()
                .filter(batch ->
                        kindOf(frame, batch) == Kind.SOLID && !batch.material().get(Material.WIREFRAME))
                .toList();
    }

    /** Draws into the G-buffer. */
    static void drawSolid(PassContext pass, Frame frame, Projection camera) {
        of(frame, Kind.SOLID).forEach(batch -> drawSolid(pass, frame, batch, camera));
    }

    public static void drawSolid(PassContext pass, Frame frame, MeshBatch batch, Projection camera) {
        drawSurface(pass, frame, batch, camera, stateOf(frame, batch));
    }

    /** Both sides of a face cast a shadow, or light would pass through the back of a wall that has only a front. */
    public static void drawShadows(PassContext pass, Frame frame, Projection light) {
        DrawState state = DrawState.solid(false);
        for (MeshBatch batch : casters(frame)) {
            if (isShaped(frame, batch) || batch.material().get(Material.ALPHA) == Material.Alpha.CUTOUT) {
                drawSurface(pass, frame, batch, light, state);
            } else {
                pass.gpu().apply(state);
                drawDepth(pass, frame, batch.within(light.viewProjection()), light);
            }
        }
    }

    /** Draws copies of one batch with no shading, in the state that is set. */
    public static void drawDepth(PassContext pass, Frame frame, List<MeshPlacement> copies, Projection camera) {
        if (!copies.isEmpty()) {
            Program program = pass.program(
                    "materials/voxel.vert",
                    "passes/surface/depth.frag",
                    MeshBatch.flagsOf(copies.get(0), "DEPTH_ONLY", "IS_MESH", "INSTANCED"));
            frame.meshes().drawCopies(program, copies, camera.viewProjection(), 0);
        }
    }

    /** @param use puts the variant of a built-in program with the given flags in use */
    static void drawStock(Frame frame, MeshBatch batch, Projection camera, Function<List<String>, Program> use) {
        List<MeshPlacement> seen = batch.within(camera.viewProjection());
        if (!seen.isEmpty()) {
            Program program = use.apply(Lists.append(batch.flags(frame.view().isLit()), "INSTANCED"));
            frame.meshes()
                    .drawCopies(
                            frame.meshes().dress(program, batch.material()),
                            seen,
                            camera.viewProjection(),
                            frame.coarseRows());
        }
    }

    /** Puts the program of a batch that has a shader in use, with all set but the place of each copy. */
    static Program use(Frame frame, MeshBatch batch, Projection camera) {
        Program program = UserUniforms.use(
                frame,
                shaderOf(frame, batch).orElseThrow(),
                batch.flags(frame.view().isLit()),
                Optional.empty());
        return frame.meshes()
                .dress(camera.applyTo(program), batch.material())
                .setBox(batch.geometry().bounds());
    }

    static DrawState stateOf(Frame frame, MeshBatch batch) {
        boolean hollow =
                ownShader(frame, batch).filter(VoxelDrawer::showsInside).isPresent();
        return DrawState.solid(!hollow && !MaterialUniforms.showsBacks(batch.material()));
    }

    private static void drawSurface(
            PassContext pass, Frame frame, MeshBatch batch, Projection camera, DrawState state) {
        pass.gpu().apply(state);
        Optional<Shader> own = ownShader(frame, batch);
        if (own.isEmpty()) {
            drawStock(
                    frame,
                    batch,
                    camera,
                    flags -> camera.applyTo(pass.program("materials/voxel.vert", "materials/voxel.frag", flags)));
            return;
        }
        Matrix4d toClip = camera.viewProjection();
        Program program = use(frame, batch, camera);
        (own.get().reflection().has(ShaderTrait.DISPLACES) ? batch.copies() : batch.within(toClip))
                .forEach(copy -> frame.meshes().draw(program, copy, toClip));
    }

    private static Kind kindOf(Frame frame, MeshBatch batch) {
        Material material = batch.material();
        return shaderOf(frame, batch)
                .map(shader -> shader.reflection().has(ShaderTrait.TRANSPARENT) ? Kind.BLENDED : Kind.SOLID)
                .orElse(
                        material.get(Material.TRANSPARENCY) > 0 && !material.get(Material.WIREFRAME)
                                ? Kind.GLASS
                                : Kind.SOLID);
    }

    private static boolean isShaped(Frame frame, MeshBatch batch) {
        return ownShader(frame, batch)
                .filter(shader -> shader.reflection().changesShape())
                .isPresent();
    }

    private static Optional<Shader> shaderOf(Frame frame, MeshBatch batch) {
        Material material = batch.material();
        return ownShader(frame, batch)
                .or(() -> Optional.of(BLENDING)
                        .filter(any -> frame.view().isLit()
                                && material.get(Material.ALPHA) == Material.Alpha.BLEND
                                && material.get(Material.TRANSPARENCY) == 0));
    }

    public static Optional<Shader> ownShader(Frame frame, MeshBatch batch) {
        return VoxelDrawer.materialNamed(frame, batch.shader());
    }
}
